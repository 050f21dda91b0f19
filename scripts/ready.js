// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` each work
// alone in a fresh clone. It runs before any dependency exists, so it imports only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const COMPILER = 'node_modules/@typescript/native/bin/tsc';
const BUILD_STAMP = 'dist/.sources';

function run(command, args) {
  // Standard output is left to the script's caller: `npm pack` prints its file's name there.
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  if (!existsSync(COMPILER)) return false;
  // npm calls `prepare` from inside an install, before it has written its record of the tree.
  if (process.env.npm_lifecycle_event === 'prepare') return true;
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  const installed = packagesOf(record);
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

function hashOfSources() {
  const inside = (folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  const configs = ['package-lock.json', 'tsconfig.json', 'vite.config.js', 'scripts/bundle.js'];
  const folders = ['src', 'migrations', 'schema/operations/walkthrough'];
  const hash = createHash('sha256');
  for (const path of [...configs, ...folders.flatMap(inside)].sort()) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

// Left to itself, npm would link the global package to a temporary clone, and then delete that.
const { _PACOTE_NO_PREPARE_: gitUrl, npm_config_global, npm_config_install_links } = process.env;
if (gitUrl && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('npm needs --install-links to install a git URL globally. Add it, and run again.');
  process.exit(1);
}

if (!isInstalled()) {
  console.error('Installing dependencies…');
  // `npm install --global` of a git URL hands its own settings down to this install.
  const here = ['--global=false', '--location=project', '--prefix=.', '--include=dev'];
  run('npm', ['ci', '--ignore-scripts', '--loglevel=error', ...here]);
}

const sources = hashOfSources();
const hasBuild = existsSync(BUILD_STAMP);
const isCurrent = hasBuild && readFileSync(BUILD_STAMP, 'utf8') === sources;
if (hasBuild && !isCurrent && process.argv.includes('--allow-stale')) {
  // Most tests load src/ itself, and a build takes longer than they do.
  console.error(
    'dist/ is out of date. If this test starts the built program, run `npm run build`.',
  );
} else if (!isCurrent || process.argv.includes('--force')) {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  run(process.execPath, [COMPILER]);
  run(process.execPath, ['node_modules/vite/bin/vite.js', 'build']);
  run(process.execPath, ['scripts/bundle.js']);
  chmodSync('dist/src/cli/main.js', 0o755);
  writeFileSync(BUILD_STAMP, sources);
}
