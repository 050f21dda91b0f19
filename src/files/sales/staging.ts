import { hash } from 'node:crypto';
import sql, { raw, type Sql } from 'sql-template-tag';
import type { Unit } from '../../domains/catalog/index.js';
import type { SaleKind, Tender } from '../../domains/sales/index.js';
import { copyRows, type CopyValue } from '../../platform/database/streams.js';
import type { Money } from '../../platform/values/money.js';
import { readBatches, type ImportRun, type RowReader } from '../layout.js';
import type { Sheet } from '../reading/sheet.js';

/** As `SaleDetail` has them. */
export interface FileSaleDetails extends Readonly<Record<'discount' | 'tax' | 'tip', bigint>> {
  readonly taxPercent?: string;
  readonly taxIncluded: boolean;
  readonly weight?: number;
  readonly unit?: Unit;
  readonly otherTenders?: Partial<Record<Tender, string>>;
}

/** A row of any layout of sales. */
export interface FileSale {
  readonly line: number;
  /** The same for the same row, however its file is ordered or saved. Rows may share one. */
  readonly identity: string;
  /** By which an earlier import may have known it. */
  readonly formerIdentities?: readonly string[];
  readonly kind: SaleKind;
  readonly amount: Money;
  readonly quantity: number;
  /** In milliseconds. */
  readonly instant: number;
  readonly date: string;
  /** It is void. It is not posted, and only shows that its file covers its time. */
  readonly isLeftOut?: boolean;
  readonly hasTime?: boolean;
  readonly tender: Tender;
  readonly details?: FileSaleDetails;
  /** Its amount comes from its item's price, which may have changed since it was imported. */
  readonly isUnpriced?: boolean;
  readonly vendorId: string | null;
  readonly itemId: string | null;
  readonly eventId?: string;
  readonly marketId?: string;
  /** Its id in the file, which it keeps if that is free. */
  readonly fileId?: string;
  /** For an exported row: the instant of the sale that had that id. */
  readonly exportedAt?: number;
  /** What the row says of its item's day. A row of no units can say that there were none. */
  readonly soldOut?: boolean;
  /** These two count only if the row turns out to be new. */
  readonly deferredError?: string;
  readonly warning?: string;
}

/** Streams the sheets into the temporary table `staged_sales`. */
export async function stageSales(
  run: ImportRun,
  sheets: readonly Sheet[],
  read: RowReader<FileSale | FileSale[]>,
): Promise<void> {
  const { db } = run.context;
  await db.rows(sql`
    CREATE TEMPORARY TABLE staged_sales (
      position integer, sheet integer, line integer, starts_row boolean, identity uuid, former_identities uuid[], kind text, amount bigint,
      quantity integer, instant bigint, business_date date, tender text, vendor_id bigint,
      item_id bigint, event_id bigint, market_id bigint, file_id bigint, exported_at bigint,
      deferred_error text, warning text, sold_out boolean, has_time boolean, is_left_out boolean, is_unpriced boolean, discount bigint, tax bigint,
      tax_percent numeric, tax_included boolean, tip bigint, weight numeric, unit text, other_tenders jsonb
    ) ON COMMIT DROP`);
  await copyRows(db, 'staged_sales', stagedRows(run, sheets, read));
}

async function* stagedRows(
  run: ImportRun,
  sheets: readonly Sheet[],
  read: RowReader<FileSale | FileSale[]>,
): AsyncGenerator<CopyValue[][]> {
  const source = JSON.stringify(run.options.source ?? '');
  const hashOf = (identity: string): string => hash('sha256', source + identity).slice(0, 32);
  let position = 0;
  for (const [index, sheet] of sheets.entries()) {
    for await (const sales of readBatches(run, sheet, read)) {
      yield sales
        .flat()
        .map((sale, nth, all) => [
          position++,
          index,
          sale.line,
          all[nth - 1]?.line === sale.line ? 'f' : 't',
          hashOf(sale.identity),
          sale.formerIdentities?.length ? `{${sale.formerIdentities.map(hashOf).join()}}` : null,
          sale.kind,
          sale.amount.minorUnits,
          sale.quantity,
          sale.instant,
          sale.date,
          sale.tender,
          sale.vendorId,
          sale.itemId,
          sale.eventId,
          sale.marketId,
          sale.fileId,
          sale.exportedAt,
          sale.deferredError,
          sale.warning,
          sale.soldOut?.toString(),
          sale.hasTime ? 't' : 'f',
          sale.isLeftOut ? 't' : 'f',
          sale.isUnpriced ? 't' : 'f',
          sale.details?.discount ?? 0,
          sale.details?.tax ?? 0,
          sale.details?.taxPercent,
          sale.details?.taxIncluded ? 't' : 'f',
          sale.details?.tip ?? 0,
          sale.details?.weight,
          sale.details?.unit,
          sale.details?.otherTenders && JSON.stringify(sale.details.otherTenders),
        ]);
    }
  }
}

/** A column of milliseconds, as an instant. A float would lose some. */
export function timestampOf(column: string): Sql {
  return raw(
    `timestamptz 'epoch' + ${column} / 1000 * interval '1 second' + ${column} % 1000 * interval '1 millisecond'`,
  );
}
