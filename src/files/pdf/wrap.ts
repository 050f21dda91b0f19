import { LineBreaker } from 'linebreak';
import type { Cluster } from './shape.js';
import { bidi, type Paragraph, type ShapedText, type Style, widthOf } from './text.js';

export interface Line {
  readonly style: Style;
  /** From left to right. */
  readonly clusters: readonly Cluster[];
}

const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const words = new Intl.Segmenter('en', { granularity: 'word' });

// Sums of the same widths can differ in their last digits.
const SLACK = 0.01;

function breaksIn(text: string): Set<number> {
  const breaks = new Set(Array.from(new LineBreaker(text), ({ position }) => position));
  // These scripts put no space between words, so only a dictionary can find them.
  if (UNSPACED.test(text)) {
    for (const { segment, index } of words.segment(text))
      if (UNSPACED.test(segment)) breaks.add(index);
  }
  return breaks;
}

function split({ text, clusters }: Paragraph, style: Style, width: number): Cluster[][] {
  const breaks = breaksIn(text);
  const lines: Cluster[][] = [];
  let line: Cluster[] = [];
  let used = 0;
  for (const cluster of clusters) {
    line.push(cluster);
    used += widthOf([cluster], style);
    while (used > width + SLACK && line.length > 1 && cluster.text !== ' ') {
      const lastBreak = line.findLastIndex(({ start }) => breaks.has(start));
      // A word that is wider than the line is cut where the line ends.
      const cut = lastBreak > 0 ? lastBreak : line.length - 1;
      lines.push(line.slice(0, cut));
      line = line.slice(cut);
      used = widthOf(line, style);
    }
  }
  return [...lines, line];
}

function leftToRight(line: readonly Cluster[], { text, embedding }: Paragraph): Cluster[] {
  const visible = line.slice(0, line.findLastIndex((cluster) => cluster.text !== ' ') + 1);
  if (visible.every(({ level }) => level === 0)) return visible;
  const byStart = new Map(visible.map((cluster) => [cluster.start, cluster]));
  const order = bidi.getReorderedIndices(text, embedding, visible[0]?.start, visible.at(-1)?.start);
  return order.flatMap((index) => byStart.get(index) ?? []);
}

export function wrap({ paragraphs, style }: ShapedText, width: number): Line[] {
  return paragraphs.flatMap((paragraph) =>
    split(paragraph, style, width).map((line) => ({
      style,
      clusters: leftToRight(line, paragraph),
    })),
  );
}
