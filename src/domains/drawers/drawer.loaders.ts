import sql from 'sql-template-tag';
import { loadBy, type Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { childrenLoader } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { Money } from '../../platform/values/money.js';
import { cashMoves, drawers, type CashMove, type Drawer } from './drawer.entity.js';

export const drawersOfEvent: Loader<Drawer[]> = childrenLoader(drawers, 'eventId');

export const movesOfDrawer: Loader<CashMove[]> = childrenLoader(cashMoves, 'drawerId');

/** It is worked out on each read, because an offline order can arrive after the count. */
export async function expectedIn(context: Context, drawer: Drawer): Promise<Money> {
  const expected = await loadBy(context, ['expected cash'], drawer.id, async (ids) => {
    const rows = await context.db.rows<{ id: string; expected: string }>(
      sql`SELECT id, expected FROM drawer_cash WHERE id = ANY(${ids})`,
    );
    return new Map(rows.map((row) => [row.id, Money.fromPostgres(row.expected)]));
  });
  return nonNull(expected);
}
