import { EM } from './fonts.js';
import { outlineOf } from './outline.js';
import type { Cluster } from './shape.js';

// A Type 3 font could hold 256 characters, but one section of a CMap holds only 100.
const CAPACITY = 100;
// A CMap's string holds at most 512 bytes.
const MOST_CHARACTERS = 128;
// Readers take a greater shift for a space between words.
const MOST_KERNING = 90;

export const hex = (code: number): string => `<${code.toString(16).padStart(2, '0')}>`;

/** A lone glyph keeps its own width, so that it is stored once however it is kerned. */
export function storedWidth({ font, glyphs: [first, second], advance }: Cluster): number {
  const own = first && !second ? font.glyphHAdvance(first.id) : advance;
  return Math.abs(own - advance) <= MOST_KERNING ? own : advance;
}

function unicodeOf({ text, level }: Cluster): string {
  const characters = Array.from(text).slice(0, MOST_CHARACTERS);
  // A reader turns right-to-left text around one character at a time, also inside a ligature.
  if (level % 2) characters.reverse();
  return Buffer.from(characters.join(''), 'utf16le').swap16().toString('hex');
}

/**
 * A Type 3 font, whose characters are clusters, and not glyphs. So a syllable that is drawn out of order is still copied and
 * found as it was typed. pdfkit's own embedding cannot do that, nor can it embed one weight of a variable WOFF2 file.
 */
export class EmbeddedFont {
  readonly reference: PDFKit.PDFKitReference;
  private readonly clusters: Cluster[] = [];

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    readonly name: string,
  ) {
    this.reference = pdf.ref({ Type: 'Font', Subtype: 'Type3', Name: name });
  }

  get isFull(): boolean {
    return this.clusters.length === CAPACITY;
  }

  /** Returns the cluster's character code. */
  add(cluster: Cluster): number {
    // Poppler guesses a Type 3 font's size from its first character, which it takes to be half an em wide.
    if (this.clusters.length === 0)
      this.clusters.push({ ...cluster, text: ' ', glyphs: [], advance: EM / 2 });
    return this.clusters.push(cluster) - 1;
  }

  end(): void {
    const names = this.clusters.map((_, code) => `cluster${code}`);
    const drawings = this.clusters.map((cluster, code) => {
      const { operators, box } = outlineOf(cluster);
      return [
        `cluster${code}`,
        this.stream(`${storedWidth(cluster)} 0 ${box.join(' ')} d1\n${operators}`),
      ] as const;
    });
    Object.assign(this.reference.data, {
      FontBBox: [0, 0, 0, 0],
      FontMatrix: [1 / EM, 0, 0, 1 / EM, 0, 0],
      FirstChar: 0,
      LastChar: names.length - 1,
      Widths: this.clusters.map(storedWidth),
      Encoding: { Type: 'Encoding', Differences: [0, ...names] },
      CharProcs: Object.fromEntries(drawings),
      Resources: {},
      ToUnicode: this.stream(this.unicodeMap()),
    });
    this.reference.end(undefined);
  }

  private unicodeMap(): string {
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <00> <ff> endcodespacerange',
      `${this.clusters.length} beginbfchar`,
      ...this.clusters.map((cluster, code) => `${hex(code)} <${unicodeOf(cluster)}>`),
      'endbfchar',
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }

  private stream(content: string): PDFKit.PDFKitReference {
    const stream = this.pdf.ref({});
    stream.end(content);
    return stream;
  }
}
