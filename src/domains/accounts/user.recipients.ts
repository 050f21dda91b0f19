// Whom mail goes to. A user with no email address gets none.
import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';

export async function adminEmails({ db }: Context): Promise<string[]> {
  const rows = await db.rows<{ email: string }>(
    sql`SELECT email FROM users WHERE access = 'ADMIN' AND email IS NOT NULL ORDER BY id`,
  );
  return rows.map(({ email }) => email);
}

/** Returns a function that gives the addresses of one of those vendors' managers. */
export async function readManagerEmails(
  { db }: Context,
  vendorIds: readonly string[],
): Promise<(vendorId: string) => string[]> {
  const rows = await db.rows<{ vendorId: string; email: string }>(sql`
    SELECT vendor_id AS "vendorId", email FROM users
    WHERE access = 'MANAGER' AND vendor_id = ANY(${vendorIds}) AND email IS NOT NULL ORDER BY id`);
  const byVendor = Map.groupBy(rows, ({ vendorId }) => vendorId);
  return (vendorId) => byVendor.get(vendorId)?.map(({ email }) => email) ?? [];
}
