import { fingerprintOf } from '../../platform/database/idempotency.js';
import type { ExportKind } from '../exports/export-kind.js';
import { readRows, type Layout } from '../layout.js';
import type { Row } from '../reading/row.js';
import type { ColumnAliases } from '../reading/table-format.js';
import type { Cell, Column } from '../writing/table.js';

/**
 * An export that is worked out from the ledgers. Its rows lack the payments and the sales behind
 * them, so importing it writes nothing: it checks the file against the books. A file from an
 * earlier release lacks the `laterFields`.
 */
export function statementLayout(
  { name, columns, batches }: ExportKind,
  laterFields: readonly string[] = [],
): Layout {
  const headers = columns.map(({ header }) => header);
  const [first = '', ...rest] = headers.filter((header) => !laterFields.includes(header));
  return {
    name,
    identifyingFields: [first, 'currency'],
    decisiveFields: rest,
    columns: withoutAliases([first, ...rest]),
    optionalColumns: withoutAliases(laterFields),
    laterFields,
    amounts: columns.flatMap(({ header, type }) => (type === 'money' ? header : [])),
    async load(run, sheets) {
      for (const sheet of sheets) {
        const given = columns.filter(({ header }) => sheet.has(header));
        const current = new Set<string>();
        for await (const rows of batches(run.context, {}))
          for (const row of rows)
            current.add(digest(given.map((each) => row[columns.indexOf(each)] ?? null)));
        await readRows(run, sheet, (row) => {
          if (current.has(digest(given.map((column) => readCell(row, column))))) {
            run.report.count(`rows of ${name}`, 'unchanged');
          } else {
            const cause = `A row is not as the books have it. A file of ${name} is checked, and never loaded`;
            run.report.warn(cause, row.origin);
          }
          return null;
        });
      }
    },
  };
}

/**
 * A statement that is known by most of its columns. Any few of them, such as order, item, tax and
 * currency, could head a till's file of sales. And one that has lost a column must not become revenue.
 */
export function reportLayout(kind: ExportKind): Layout {
  const minIdentifyingFields = Math.ceil(kind.columns.length * 0.75);
  return { ...statementLayout(kind), identifyingFields: [], minIdentifyingFields };
}

function withoutAliases(headers: readonly string[]): ColumnAliases {
  return Object.fromEntries(headers.map((header) => [header, []]));
}

/** A file keeps neither the kind of a line break nor the way an accent is stored. */
function digest(cells: readonly Cell[]): string {
  return fingerprintOf(cells.map((cell) => cell?.replace(/\r\n?/g, '\n').normalize() ?? ''));
}

function readCell(row: Row, { header, type }: Column): Cell {
  if (type === 'text' || row.text(header) === '') return row.cell(header);
  if (type === 'money') return row.sheet.conventions.currency.format(row.amount(header));
  return type === 'date' ? row.date(header) : String(row.number(header));
}
