import sql, { type Sql } from 'sql-template-tag';
import { Batcher } from '../../platform/batching/batcher.js';
import { groupBy, nonNull } from '../../platform/values/collections.js';
import { perRuntime, type Context } from '../../platform/context.js';
import type { Database } from '../../platform/database/database.js';
import { retryOnConflict } from '../../platform/database/errors.js';
import { clampToInt } from '../../platform/values/validation.js';
import { sales, type Sale, type Tender } from './sale.entity.js';

/** The SQL type `sale_order`. */
export interface Order {
  readonly event_id: string;
  readonly item_id: string;
  readonly quantity: number;
  readonly food_truck_id: string | null;
  readonly vendor_id: string | null;
  readonly tender: Tender;
  readonly actor: string;
  readonly placed_at: Date;
  readonly key?: string | null;
  readonly fingerprint?: string | null;
}

export type Fault =
  | `${'NO' | 'ARCHIVED'}_${'EVENT' | 'ITEM' | 'TRUCK'}`
  | 'NO_PRICE'
  | 'RIVAL_TRUCK'
  | 'ABSENT_TRUCK'
  | 'AMOUNT_TOO_LARGE'
  | 'KEY_REUSED';

export interface Outcome {
  readonly fault: Fault | null;
  readonly remaining: number;
  readonly sales: Sale[];
}

const tillOf = perRuntime(
  ({ db }) => new Batcher((orders: Order[]) => retryOnConflict(() => fillOrders(db, orders))),
);

/** Fills an order in one commit with all the others that are waiting, and answers after it. */
export function placeOrder(context: Context, order: Order): Promise<Outcome> {
  return tillOf(context).submit(order);
}

function fillOrders(db: Database, orders: Order[]): Promise<Outcome[]> {
  return readOutcomes(db, sql`sell(${JSON.stringify(orders)})`);
}

/** `outcomes` is an array of the SQL type `sale_outcome`. */
export async function readOutcomes(db: Database, outcomes: Sql): Promise<Outcome[]> {
  const rows = await sales.read<Omit<Outcome, 'sales'> & { position: string; isSale: boolean }>(
    { db },
    sql`SELECT position, fault, remaining, sales.id IS NOT NULL AS "isSale", ${sales.metadata({ db }).columns}
        FROM unnest(${outcomes}) WITH ORDINALITY AS outcome (fault, remaining, made, is_replay, position)
        LEFT JOIN unnest(made) AS sales ON TRUE
        ORDER BY position, sales.id`,
  );
  return [...groupBy(rows, ({ position }) => position).values()].map((group) => {
    const { fault, remaining } = nonNull(group[0]);
    return { fault, remaining: clampToInt(remaining), sales: group.filter(({ isSale }) => isSale) };
  });
}
