import { BODY, PAGE, type Rule } from './design.js';
import type { Pen } from './pen.js';
import { heightOf, type Row } from './row.js';

// Rows up to this height move whole to the next page. Taller ones would waste too much paper.
const KEPT_WHOLE = 200;
// How far down its line a text's baseline is.
const BASELINE = 0.72;

/** Puts rows one under another, and starts a page when one is full. */
export class Sheet {
  private y: number = PAGE.margin;
  private header?: Row;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly pen: Pen,
    private readonly bottom: number,
  ) {}

  skip(height: number): void {
    this.y += height;
  }

  /** Starts each later page with this row, unless it would take up much of the page. */
  repeat(header: Row | undefined): void {
    this.header = header && heightOf(header) <= KEPT_WHOLE ? header : undefined;
  }

  /** Starts a page now, if these rows would otherwise be parted. */
  keepTogether(rows: readonly Row[]): void {
    const height = rows.reduce((sum, row) => sum + heightOf(row), 0);
    this.need(Math.min(height, KEPT_WHOLE));
  }

  add(row: Row): void {
    this.keepTogether([row]);
    if (row.ruleAbove) this.rule(row.ruleAbove);
    this.y += row.padding;
    for (let index = 0; index < row.lineCount; index++) {
      this.need(row.lineHeight);
      this.writeLine(row, index);
    }
    this.y += row.padding;
  }

  /** Writes a row at a fixed place on the current page, even in its margin. */
  place(row: Row, y: number): void {
    this.y = y;
    if (row.ruleAbove) this.rule(row.ruleAbove);
    this.y += row.padding;
    for (let index = 0; index < row.lineCount; index++) this.writeLine(row, index);
    this.y += row.padding;
  }

  private writeLine(row: Row, index: number): void {
    for (const { column, lines } of row.cells) {
      const line = lines[index];
      if (line) this.pen.write(line, column, this.y + row.lineHeight * BASELINE);
    }
    this.y += row.lineHeight;
  }

  private rule({ width, color }: Rule): void {
    this.pdf.moveTo(BODY.x, this.y);
    this.pdf.lineTo(BODY.x + BODY.width, this.y);
    this.pdf.lineWidth(width).stroke(color);
  }

  private need(height: number): void {
    if (this.y + height <= this.bottom) return;
    this.pdf.addPage();
    this.y = PAGE.margin;
    if (this.header) this.place(this.header, this.y);
  }
}
