import { EmbeddedFont, hex, storedWidth } from './embedded-font.js';
import type { Cluster } from './shape.js';
import { widthOf } from './text.js';
import type { Line } from './wrap.js';

export interface Column {
  readonly x: number;
  readonly width: number;
  readonly align?: 'right';
}

interface Character {
  readonly font: EmbeddedFont;
  readonly code: number;
}

/**
 * PDF.js takes a character with a mark in it to have no width, and then misplaces spaces and line ends. So the text
 * from the first mark on becomes a second character. The left one draws the whole cluster.
 */
function partsOf(cluster: Cluster): Cluster[] {
  const mark = cluster.text.search(/\p{Mn}/u);
  if (mark <= 0) return [cluster];
  const base = cluster.text.slice(0, mark);
  const rest = cluster.text.slice(mark);
  const [left, right] = cluster.level % 2 ? [rest, base] : [base, rest];
  const half = Math.floor(cluster.advance / 2);
  return [
    { ...cluster, text: left, advance: cluster.advance - half },
    { ...cluster, text: right, advance: half, glyphs: [] },
  ];
}

/** Writes lines on a document's current page, and embeds each cluster once. */
export class Pen {
  private readonly fonts: EmbeddedFont[] = [];
  private readonly characters = new Map<Cluster['font'], Map<string, Character>>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  write({ clusters, style }: Line, column: Column, baseline: number): void {
    if (clusters.length === 0) return;
    const natural = widthOf(clusters, style);
    // One cluster can be wider than its column.
    const squeeze = natural > column.width ? column.width / natural : 1;
    const x = column.x + (column.align === 'right' ? column.width - natural * squeeze : 0);
    // pdfkit turns the page upside down, so the text is turned back.
    const operators = [`BT ${squeeze.toFixed(4)} 0 0 -1 ${x.toFixed(2)} ${baseline.toFixed(2)} Tm`];
    let current: EmbeddedFont | undefined;
    for (const cluster of clusters.flatMap(partsOf)) {
      const { font, code } = this.characterFor(cluster);
      if (font !== current) {
        if (current) operators.push('] TJ');
        operators.push(`/${font.name} ${style.size} Tf [`);
        (this.pdf.page.fonts as Record<string, unknown>)[font.name] = font.reference;
        current = font;
      }
      const kerning = storedWidth(cluster) - cluster.advance;
      operators.push(kerning ? `${hex(code)} ${kerning}` : hex(code));
    }
    this.pdf.fillColor(style.color);
    this.pdf.addContent(`${operators.join(' ')} ] TJ ET`);
  }

  end(): void {
    for (const font of this.fonts) font.end();
  }

  private characterFor(cluster: Cluster): Character {
    const known = this.characters.get(cluster.font) ?? new Map<string, Character>();
    this.characters.set(cluster.font, known);
    const key = JSON.stringify([
      cluster.text,
      cluster.level % 2,
      cluster.glyphs,
      storedWidth(cluster),
    ]);
    const character = known.get(key) ?? this.embed(cluster);
    known.set(key, character);
    return character;
  }

  private embed(cluster: Cluster): Character {
    let font = this.fonts.at(-1);
    if (!font || font.isFull) {
      font = new EmbeddedFont(this.pdf, `T${this.fonts.length}`);
      this.fonts.push(font);
    }
    return { font, code: font.add(cluster) };
  }
}
