import sql, { raw } from 'sql-template-tag';
import type { Audit } from '../../platform/domain.js';

function totalsOf(subject: 'vendor' | 'item', ids: string[]): Audit {
  const key = raw([...ids, 'business_date'].join());
  return {
    description: `Every ${subject}'s daily total is the sum of its sales`,
    violations: sql`
      SELECT format('%s %s has (revenue, units, sales) of %s on %s, but its entries add up to %s',
        ${subject}::text, ${raw(`${subject}_id`)}, kept, business_date, counted) AS problem
      FROM (
        SELECT ${key}, (revenue, units::numeric, sale_count::numeric)::text AS kept FROM ${raw(`${subject}_days`)}
      ) AS totals FULL JOIN (
        SELECT ${key}, (sum(amount), sum(quantity), sum(sale_count(kind)))::text AS counted
        FROM (
          SELECT ${raw(ids.map((id) => `coalesce(${id}, 0) AS ${id}`).join())}, business_date, amount, quantity, kind
          FROM sales WHERE ${subject === 'vendor'} OR item_id IS NOT NULL
        ) AS entries GROUP BY ${key}
      ) AS ledger USING (${key})
      WHERE kept IS DISTINCT FROM counted ORDER BY ${key}`,
  };
}

export const totalsMatchLedger: Audit[] = [
  totalsOf('vendor', ['vendor_id', 'market_id', 'event_id']),
  totalsOf('item', ['item_id', 'vendor_id', 'market_id', 'event_id']),
];
