import { readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, test } from 'vitest';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const { engines, dependencies } = readJson('package.json');

test('every direct dependency supports each Node.js version that we claim', () => {
  const narrower = Object.keys(dependencies)
    .map((name) => ({ name, node: readJson(`node_modules/${name}/package.json`).engines?.node }))
    .filter(({ node }) => node && !subset(engines.node, node));
  expect(narrower).toEqual([]);
});

test('the lock file and the README name the same Node.js versions as package.json', () => {
  expect(readJson('package-lock.json').packages[''].engines).toEqual(engines);
  const sentence = /You need Node\.js[^:]*/.exec(readFileSync('README.md', 'utf8'))?.[0];
  expect(sentence?.match(/\d+\.\d+/g)).toEqual(engines.node.match(/\d+\.\d+/g));
});
