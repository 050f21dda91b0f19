import sql from 'sql-template-tag';
import { networkOf } from '../../platform/access/network.js';
import { nonNull } from '../../platform/values/collections.js';
import { transaction, type Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { pluralize, fold } from '../../platform/values/text.js';
import { hashToken } from './session.tokens.js';

const MINUTE_MS = 60_000;
const WINDOW_MS = 15 * MINUTE_MS;
const MAX_FAILURES = { account: 10, address: 50 };

/** Whether or not there is such an account. Hashed, so that what strangers type is not stored. */
export function accountSubject(email: string): string {
  return hashToken(fold(email));
}

/**
 * Runs an attempt to prove who one is, unless too many have failed. It counts as failed before it
 * starts, so that guesses sent at the same moment cannot all slip under the limit.
 */
export async function throttled<Result>(
  context: Context,
  email: string | null,
  attempt: () => Promise<Result>,
): Promise<Result> {
  const address = networkOf(context.sender.address);
  const account = email === null ? null : accountSubject(email);
  await context.db.rows(sql`DELETE FROM failed_sign_ins WHERE expires_at <= ${context.clock()}`);
  await transaction(context, async (inner) => {
    await countFailure(inner, address, MAX_FAILURES.address);
    if (account !== null) await countFailure(inner, account, MAX_FAILURES.account);
  });
  const uncountFailure = () =>
    context.db.rows(
      sql`UPDATE failed_sign_ins SET count = count - 1 WHERE subject = ${address} AND count > 0`,
    );

  const result = await attempt().catch(async (error: unknown) => {
    // A provider's outage says nothing about the caller.
    if (error instanceof MarketError && error.code === 'UNAVAILABLE') await uncountFailure();
    throw error;
  });
  await uncountFailure();
  if (account !== null) await clearFailures(context, account);
  return result;
}

export async function clearFailures({ db }: Context, subject: string): Promise<void> {
  await db.rows(sql`DELETE FROM failed_sign_ins WHERE subject = ${subject}`);
}

async function countFailure({ db, clock }: Context, subject: string, limit: number): Promise<void> {
  const now = clock().getTime();
  const [row] = await db.rows<{ count: number; expiresAt: Date }>(sql`
    INSERT INTO failed_sign_ins (subject, count, expires_at) VALUES (${subject}, 1, ${new Date(now + WINDOW_MS)})
    ON CONFLICT (subject) DO UPDATE SET count = failed_sign_ins.count + 1
    RETURNING count, expires_at AS "expiresAt"`);
  const { count, expiresAt } = nonNull(row);
  if (count <= limit) return;
  const wait = pluralize(Math.ceil((expiresAt.getTime() - now) / MINUTE_MS), 'minute');
  throw new MarketError('LIMIT_EXCEEDED', `Too many failed attempts: try again in ${wait}`);
}
