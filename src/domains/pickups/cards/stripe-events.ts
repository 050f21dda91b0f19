import sql from 'sql-template-tag';
import { decrypt } from '../../../platform/config/secret.js';
import { transaction, withFullAccess, type Context } from '../../../platform/context.js';
import { badInput } from '../../../platform/errors.js';
import { selectIds } from '../../../platform/database/select-ids.js';
import { enqueue } from '../../../platform/jobs/queue.js';
import { findRecord } from '../../../platform/records/index.js';
import { stripeAccounts } from './card.entity.js';
import { settleCardPayments } from './card.jobs.js';
import { loadStripe } from './stripe.js';

const TOLERANCE_SECONDS = 300;

/** Nothing that it says is believed. It only makes the job ask Stripe sooner. */
export async function receiveStripeEvent(
  outer: Context,
  vendorId: string,
  body: Buffer,
  signature: string,
): Promise<void> {
  const sessionId = await verifiedSessionId(withFullAccess(outer), vendorId, body, signature);
  if (sessionId === undefined) return;
  await transaction(outer, async (context) => {
    const ids = await selectIds(
      context,
      sql`
      UPDATE card_payments SET retry_at = NULL WHERE session_id = ${sessionId} AND vendor_id = ${vendorId} AND status = 'OPEN' RETURNING id`,
    );
    await enqueue(context, settleCardPayments, ids);
  });
}

async function verifiedSessionId(
  context: Context,
  vendorId: string,
  body: Buffer,
  signature: string,
): Promise<string | undefined> {
  const refusal = badInput('Stripe-Signature', "does not match this vendor's signing secret");
  const stored = (await findRecord(context, stripeAccounts, vendorId))?.encryptedSigningSecret;
  const secret = stored && (await decrypt(context.config, stored));
  if (!secret) throw refusal;
  const { webhooks } = await loadStripe();
  try {
    const { data } = webhooks.constructEvent(
      body,
      signature,
      secret,
      TOLERANCE_SECONDS,
      undefined,
      context.clock().getTime(),
    );
    return data.object.object === 'checkout.session' ? data.object.id : undefined;
  } catch {
    throw refusal;
  }
}
