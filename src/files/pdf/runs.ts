import { anyTypefaceFor, filesFor, type Typeface, typefaceFor } from './fonts.js';

/** A stretch of text with one typeface and one direction. */
export interface Run {
  readonly start: number;
  end: number;
  readonly typeface: Typeface;
  /** Its bidirectional embedding level. An odd level runs from right to left. */
  readonly level: number;
}

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

export async function runsOf(text: string, levels: Uint8Array): Promise<Run[]> {
  const files = filesFor(text);
  const runs: Run[] = [];
  const add = (part: string, typeface: Typeface): void => {
    const last = runs.at(-1);
    const start = last?.end ?? 0;
    const level = levels[start] ?? 0;
    if (last?.typeface === typeface && last.level === level) last.end += part.length;
    else runs.push({ start, end: start + part.length, typeface, level });
  };
  for (const { segment } of graphemes.segment(text)) {
    // A letter and its marks fit together best when they come from one file.
    const whole = await typefaceFor(segment, files);
    if (whole) add(segment, whole);
    else for (const character of segment) add(character, await anyTypefaceFor(character, files));
  }
  return runs;
}
