import { buffer } from 'node:stream/consumers';
import PdfKit from 'pdfkit';
import { BODY, COLUMN_GAP, FAINT_RULE, PAGE, ROW_PADDING, STYLES } from './design.js';
import type { PdfDocument } from './document.js';
import { type Column, Pen } from './pen.js';
import { heightOf, type Row, rowOf, wideRow } from './row.js';
import { Sheet } from './sheet.js';
import { drawTable } from './table.js';
import { type ShapedText, shapeText } from './text.js';

const FOOTER_LINES = 3;
const FOOTER_END = PAGE.height - 32;
const NUMBER_WIDTH = 60;
const FOOTER_COLUMNS: readonly Column[] = [
  { x: BODY.x, width: BODY.width - NUMBER_WIDTH },
  { x: BODY.x + BODY.width - NUMBER_WIDTH, width: NUMBER_WIDTH, align: 'right' },
];

function footerRow(texts: readonly ShapedText[]): Row {
  const row = rowOf(texts, FOOTER_COLUMNS, ROW_PADDING);
  return { ...row, lineCount: Math.min(row.lineCount, FOOTER_LINES), ruleAbove: FAINT_RULE };
}

async function drawDetails(sheet: Sheet, details: PdfDocument['details']): Promise<void> {
  const rows: [ShapedText, ShapedText][] = [];
  for (const [label, value] of details) {
    rows.push([await shapeText(label, STYLES.label), await shapeText(value, STYLES.body)]);
  }
  const labelWidth = Math.min(BODY.width / 3, Math.max(0, ...rows.map(([label]) => label.width)));
  const indent = labelWidth + COLUMN_GAP;
  const columns = [
    { x: BODY.x, width: labelWidth },
    { x: BODY.x + indent, width: BODY.width - indent },
  ];
  for (const row of rows) sheet.add(rowOf(row, columns, 1));
}

export async function render(document: PdfDocument): Promise<Buffer> {
  const pdf = new PdfKit({
    size: [PAGE.width, PAGE.height],
    // The footers are written last, when the number of pages is known.
    bufferPages: true,
    info: { Title: document.title, Creator: 'Marketday', CreationDate: document.createdAt },
  });
  const pen = new Pen(pdf);
  const footer = await shapeText(document.footer, STYLES.small);
  const footerTop = FOOTER_END - heightOf(footerRow([footer]));
  const sheet = new Sheet(pdf, pen, footerTop - 12);

  sheet.add(await wideRow(document.title, STYLES.title, 0));
  sheet.skip(8);
  await drawDetails(sheet, document.details);
  for (const table of document.tables) await drawTable(sheet, table);

  const pages = pdf.bufferedPageRange().count;
  for (let page = 0; page < pages; page++) {
    const number = await shapeText(`${page + 1} / ${pages}`, STYLES.small);
    pdf.switchToPage(page);
    sheet.place(footerRow([footer, number]), footerTop);
  }
  pen.end();
  pdf.end();
  return buffer(pdf);
}
