import sql, { type Sql } from 'sql-template-tag';
import { decrypt, WRONG_KEY } from '../../platform/config/secret.js';
import { transaction, type Context } from '../../platform/context.js';
import { storableMessageOf } from '../../platform/errors.js';
import { selectIds } from '../../platform/database/select-ids.js';
import { hasRows, type Job } from '../../platform/jobs/job.js';
import { findRecord } from '../../platform/records/index.js';
import { addMs } from '../../platform/values/time.js';
import { bodyOf } from './webhook.bodies.js';
import {
  WebhookMessage,
  webhookMessages,
  WebhookMessageStatus,
  webhooks,
  type Webhook,
} from './webhook.entity.js';

const { DELIVERED, FAILED, WAITING } = WebhookMessageStatus;

/** Before each further attempt. They add up to a little over a day. */
const WAIT_SECONDS = [5, 30, 120, 600, 1800, 3600, 7200, 14_400, 28_800, 32_400];

const MESSAGES_AT_ONCE = 10;
const MAX_ROUNDS = 50;
/** Longer than one round can take. After it, another node takes over from one that died. */
const BUSY_MS = 15_000;

function isDue({ clock }: Context): Sql {
  return sql`status = 'WAITING' AND coalesce(retry_at <= ${clock()}, true)`;
}

function isFree({ clock }: Context): Sql {
  return sql`coalesce(busy_until <= ${clock()}, true)`;
}

/** One job is one webhook's messages, so an address that hangs delays only its own. */
export const deliverWebhooks: Job = {
  name: 'deliver-webhooks',
  isWanted: (context) => hasRows(context, sql`SELECT FROM webhooks`),
  sweepMs: 1000,
  concurrency: 16,
  findDue: (context) =>
    selectIds(
      context,
      sql`
      SELECT id FROM webhooks WHERE ${isFree(context)}
        AND EXISTS (SELECT FROM webhook_messages WHERE webhook_id = webhooks.id AND ${isDue(context)})`,
    ),

  async run(context, id) {
    const { db, clock } = context;
    const keepBusy = (where: Sql) =>
      db.rows(
        sql`UPDATE webhooks SET busy_until = ${addMs(clock(), BUSY_MS)} WHERE id = ${id} AND ${where} RETURNING id`,
      );
    await deleteIfOrphaned(context, id);
    const webhook = await findRecord(context, webhooks, id);
    if (!webhook || (await keepBusy(isFree(context))).length === 0) return;
    try {
      for (let round = 0; round < MAX_ROUNDS && (await sendRound(context, webhook)); round++)
        await keepBusy(sql`TRUE`);
      await eraseOldMessages(context, id);
    } finally {
      await db.rows(sql`UPDATE webhooks SET busy_until = NULL WHERE id = ${id}`);
    }
  },
};

/** A manager who has left must not go on hearing of each sale. */
async function deleteIfOrphaned(context: Context, id: string): Promise<void> {
  const deletion = sql`
    DELETE FROM webhooks WHERE id = ${id} AND NOT EXISTS (
      SELECT FROM users WHERE 'user:' || users.id = actor
        AND (access = 'ADMIN' OR (access = 'MANAGER' AND users.vendor_id = webhooks.vendor_id))
      UNION ALL
      SELECT FROM api_keys WHERE 'key:' || api_keys.id = actor AND NOT revoked AND coalesce(expires_at > ${context.clock()}, true))`;
  // A transaction tells the audit log who it was.
  await transaction(context, ({ db }) => db.rows(deletion));
}

async function eraseOldMessages({ db }: Context, id: string): Promise<void> {
  // Ids grow with time, so only the oldest need a look.
  await db.rows(sql`
    DELETE FROM webhook_messages WHERE status <> 'WAITING' AND created_at < now() - interval '30 days'
      AND id IN (SELECT id FROM webhook_messages WHERE webhook_id = ${id} ORDER BY id LIMIT ${2 * MESSAGES_AT_ONCE * MAX_ROUNDS})`);
}

/** Returns whether to go on: there may be more, and the address is taking them. */
async function sendRound(context: Context, webhook: Webhook): Promise<boolean> {
  const { columns } = webhookMessages.metadata(context);
  const due = await webhookMessages.read(
    context,
    sql`SELECT ${columns} FROM webhook_messages WHERE webhook_id = ${webhook.id} AND ${isDue(context)} ORDER BY id LIMIT ${MESSAGES_AT_ONCE}`,
  );
  const delivered = await Promise.all(due.map((message) => attempt(context, webhook, message)));
  return due.length === MESSAGES_AT_ONCE && delivered.includes(true);
}

async function attempt(
  context: Context,
  webhook: Webhook,
  message: WebhookMessage,
): Promise<boolean> {
  const body = message.body ?? (await bodyOf(context, message));
  const error = await send(context, webhook, message.messageId, body).then(
    () => null,
    storableMessageOf,
  );
  const wait = error === null ? undefined : WAIT_SECONDS[message.attempts];
  const failure = wait === undefined ? FAILED : WAITING;
  await context.db.manager.update(WebhookMessage, message.id, {
    body,
    error,
    status: error === null ? DELIVERED : failure,
    attempts: message.attempts + 1,
    retryAt: wait === undefined ? null : addMs(context.clock(), 1000 * wait),
  });
  return error === null;
}

async function send(
  { config, clock }: Context,
  { url, encryptedSecret }: Webhook,
  messageId: string,
  body: string,
): Promise<void> {
  // Loaded here, so that the server starts sooner.
  const { Webhook: Signer } = await import('standardwebhooks');
  const { post } = await import('./webhook.post.js');
  const secret = await decrypt(config, encryptedSecret);
  if (secret === null) throw new Error(`The secret cannot be read. ${WRONG_KEY}`);
  const now = clock();
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Marketday',
    'webhook-id': messageId,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(secret).sign(messageId, now, body),
  };
  const status = await post({ url, headers, body, allowed: config.webhookAllow });
  if (status < 200 || status > 299) throw new Error(`It answered with the status ${status}`);
}
