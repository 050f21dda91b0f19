import { randomBytes } from 'node:crypto';
import sql from 'sql-template-tag';
import { z } from 'zod';
import { encrypt } from '../../platform/config/secret.js';
import { transaction, type Context } from '../../platform/context.js';
import { badInput, MarketError } from '../../platform/errors.js';
import { enqueue, queueOf } from '../../platform/jobs/queue.js';
import {
  byId,
  byValue,
  filteredList,
  insertRecord,
  listRecords,
  requireRecord,
  updateRecord,
  writeRecord,
  type Lister,
} from '../../platform/records/index.js';
import { listOf, text, validate } from '../../platform/values/validation.js';
import {
  TOPICS,
  webhookMessages,
  WebhookMessageStatus,
  webhooks,
  type NewWebhook,
  type Webhook,
  type WebhookMessage,
} from './webhook.entity.js';
import type {
  CreateWebhookInput,
  UpdateWebhookInput,
  WebhookMessageFilter,
} from './webhook.inputs.js';
import { deliverWebhooks } from './webhook.jobs.js';
import { isKnownToBePrivate, PRIVATE_ADDRESS } from './webhook.address.js';

/** Each makes a row for every sale. */
const MAX_WEBHOOKS = 10;

const webhookRules = z.object({
  url: text(2000).refine(
    (url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url),
    'must look like https://example.com/hook',
  ),
  topics: listOf(z.enum(TOPICS, `must each be one of ${TOPICS.join(', ')}`), 100)
    .min(1, 'must name at least one topic')
    .transform((given) => [...new Set(given)]),
});

export const listMessages: Lister<WebhookMessage, WebhookMessageFilter> = filteredList(
  webhookMessages,
  {
    webhookId: byId('webhook_id'),
    status: byValue('status'),
  },
);

export async function createWebhook(
  outer: Context,
  input: CreateWebhookInput,
): Promise<NewWebhook> {
  const {
    config,
    caller: { vendorId, actor },
  } = outer;
  const { url, topics } = validate(webhookRules, input);
  if (isKnownToBePrivate(url, config.webhookAllow)) throw badInput('url', PRIVATE_ADDRESS);
  await queueOf(outer).wake(deliverWebhooks);

  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const encryptedSecret = await encrypt(config, secret);
  return transaction(outer, async (context) => {
    const own = await listRecords(
      context,
      webhooks,
      sql`vendor_id IS NOT DISTINCT FROM ${vendorId}`,
    );
    if (own.length >= MAX_WEBHOOKS)
      throw new MarketError(
        'LIMIT_EXCEEDED',
        `You have ${MAX_WEBHOOKS} webhooks: delete one first`,
      );
    const { id } = await insertRecord(context, webhooks, {
      url,
      topics,
      vendorId,
      actor,
      encryptedSecret,
    });
    return { id, secret };
  });
}

/** Whoever changes it becomes its maker, so that nobody can redirect a colleague's and then leave. */
export function updateWebhook(
  context: Context,
  id: string,
  input: UpdateWebhookInput,
): Promise<Webhook> {
  const { url, topics } = validate(webhookRules.partial(), input);
  if (url && isKnownToBePrivate(url, context.config.webhookAllow))
    throw badInput('url', PRIVATE_ADDRESS);
  return updateRecord(context, webhooks, id, { url, topics, actor: context.caller.actor });
}

export function resendMessage(outer: Context, id: string): Promise<WebhookMessage> {
  return transaction(outer, async (context) => {
    const { webhookId } = await requireRecord(context, webhookMessages, {
      id,
      field: 'id',
      lock: 'NO KEY UPDATE',
    });
    await enqueue(context, deliverWebhooks, [webhookId]);
    return writeRecord(context, webhookMessages, id, {
      status: WebhookMessageStatus.WAITING,
      attempts: 0,
      retryAt: null,
    });
  });
}
