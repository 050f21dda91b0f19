import sql, { join } from 'sql-template-tag';
import { binaryRows } from '../../platform/database/binary-rows.js';
import type { Database } from '../../platform/database/database.js';
import type { IdempotencyKey } from '../../platform/database/idempotency.js';
import { preparedRows } from '../../platform/database/prepared.js';
import { nonNull } from '../../platform/values/collections.js';
import type { StockMovement } from '../inventory/index.js';
import type { Invoice, InvoiceItem } from '../invoicing/index.js';
import type { Sale } from '../sales/index.js';
import type { OrderLine } from './order-line.entity.js';
import { binaryColumnsByTable, COLUMNS } from './order.columns.js';
import type { Order } from './order.entity.js';
import type { PaymentEntry } from './payment.entity.js';
import type { Refund, RefundLine } from './refund.entity.js';

interface RowByTable {
  orders: Order;
  order_lines: OrderLine;
  refunds: Refund;
  refund_lines: RefundLine;
  stock_movements: StockMovement;
  invoices: Invoice;
  invoice_items: InvoiceItem;
  sales: Sale;
  payments: PaymentEntry;
}

type TableName = keyof RowByTable;

/** The properties that can hold the id of a row that is not written yet. */
const REFERENCES = [
  'id',
  'orderId',
  'orderLineId',
  'refundId',
  'movementId',
  'invoiceId',
  'invoiceItemId',
] as const;

type References = Partial<Record<(typeof REFERENCES)[number], string | null>>;

const REFERENCES_BY_TABLE = new Map(
  Object.entries(COLUMNS).map(([table, columns]) => [
    table,
    REFERENCES.filter((property) => columns.includes(property)),
  ]),
);

interface Written {
  /** With spaces between them. Null if nothing was written. */
  readonly ids: string | null;
  readonly numbers: number[] | null;
  readonly menusVersion: string | null;
}

export interface KeyEntry extends IdempotencyKey {
  answer: { saleIds: string[] };
}

/**
 * Rows for the SQL function `write_orders`, which writes them all in one statement. Until then they
 * have the ids -1, -2 and so on. `write` puts the real ids into the same objects.
 */
export class Entries {
  private readonly rows: Partial<Record<TableName, References[]>> = {};
  /** The table of each id, in order. */
  private readonly tables: TableName[] = [];
  private readonly keys: KeyEntry[] = [];
  private readonly lastNumbers = new Map<string, number>();

  /** `id` is for a row that is written again, under the id that it had. */
  add<Name extends TableName>(
    table: Name,
    values: Omit<RowByTable[Name], 'id'>,
    id?: string,
  ): RowByTable[Name] {
    const row = values as RowByTable[Name];
    row.id = id ?? String(-this.tables.push(table));
    const rows: References[] = (this.rows[table] ??= []);
    rows.push(row);
    return row;
  }

  /** A truck's new orders have the numbers -1, -2 and so on, until they are written. */
  nextNumber(eventId: string, foodTruckId: string): number {
    const key = `${eventId} ${foodTruckId}`;
    const number = (this.lastNumbers.get(key) ?? 0) - 1;
    this.lastNumbers.set(key, number);
    return number;
  }

  addKey(key: KeyEntry): void {
    this.keys.push(key);
  }

  async write(db: Database): Promise<void> {
    await this.writeIf(db, null);
  }

  /**
   * Writes nothing, and returns null, unless all that is `assumed` is still true. Otherwise it
   * returns the version of all menus at which that was checked.
   */
  async writeIf(db: Database, assumed: object | null): Promise<string | null> {
    const rowsByTable: Partial<Record<string, object[]>> = {
      ...this.rows,
      idempotency_keys: this.keys,
    };
    const arrays = [...binaryColumnsByTable(db.manager.dataSource)].map(([table, columns]) => {
      const rows = rowsByTable[table];
      return rows?.length ? binaryRows(columns, rows) : null;
    });
    const [written] = await preparedRows<Written>(
      db,
      'write orders',
      sql`
        SELECT ids, numbers, menus_version AS "menusVersion"
        FROM write_orders(${assumed}, ${this.tables.join(' ')}, ${join(arrays)})`,
    );
    const { ids, numbers, menusVersion } = nonNull(written);
    if (ids === null) return null;

    this.replacePlaceholders(ids.split(' '));
    for (const [index, order] of ((this.rows.orders ?? []) as Order[]).entries())
      order.number = nonNull(numbers?.[index]);
    return menusVersion;
  }

  private replacePlaceholders(ids: readonly string[]): void {
    const realId = (id: string): string =>
      id.startsWith('-') ? nonNull(ids[-Number(id) - 1]) : id;
    for (const [table, rows] of Object.entries(this.rows)) {
      for (const property of nonNull(REFERENCES_BY_TABLE.get(table))) {
        for (const row of rows) {
          const id = row[property];
          if (id) row[property] = realId(id);
        }
      }
    }
    for (const { answer } of this.keys) answer.saleIds = answer.saleIds.map(realId);
  }
}
