import sql from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import { groupBy } from '../../platform/values/collections.js';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import { Money } from '../../platform/values/money.js';
import { childrenLoader, getRecord } from '../../platform/records/index.js';
import { vendors } from '../markets/index.js';
import { feeTerms, type VendorStatement } from './settlement.entity.js';
import { feeOn } from './settlement.service.js';

type VendorSales = Record<'eventId' | 'vendorId' | 'gross' | 'refunds' | 'tokens', string>;

const termsOfEvent = childrenLoader(feeTerms, 'eventId');

/** For each vendor that sold there or had a truck there. One that withdrew before the day owes nothing. */
export const statementsOfEvent: Loader<VendorStatement[]> = listLoader(
  async (context, eventIds) => {
    const { db, caller } = context;
    const rows = await db.rows<VendorSales>(sql`
    SELECT event_id AS "eventId", vendor_id AS "vendorId",
      coalesce(gross, 0) AS gross, coalesce(refunds, 0) AS refunds, coalesce(tokens, 0) AS tokens
    FROM (
      SELECT event_id, vendor_id, sum(amount) FILTER (WHERE kind <> 'REFUND') AS gross,
        -sum(amount) FILTER (WHERE kind = 'REFUND') AS refunds
      FROM sales WHERE event_id = ANY(${eventIds}) GROUP BY 1, 2
    ) AS sellers LEFT JOIN (
      SELECT event_id, vendor_id, sum(amount) AS tokens
      FROM tender_days WHERE event_id = ANY(${eventIds}) AND tender = 'TOKEN' GROUP BY 1, 2
    ) AS paid_in_tokens USING (event_id, vendor_id) FULL JOIN (
      SELECT DISTINCT event_id, vendor_id FROM attendances JOIN events ON events.id = event_id
      WHERE event_id = ANY(${eventIds}) AND coalesce((left_at AT TIME ZONE time_zone)::date >= start_date, true)
    ) AS attendees USING (event_id, vendor_id)
    WHERE ${isAdmin(caller)} OR vendor_id = ${caller.vendorId}
    ORDER BY vendor_id`);

    const statements = rows.map(async ({ eventId, vendorId, ...takings }) => {
      const [vendor, allTerms] = await Promise.all([
        getRecord(context, vendors, vendorId),
        termsOfEvent(context, eventId),
      ]);
      const termsOf = (id: string | null) => allTerms.find((each) => each.vendorId === id);
      const terms = termsOf(vendorId) ?? termsOf(null) ?? null;
      const gross = Money.fromPostgres(takings.gross);
      const refunds = Money.fromPostgres(takings.refunds);
      const tokenReimbursement = Money.fromPostgres(takings.tokens);
      const net = gross.minus(refunds);
      const fee = feeOn(net, terms);
      return {
        eventId,
        vendor,
        terms,
        gross,
        refunds,
        net,
        fee,
        tokenReimbursement,
        balance: tokenReimbursement.minus(fee),
      };
    });
    return groupBy(await Promise.all(statements), ({ eventId }) => eventId);
  },
);
