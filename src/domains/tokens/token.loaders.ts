import sql, { type Sql } from 'sql-template-tag';
import { loadBy } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import {
  allOf,
  assertDateOrPeriod,
  byId,
  byPeriod,
  childrenLoader,
} from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { tokenEntries, type TokenEntry, type TokenReportLine } from './token.entity.js';
import type { TokenReportArgs } from './token.inputs.js';

/** What an entry adds to the tokens that are out. */
const OWED = sql`CASE kind WHEN 'HAND_IN' THEN -amount ELSE amount END`;

const voidsOfEntry = childrenLoader(tokenEntries, 'voidedId');

export async function isVoided(context: Context, { id }: TokenEntry): Promise<boolean> {
  return (await voidsOfEntry(context, id)).length > 0;
}

export async function outstandingOf(context: Context, programId: string): Promise<Money> {
  const outstanding = await loadBy(context, ['outstanding tokens'], programId, async (ids) => {
    const rows = await context.db.rows<{ id: string; owed: string }>(sql`
      SELECT program_id AS id, sum(${OWED}) AS owed FROM token_entries WHERE program_id = ANY(${ids}) GROUP BY 1`);
    return new Map(rows.map(({ id, owed }) => [id, Money.fromPostgres(owed)]));
  });
  return outstanding ?? Money.ZERO;
}

/** A line for each program that is in use, or has entries up to the period's end. */
export async function readTokenReport(
  { db }: Context,
  { date, period, marketId, eventId }: TokenReportArgs,
): Promise<TokenReportLine[]> {
  assertDateOrPeriod({ date, period });
  const dates = date == null ? (period ?? {}) : { from: date, to: date };
  const isDuring = byPeriod('business_date')(dates, 'period');
  const inScope = allOf([
    byPeriod('business_date')({ to: dates.to }, 'period'),
    marketId == null ? null : byId('market_id')(marketId, 'marketId'),
    eventId == null ? null : byId('event_id')(eventId, 'eventId'),
  ]);
  const sumDuring = (kind: string): Sql =>
    sql`coalesce(sum(amount) FILTER (WHERE kind = ${kind} AND ${isDuring}), 0)`;

  const rows = await db.rows<Record<keyof TokenReportLine, string>>(sql`
    SELECT token_programs.id AS "programId",
      coalesce(sum(${OWED}) FILTER (WHERE NOT (${isDuring})), 0) AS "outstandingBefore",
      coalesce(sum(sign(amount::numeric)) FILTER (WHERE kind <> 'HAND_IN' AND ${isDuring}), 0) AS issues,
      ${sumDuring('ISSUE')} AS issued, ${sumDuring('MATCH')} AS matched, ${sumDuring('HAND_IN')} AS redeemed,
      coalesce(sum(${OWED}), 0) AS outstanding
    FROM token_programs LEFT JOIN (
      SELECT token_entries.* FROM token_entries JOIN events ON events.id = event_id WHERE ${inScope}
    ) AS entries ON program_id = token_programs.id
    GROUP BY 1 HAVING NOT archived OR count(entries.id) > 0 ORDER BY 1`);
  return rows.map((row) => ({
    programId: row.programId,
    outstandingBefore: Money.fromPostgres(row.outstandingBefore),
    issues: Number(row.issues),
    issued: Money.fromPostgres(row.issued),
    matched: Money.fromPostgres(row.matched),
    redeemed: Money.fromPostgres(row.redeemed),
    outstanding: Money.fromPostgres(row.outstanding),
  }));
}
