import sql from 'sql-template-tag';
import { nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { selectByIds } from '../../platform/records/index.js';
import { items } from '../catalog/index.js';
import type { SellInput } from './sale.inputs.js';
import type { Entry } from './sale.ledger.js';
import { orderOf, refusals } from './sale.service.js';
import { readOutcomes } from './sale.till.js';

export interface Drawn {
  /** For the caller to post. Their stock is already off the trucks. */
  readonly entries: Entry[];
  readonly shortages: { itemId: string; requested: number; available: number }[];
}

/** Takes every line's stock, by the rules of `sell`, or none. No two lines have the same item. */
export async function drawStock(context: Context, lines: readonly SellInput[]): Promise<Drawn> {
  const { db } = context;
  await selectByIds(
    context,
    items,
    lines.map(({ itemId }) => itemId),
    'NO KEY UPDATE',
  );
  await db.rows(sql`SAVEPOINT basket`);
  const orders = JSON.stringify(lines.map((line) => orderOf(context, line)));
  const outcomes = await readOutcomes(db, sql`fill_orders(${orders})`);

  const shortages = lines.flatMap((line, index) => {
    const { fault, remaining, sales } = nonNull(outcomes[index]);
    if (fault) throw refusals[fault](line);
    return sales.length > 0
      ? []
      : [{ itemId: line.itemId, requested: line.quantity, available: remaining }];
  });
  if (shortages.length === 0) return { entries: outcomes.flatMap(({ sales }) => sales), shortages };
  await db.rows(sql`ROLLBACK TO SAVEPOINT basket`);
  return { entries: [], shortages };
}
