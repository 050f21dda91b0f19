import sql from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { quote } from '../../platform/values/text.js';
import type { Event } from './event.entity.js';

/** Sales at an event enter its settlement, so a vendor may import them only if it had a truck there. */
export async function assertCallerAttended(
  { db, caller }: Context,
  { id, name }: Event,
  field: string,
): Promise<void> {
  if (isAdmin(caller)) return;
  const attendances = await db.rows(
    sql`SELECT FROM attendances WHERE event_id = ${id} AND vendor_id = ${caller.vendorId}`,
  );
  if (attendances.length === 0)
    throw new MarketError('FORBIDDEN', `you had no truck at ${quote(name)}`, field);
}
