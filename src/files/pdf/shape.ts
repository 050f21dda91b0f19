import * as hb from 'harfbuzzjs';
import type { Weight } from './fonts.js';
import type { Run } from './runs.js';

/** The glyphs that stand for a letter, a ligature or a syllable. A line never breaks inside one. */
export interface Cluster {
  readonly text: string;
  /** Where the text starts in its paragraph. */
  readonly start: number;
  readonly level: number;
  readonly font: hb.Font;
  readonly glyphs: readonly { readonly id: number; readonly x: number; readonly y: number }[];
  readonly advance: number;
}

const REPLACEMENT = 0xfffd;
const buffer = new hb.Buffer();

/** Joins, reorders and places a run's glyphs. The clusters come in reading order. */
export function shape(paragraph: string, run: Run, weight: Weight): Cluster[] {
  const font = run.typeface[weight];
  buffer.reset();
  // With the whole paragraph as context, letters also join across a change of font.
  buffer.addText(paragraph, run.start, run.end - run.start);
  buffer.setDirection(run.level % 2 ? hb.Direction.RTL : hb.Direction.LTR);
  buffer.guessSegmentProperties();
  hb.shape(font, buffer);

  const found = new Map<number, { glyphs: Cluster['glyphs'][number][]; advance: number }>();
  for (const {
    codepoint,
    cluster,
    xAdvance = 0,
    xOffset = 0,
    yOffset = 0,
  } of buffer.getGlyphInfosAndPositions()) {
    const drawn = found.get(cluster) ?? { glyphs: [], advance: 0 };
    const id = codepoint || (font.nominalGlyph(REPLACEMENT) ?? 0);
    drawn.glyphs.push({ id, x: drawn.advance + xOffset, y: yOffset });
    drawn.advance += codepoint ? xAdvance : font.glyphHAdvance(id);
    found.set(cluster, drawn);
  }
  const sorted = [...found].sort(([a], [b]) => a - b);
  return sorted.map(([start, drawn], index) => {
    const end = sorted[index + 1]?.[0] ?? run.end;
    return { ...drawn, text: paragraph.slice(start, end), start, level: run.level, font };
  });
}
