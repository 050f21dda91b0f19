import { readFileSync } from 'node:fs';
import { minVersion, subset } from 'semver';
import { expect, test } from 'vitest';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const { engines } = readJson('package.json');

test('every package that is installed with Marketday supports each Node.js version that we claim', () => {
  const packages: Record<string, { dev?: boolean; engines?: { node?: string } }> =
    readJson('package-lock.json').packages;
  const narrower = Object.entries(packages)
    .filter(([, { dev }]) => !dev)
    .filter(([, each]) => !subset(engines.node, each.engines?.node ?? '*'))
    .map(([path]) => path);
  expect(narrower).toEqual([]);
});

test('the lock file and the README name the same Node.js versions as package.json', () => {
  expect(readJson('package-lock.json').packages[''].engines).toEqual(engines);
  const sentence = /You need Node\.js[^:]*/.exec(readFileSync('README.md', 'utf8'))?.[0];
  expect(sentence?.match(/\d+/g)).toEqual([String(minVersion(engines.node)?.major)]);
});
