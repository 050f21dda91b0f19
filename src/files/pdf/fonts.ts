import { readFile } from 'node:fs/promises';
import * as hb from 'harfbuzzjs';
import decompress from 'woff2-encoder/decompress';
import { type FontFile, LAST_RESORT, NOTO_FILES } from './font-files.js';

/** Glyphs are measured in thousandths of the font's size, as PDF measures them. */
export const EM = 1000;

export type Weight = 'regular' | 'bold';
export type Typeface = Readonly<Record<Weight, hb.Font>>;

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const loaded = new Map<FontFile, Promise<Typeface>>();

function atWeight(face: hb.Face, weight: number): hb.Font {
  const font = new hb.Font(face);
  font.setScale(EM, EM);
  font.setVariations([new hb.Variation('wght', weight)]);
  return font;
}

async function read(file: FontFile): Promise<Typeface> {
  try {
    const face = new hb.Face(new hb.Blob(await decompress(await readFile(file.path))));
    return { regular: atWeight(face, 400), bold: atWeight(face, 650) };
  } catch (error) {
    // The next document should try again.
    loaded.delete(file);
    throw error;
  }
}

function load(file: FontFile): Promise<Typeface> {
  const typeface = loaded.get(file) ?? read(file);
  loaded.set(file, typeface);
  return typeface;
}

/** Chinese, Japanese and Korean draw the same characters differently. Only the text around them says which is meant. */
export function filesFor(text: string): readonly FontFile[] {
  const first = (family: string): FontFile[] => {
    const rank = (file: FontFile): number =>
      Number(file.family !== 'noto-sans' && file.family !== family);
    return NOTO_FILES.toSorted((a, b) => rank(a) - rank(b));
  };
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return first('noto-sans-jp');
  if (/\p{sc=Hangul}/u.test(text)) return first('noto-sans-kr');
  return NOTO_FILES;
}

/** The first of the files that has every visible character of a grapheme. */
export async function typefaceFor(
  grapheme: string,
  files: readonly FontFile[],
): Promise<Typeface | undefined> {
  const visible = grapheme.replace(INVISIBLE, '') || ' ';
  const codePoints = Array.from(visible, (character) => character.codePointAt(0) ?? 0);
  for (const file of files) {
    if (!file.range.test(visible)) continue;
    const typeface = await load(file);
    if (codePoints.every((codePoint) => typeface.regular.nominalGlyph(codePoint))) return typeface;
  }
  return undefined;
}

/** A typeface for any character, though it may have only the replacement character to show. */
export async function anyTypefaceFor(
  character: string,
  files: readonly FontFile[],
): Promise<Typeface> {
  return (await typefaceFor(character, [...files, LAST_RESORT])) ?? load(LAST_RESORT);
}
