import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const withoutExtension = (path: string) => path.replace(/\.(js|tsx?)$/, '');

/** For each module, those that it imports. Imports of types count, which lint rules skip. */
function readImports(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, name));
  return new Map(
    files.map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
      const imported = importedFiles
        .filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => withoutExtension(join(dirname(file), fileName)));
      return [withoutExtension(file), imported];
    }),
  );
}

function findCycles(imports: Map<string, string[]>) {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (module: string, path: string[]) => {
    if (finished.has(module)) return;
    if (path.includes(module)) {
      cycles.push([...path.slice(path.indexOf(module)), module].join(' > '));
      return;
    }
    for (const imported of imports.get(module) ?? []) visit(imported, [...path, module]);
    finished.add(module);
  };
  for (const module of imports.keys()) visit(module, []);
  return cycles;
}

test('no module imports itself through others, even for a type', () => {
  expect(findCycles(readImports('src'))).toEqual([]);
});
