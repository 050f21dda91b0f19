import bidiModule, { type Bidi, type EmbeddingLevels } from 'bidi-js';
import { EM, type Weight } from './fonts.js';
import { runsOf } from './runs.js';
import { type Cluster, shape } from './shape.js';

export interface Style {
  readonly size: number;
  readonly weight: Weight;
  readonly color: string;
}

export interface Paragraph {
  readonly text: string;
  readonly embedding: EmbeddingLevels;
  readonly clusters: readonly Cluster[];
}

/** A text that is measured, but not yet broken into lines. */
export interface ShapedText {
  readonly style: Style;
  readonly paragraphs: readonly Paragraph[];
  /** The width that it needs to stay unwrapped. */
  readonly width: number;
}

// The package's types describe an ES module, but Node.js loads its CommonJS build.
export const bidi: Bidi = (bidiModule as unknown as () => Bidi)();

export function widthOf(clusters: readonly Cluster[], style: Style): number {
  return (clusters.reduce((sum, cluster) => sum + cluster.advance, 0) * style.size) / EM;
}

function paragraphsOf(text: string): string[] {
  // People style names with the mathematical alphabets, which the fonts lack.
  const plain = text.replace(/[\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize('NFKC'));
  // No script stacks more marks than this, and a taller stack would cover the rows above.
  const tamed = plain.normalize().replace(/(\p{M}{6})\p{M}+/gu, '$1');
  const lines = tamed.trim().split(/\s*[\n\v\f\r\u0085\u2028\u2029]\s*/);
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' '));
}

async function shapeParagraph(text: string, weight: Weight): Promise<Paragraph> {
  // bidi-js reads UTF-16 units, so it would take an emoji's two halves for left-to-right letters.
  const neutral = text.replace(/[\u{1f300}-\u{1faff}]/gu, '**');
  const embedding = bidi.getEmbeddingLevels(neutral);
  const runs = await runsOf(text, embedding.levels);
  return { text, embedding, clusters: runs.flatMap((run) => shape(text, run, weight)) };
}

export async function shapeText(text: string, style: Style): Promise<ShapedText> {
  const paragraphs: Paragraph[] = [];
  for (const paragraph of paragraphsOf(text))
    paragraphs.push(await shapeParagraph(paragraph, style.weight));
  const width = Math.max(...paragraphs.map(({ clusters }) => widthOf(clusters, style)));
  return { style, paragraphs, width };
}
