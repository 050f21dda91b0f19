import sql, { type Sql } from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { childrenLoader, getRecord } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { events } from '../events/index.js';
import { vendors, visibleToVendor } from '../markets/index.js';
import { closedFeeTerms, feeTerms } from './fee-terms.entity.js';
import type { ClosedStatement, VendorStatement } from './statement.entity.js';
import { readStatementVendorId } from './statement.merges.js';

type Row = ClosedStatement & { closedAt: Date | null };

const termsOfEvent = childrenLoader(feeTerms, 'eventId');
const closedTermsOfEvent = childrenLoader(closedFeeTerms, 'eventId');

/** One for each vendor that sold there or had a truck there. A closed event's are those that were stored. */
export const statementsOfEvent: Loader<VendorStatement[]> = statementLoader(
  (ids) => sql`
    SELECT stored.*, books_closed_at AS closed_at FROM closed_statements AS stored
    JOIN events ON events.id = event_id WHERE event_id = ANY(${ids})
    UNION ALL
    SELECT *, NULL FROM latest_statements(ARRAY(SELECT id FROM events WHERE id = ANY(${ids}) AND books_closed_at IS NULL))`,
);

/** With all that has arrived since the closing. */
export const latestStatementsOfEvent: Loader<VendorStatement[]> = statementLoader(
  (ids) => sql`SELECT *, NULL::timestamptz AS closed_at FROM latest_statements(${ids})`,
);

/** For a vendor that came to the books only after closing, it is the latest one. */
export async function findStatement(
  context: Context,
  eventId: string,
  vendorId: string,
): Promise<VendorStatement | undefined> {
  const statements = await statementsOfEvent(context, eventId);
  const own = statements.find(({ vendor }) => vendor.id === vendorId);
  if (own) return own;

  const statementVendorId = await readStatementVendorId(context, eventId, vendorId);
  const isTheirs = ({ vendor }: VendorStatement) => vendor.id === statementVendorId;
  return (
    statements.find(isTheirs) ?? (await latestStatementsOfEvent(context, eventId)).find(isTheirs)
  );
}

function statementLoader(select: (eventIds: readonly string[]) => Sql): Loader<VendorStatement[]> {
  return listLoader(async (context, eventIds) => {
    const rows = await context.db.rows<Row>(sql`
      SELECT event_id AS "eventId", vendor_id AS "vendorId", gross, refunds, reported, fee, closed_at AS "closedAt",
        token_reimbursement AS "tokenReimbursement", tokens_held AS "tokensHeld", token_counts AS "tokenCounts"
      FROM (${select(eventIds)}) AS statements WHERE ${visibleToVendor(context)} ORDER BY vendor_id`);
    const statements = await Promise.all(rows.map((row) => statementOf(context, row)));
    return Map.groupBy(statements, ({ event }) => event.id);
  });
}

async function statementOf(context: Context, row: Row): Promise<VendorStatement> {
  const [event, vendor] = await Promise.all([
    getRecord(context, events, row.eventId),
    getRecord(context, vendors, row.vendorId),
  ]);
  const loadTerms = event.booksClosedAt ? closedTermsOfEvent : termsOfEvent;
  const allTerms = event.cancelledAt ? [] : await loadTerms(context, event.id);
  const termsOf = (id: string | null) => allTerms.find((each) => each.vendorId === id);
  const gross = Money.fromPostgres(row.gross);
  const refunds = Money.fromPostgres(row.refunds);
  const fee = Money.fromPostgres(row.fee);
  const tokenReimbursement = Money.fromPostgres(row.tokenReimbursement);
  const tokenCounts = row.tokenCounts.map(({ programId, taken, handedIn }) => ({
    programId,
    taken: Money.fromPostgres(taken),
    handedIn: Money.fromPostgres(handedIn),
  }));
  return {
    event,
    vendor,
    gross,
    refunds,
    net: gross.minus(refunds),
    reported: row.reported === null ? null : Money.fromPostgres(row.reported),
    terms: termsOf(vendor.id) ?? termsOf(null) ?? null,
    fee,
    tokenCounts,
    plainTokens: tokenReimbursement.minus(Money.sum(tokenCounts.map(({ handedIn }) => handedIn))),
    tokenReimbursement,
    tokensHeld: Money.fromPostgres(row.tokensHeld),
    balance: tokenReimbursement.minus(fee),
    closedAt: row.closedAt,
  };
}
