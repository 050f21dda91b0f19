import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const isMarkdown = (path: string) => path.endsWith('.md');

const manual = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter(isMarkdown)
  .map((name) => join('docs', name));
const pages = [...readdirSync('.').filter(isMarkdown), ...manual];

function proseOf(page: string) {
  return readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
}

/** As GitHub makes them from headings. */
function anchorsOf(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(page: string) {
  return [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)].map(
    ([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }),
  );
}

test('every relative link leads to a file, and to a heading if it names one', () => {
  const broken = pages
    .flatMap(relativeLinksOf)
    .filter(
      ({ target, anchor }) =>
        !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
    );
  expect(broken).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const listed = relativeLinksOf('README.md').map(({ target }) => target);
  expect(manual.filter((page) => !listed.includes(page))).toEqual([]);
});
