import { setImmediate } from 'node:timers/promises';
import { fitColumns } from './columns.js';
import { FAINT_RULE, ROW_PADDING, type Rule, STRONG_RULE, STYLES } from './design.js';
import type { PdfTable } from './document.js';
import { type Row, rowOf, wideRow } from './row.js';
import type { Sheet } from './sheet.js';
import { type ShapedText, shapeText, type Style } from './text.js';

const SPACE_ABOVE = 20;

async function shapeRow(texts: readonly string[], style: Style): Promise<ShapedText[]> {
  // A long table should not hold up other requests.
  await setImmediate();
  return Promise.all(texts.map((text) => shapeText(text, style)));
}

export async function drawTable(sheet: Sheet, table: PdfTable): Promise<void> {
  const headers = table.columns.map(({ header }) => header);
  const headerTexts = await shapeRow(headers, STYLES.header);
  const bodyTexts: ShapedText[][] = [];
  for (const row of table.rows) bodyTexts.push(await shapeRow(row, STYLES.body));
  const totalTexts = await shapeRow(table.total ?? [], STYLES.total);

  const columns = fitColumns(table.columns, [headerTexts, ...bodyTexts, totalTexts]);
  const ruled = (texts: ShapedText[], ruleAbove?: Rule): Row => ({
    ...rowOf(texts, columns, ROW_PADDING),
    ruleAbove,
  });
  const heading = await wideRow(table.heading, STYLES.heading, ROW_PADDING);
  const header = headers.some(Boolean) ? ruled(headerTexts) : undefined;
  const rows = bodyTexts.map((texts) => ruled(texts, FAINT_RULE));
  if (table.total) rows.push(ruled(totalTexts, STRONG_RULE));

  const top = header ? [heading, header] : [heading];
  sheet.skip(SPACE_ABOVE);
  sheet.keepTogether([...top, ...rows.slice(0, 2)]);
  for (const row of top) sheet.add(row);
  sheet.repeat(header);
  for (const [index, row] of rows.entries()) {
    // A total alone on a page would seem to sum nothing.
    if (table.total && index === rows.length - 2) sheet.keepTogether(rows.slice(index));
    sheet.add(row);
    await setImmediate();
  }
  sheet.repeat(undefined);
  if (table.note) sheet.add(await wideRow(table.note, STYLES.small, ROW_PADDING));
}
