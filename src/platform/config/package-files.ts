import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findPackageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findPackageRoot(dirname(folder));
}

const root = findPackageRoot(import.meta.dirname);

/** The path of a file that ships in the package, whether this code runs from src/ or dist/. */
export function packageFile(path: string): string {
  return join(root, path);
}
