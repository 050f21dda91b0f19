// Brings each card payment in step with Stripe. It asks Stripe for the facts each time, so a webhook
// that is late, doubled or lost changes nothing, and a crash between two steps loses nothing.
import sql, { type Sql } from 'sql-template-tag';
import type Stripe from 'stripe';
import { transaction, type Context } from '../../../platform/context.js';
import { storableMessageOf } from '../../../platform/errors.js';
import { selectIds } from '../../../platform/database/select-ids.js';
import { hasRows, type Job } from '../../../platform/jobs/job.js';
import { getRecord, selectByIds, writeRecord } from '../../../platform/records/index.js';
import { nonNull } from '../../../platform/values/collections.js';
import { Money } from '../../../platform/values/money.js';
import { addMs, DAY_MS, HOUR_MS, MINUTE_MS } from '../../../platform/values/time.js';
import { orders, OrderStatus } from '../../orders/index.js';
import { CancelReason } from '../pickup.entity.js';
import { tellBuyer } from '../pickup.mail.js';
import { cancelOrder, lockPickup, setStatus } from '../pickup.status.js';
import { cardPayments, CardPaymentStatus, IS_UNSETTLED, type CardPayment } from './card.entity.js';
import { refundCard } from './refund.service.js';
import { stripeOf } from './stripe.js';

const { OPEN, PAID, UNPAID } = CardPaymentStatus;

export const POLL_MS = 3000;
const HOLD_MS = 15 * MINUTE_MS;
/** After a failure, and after a node died in the middle. */
const RETRY_MS = 30_000;
const LONGEST_WAIT_MS = 6 * HOUR_MS;

const IS_WATCHED = sql`(${IS_UNSETTLED} OR watch_until IS NOT NULL)`;

function isDue({ clock }: Context): Sql {
  return sql`${IS_WATCHED} AND coalesce(retry_at <= ${clock()}, true)`;
}

export const settleCardPayments: Job = {
  name: 'settle-card-payments',
  isWanted: (context) =>
    hasRows(
      context,
      sql`SELECT FROM stripe_accounts UNION ALL SELECT FROM card_payments WHERE ${IS_WATCHED}`,
    ),
  sweepMs: 1000,
  concurrency: 8,
  findDue: (context) =>
    selectIds(context, sql`SELECT id FROM card_payments WHERE ${isDue(context)}`),

  async run(context, id) {
    const { db } = context;
    const now = context.clock();
    const claimed = await db.rows(sql`
      UPDATE card_payments SET retry_at = ${addMs(now, RETRY_MS)}, watch_until = CASE WHEN watch_until > ${now} THEN watch_until END
      WHERE id = ${id} AND ${isDue(context)} RETURNING id`);
    if (claimed.length === 0) return;
    const payment = await getRecord(context, cardPayments, id);
    const { placedAt } = await getRecord(context, orders, id);
    try {
      await (payment.status === OPEN
        ? checkSession(context, payment)
        : refundCard(context, payment));
      // A refund that fell due meanwhile does not wait.
      await db.rows(sql`
        UPDATE card_payments SET error = NULL, failing_since = NULL, retry_at = CASE
          WHEN status = 'OPEN' THEN ${nextTime(now, placedAt, POLL_MS)}::timestamptz
          WHEN NOT ${IS_UNSETTLED} THEN ${addMs(now, DAY_MS)} END
        WHERE id = ${id}`);
    } catch (error) {
      const failingSince = payment.failingSince ?? now;
      await writeRecord(context, cardPayments, id, {
        error: storableMessageOf(error),
        failingSince,
        retryAt: nextTime(now, failingSince, RETRY_MS),
      });
    }
  },
};

/** Stripe limits an account's reads, so the wait grows with the time that has passed. */
function nextTime(now: Date, since: Date, shortestMs: number): Date {
  const wait = (now.getTime() - since.getTime()) / 30;
  return addMs(now, Math.min(Math.max(wait, shortestMs), LONGEST_WAIT_MS));
}

/** Stripe is asked first, so that a payment in the last second counts. The hold ends without it too. */
async function checkSession(
  context: Context,
  { id, vendorId, sessionId }: CardPayment,
): Promise<void> {
  const { status, placedAt } = await getRecord(context, orders, id);
  const isOver = status === OrderStatus.CANCELLED || context.clock() >= addMs(placedAt, HOLD_MS);
  if (sessionId === null) {
    if (isOver) await recordUnpaid(context, id, sql`session_id IS NULL`);
    return;
  }
  try {
    const session = await readSession(await stripeOf(context, vendorId), sessionId, isOver);
    if (session.payment_status === 'paid')
      await recordPaid(context, id, session.payment_intent as string);
    else if (session.status === 'expired') await recordUnpaid(context, id, sql`TRUE`);
  } finally {
    if (isOver) await transaction(context, (inner) => cancelIfUnpaid(inner, id));
  }
}

async function readSession(
  stripe: Stripe,
  id: string,
  isOver: boolean,
): Promise<Stripe.Checkout.Session> {
  const { sessions } = stripe.checkout;
  const session = await sessions.retrieve(id);
  if (!isOver || session.status !== 'open') return session;
  return sessions.expire(id).catch(async (error: unknown) => {
    // The buyer may have paid just now.
    const again = await sessions.retrieve(id);
    if (again.status === 'open') throw error;
    return again;
  });
}

async function cancelIfUnpaid(context: Context, id: string): Promise<void> {
  const { order } = await lockPickup(context, id);
  if (order.status === OrderStatus.AWAITING_PAYMENT)
    await cancelOrder(context, id, CancelReason.UNPAID);
}

function recordUnpaid(outer: Context, id: string, isStillSo: Sql): Promise<void> {
  return transaction(outer, async (context) => {
    await cancelIfUnpaid(context, id);
    await context.db.rows(
      sql`UPDATE card_payments SET status = ${UNPAID}, url = NULL WHERE id = ${id} AND status = ${OPEN} AND ${isStillSo}`,
    );
  });
}

/** A payment for an order that is already cancelled is due back whole. */
function recordPaid(outer: Context, id: string, paymentIntent: string): Promise<void> {
  return transaction(outer, async (context) => {
    const { order } = await lockPickup(context, id);
    const { status, amount } = nonNull((await selectByIds(context, cardPayments, [id])).get(id));
    if (status === PAID) return;
    const isLate = order.status === OrderStatus.CANCELLED;
    await writeRecord(context, cardPayments, id, {
      status: PAID,
      paymentIntent,
      url: null,
      refundDue: isLate ? amount : Money.ZERO,
    });
    if (!isLate) await setStatus(context, id, OrderStatus.PLACED);
    await tellBuyer(context, id);
  });
}
