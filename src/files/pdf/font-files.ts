import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Fontsource cuts each family into small files, and says which characters each may hold. */
export interface FontFile {
  readonly family: string;
  readonly path: string;
  readonly range: RegExp;
}

const SCRIPTS =
  `arabic armenian bengali ethiopic georgian gujarati gurmukhi hebrew kannada khmer lao malayalam
  myanmar oriya sinhala tamil telugu thaana thai sc tc jp kr`.split(/\s+/);

// In order of preference. Each is a dependency in package.json, under the SIL Open Font License.
const FAMILIES = [
  'noto-sans',
  'noto-emoji',
  'noto-serif-tibetan',
  ...SCRIPTS.map((script) => `noto-sans-${script}`),
];

const require = createRequire(import.meta.url);

/** Reads a CSS `unicode-range`, such as "U+20AC,U+0400-045F". */
function rangeOf(css: string): RegExp {
  const members = css.replace(/(?:U\+)?([0-9a-f]+),?/gi, '\\u{$1}');
  return new RegExp(`[${members}]`, 'u');
}

function filesOf(family: string): FontFile[] {
  const folder = `@fontsource-variable/${family}`;
  const json = readFileSync(require.resolve(`${folder}/unicode.json`), 'utf8');
  const files = Object.entries(JSON.parse(json) as Record<string, string>).map(([part, css]) => ({
    family,
    path: require.resolve(
      `${folder}/files/${family}-${part.replace(/[[\]]/g, '')}-wght-normal.woff2`,
    ),
    range: rangeOf(css),
  }));
  // As in CSS, a later file wins where two ranges overlap.
  return files.reverse();
}

export const NOTO_FILES: readonly FontFile[] = FAMILIES.flatMap(filesOf);

/** A coarse font. In spite of the file's name, it has nearly all of the Basic Multilingual Plane. */
export const LAST_RESORT: FontFile = {
  family: 'unifont',
  path: require.resolve('@fontsource/unifont/files/unifont-latin-400-normal.woff2'),
  range: /\P{Co}/u,
};
