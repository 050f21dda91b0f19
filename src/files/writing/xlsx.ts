// The fewest parts that make a workbook (ECMA-376). Texts stand in their cells, so none is held.
// The libraries' memory grows with the rows. For a million, this takes 115 MB and 16 s of CPU, and
// exceljs 4.4's streaming writer 426 MB and 37 s. write-excel-file 4.1 takes 452 MB for 200,000.
import { Readable } from 'node:stream';
import yazl from 'yazl';
import { MarketError } from '../../platform/errors.js';
import { serialOfDate } from '../reading/dates.js';
import type { Cell, Column, ExportTable } from './table.js';

const MAX_ROWS = 1_048_576;
/** Spreadsheets disagree on the days before this one. */
const FIRST_SAFE_DATE = '1900-03-01';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Their order in the styles part. */
const STYLES = { number: 0, header: 1, text: 2, money: 3, date: 4 };

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** `digits` is how many follow the point in an amount. */
export function writeXlsx(table: ExportTable, digits: number): Readable {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  for (const [path, xml] of Object.entries(fixedParts(table.name, digits)))
    zip.addBuffer(Buffer.from(PROLOG + xml), path);
  const sheet = Readable.from(sheetXml(table), { objectMode: false });
  zip.addReadStream(sheet, 'xl/worksheets/sheet1.xml');
  zip.end();
  sheet.on('error', (error) => output.destroy(error));
  return output.on('close', () => sheet.destroy());
}

function fixedParts(name: string, digits: number): Record<string, string> {
  const relations = (...parts: [type: string, target: string][]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${parts
      .map(
        ([type, target]) =>
          `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`;
  const typed = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const style = (format: number, font = 0): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>`;
  const font = '<sz val="11"/><name val="Calibri"/>';
  return {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${typed('workbook', 'sheet.main')}${typed('worksheets/sheet1', 'worksheet')}${typed('styles', 'styles')}</Types>`,
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relations(
      ['worksheet', 'worksheets/sheet1.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">` +
      `<sheets><sheet name="${name}" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    'xl/styles.xml':
      `<styleSheet xmlns="${MAIN}"><numFmts count="2">` +
      `<numFmt numFmtId="164" formatCode="#,##${(0).toFixed(digits)}"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd"/>` +
      `</numFmts><fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>` +
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
      '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
      `<cellXfs count="5">${style(0)}${style(0, 1)}${style(49)}${style(164)}${style(165)}</cellXfs>` +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  };
}

async function* sheetXml({ columns, batches }: ExportTable): AsyncGenerator<string> {
  let number = 0;
  const rowXml = (cells: readonly Cell[], style?: 'header'): string => {
    if (++number > MAX_ROWS)
      throw new MarketError(
        'LIMIT_EXCEEDED',
        'A sheet holds 1,048,576 rows: export CSV, or fewer days',
      );
    const xml = columns.map(({ type }, column) =>
      cellXml(`${columnLetters(column)}${number}`, cells[column], style ?? type),
    );
    return `<row r="${number}">${xml.join('')}</row>`;
  };

  yield (
    `${PROLOG}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols><col min="1" max="${columns.length}" width="18" customWidth="1"/></cols>` +
    `<sheetData>${rowXml(
      columns.map(({ header }) => header),
      'header',
    )}`
  );
  for await (const rows of batches) yield rows.map((row) => rowXml(row)).join('');
  yield '</sheetData></worksheet>';
}

function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') +
    String.fromCharCode(65 + (column % 26))
  );
}

function cellXml(
  reference: string,
  cell: Cell | undefined,
  type: Column['type'] | 'header',
): string {
  if (!cell) return '';
  const start = `<c r="${reference}" s="${STYLES[type]}"`;
  if (type === 'number' || type === 'money') return `${start}><v>${cell}</v></c>`;
  if (type === 'date' && cell >= FIRST_SAFE_DATE)
    return `${start}><v>${serialOfDate(cell)}</v></c>`;
  // A text is never a formula here, whatever it starts with. XML has no room for control characters.
  const text = cell.replace(
    /[&<>\ufffe\uffff]|(?![\n\t])\p{Cc}|_(?=x[\dA-Fa-f]{4})/gu,
    (character) =>
      ENTITIES[character] ??
      `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}
