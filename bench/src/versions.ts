import { readFileSync } from 'node:fs';

const POSTGRAPHILE_MIN_NODE = 22;

/** Every server runs on this Node.js, so that none gains from a newer V8. */
export function assertNodeRunsPostGraphile(): void {
  if (Number.parseInt(process.versions.node) < POSTGRAPHILE_MIN_NODE)
    throw new Error(`PostGraphile needs Node.js ${POSTGRAPHILE_MIN_NODE} or later`);
}

export function installedVersion(packageName: string): string {
  const path = new URL(`../node_modules/${packageName}/package.json`, import.meta.url);
  return (JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version;
}
