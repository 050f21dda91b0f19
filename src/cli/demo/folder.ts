// Empty files in the demo's data folder, which tell what its database holds.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withDataFolder } from '../../platform/config/data-folder.js';
import type { Context } from '../../platform/context.js';

/** A restored market may have no records yet, and then only its mark tells it from a new folder. */
type Mark = 'sample' | 'restored';

export function mark({ config: { dataDir } }: Context, name: Mark): Promise<void> {
  return withDataFolder(dataDir, () => writeFile(join(dataDir, name), ''));
}

export function isMarked({ config: { dataDir } }: Context, name: Mark): boolean {
  return existsSync(join(dataDir, name));
}
