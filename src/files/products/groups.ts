// Which rows are one product. A variant may come before its parent, so this takes a pass of its own.
import { nonNull } from '../../platform/values/collections.js';
import { fold } from '../../platform/values/text.js';
import { Row } from '../reading/row.js';
import type { Sheet } from '../reading/sheet.js';
import type { ProductSystem } from './system.js';

/** The rows of one product. */
export interface RowGroup {
  /** The one that describes the product. */
  readonly head: Row;
  /** The head stands above the variants, and is none itself. */
  readonly hasParentRow: boolean;
  readonly size: number;
}

export interface GroupedRow {
  /** With the system's cells rewritten. */
  readonly row: Row;
  readonly group: RowGroup;
}

/** By line number. It refuses nothing, so that a bad row is reported with the others. */
export async function groupRows(
  system: ProductSystem,
  sheet: Sheet,
): Promise<Map<number, GroupedRow>> {
  const rows: Row[] = [];
  for await (const { lines } of sheet.batches())
    for (const line of lines) rows.push(rewrite(system, new Row(sheet, line)));

  const parents = new Map<string, Row>();
  for (const row of rows) for (const key of system.keysAsParent?.(row) ?? []) parents.set(key, row);
  const parentRows = new Set(parents.values());
  const products = Map.groupBy(rows, (row) => {
    const key = system.productKey(row);
    return parentRows.has(row) ? row : (parents.get(key) ?? key);
  });

  const grouped = new Map<number, GroupedRow>();
  for (const [key, namesakes] of products) {
    for (const members of splitAtRepeats(system, namesakes)) {
      const hasParentRow = key instanceof Row;
      const head = hasParentRow ? key : headOf(system, members);
      const group = { head, hasParentRow, size: members.length };
      for (const row of members) grouped.set(row.line.number, { row, group });
    }
  }
  return grouped;
}

function rewrite(system: ProductSystem, row: Row): Row {
  const { sheet, line } = row;
  const cells = [...line.cells];
  for (const [field, meaningOf] of Object.entries(system.rewrite ?? {})) {
    const column = sheet.table.columns.get(field);
    if (column !== undefined) cells[column] = meaningOf(row.cell(field), row);
  }
  return new Row(sheet, { ...line, cells });
}

function splitAtRepeats({ variantFields }: ProductSystem, rows: Row[]): Row[][] {
  if (!variantFields) return [rows];
  const products: Row[][] = [[]];
  const seen = new Set<string>();
  for (const row of rows) {
    const variant = fold(JSON.stringify(variantFields.map((field) => row.cell(field))));
    if (seen.has(variant)) {
      products.push([]);
      seen.clear();
    }
    seen.add(variant);
    nonNull(products.at(-1)).push(row);
  }
  return products;
}

/** Where every row names its product, only one may describe it, and sorting may have moved that. */
function headOf({ variantFields }: ProductSystem, rows: Row[]): Row {
  const described = variantFields && rows.find((row) => row.cell('description') !== '');
  return described ?? nonNull(rows[0]);
}
