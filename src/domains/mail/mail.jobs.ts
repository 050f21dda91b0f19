import sql from 'sql-template-tag';
import { decrypt, WRONG_KEY } from '../../platform/config/secret.js';
import { transaction, type Context } from '../../platform/context.js';
import { disableTimeouts } from '../../platform/database/timeouts.js';
import { storableMessageOf } from '../../platform/errors.js';
import { selectIds } from '../../platform/database/select-ids.js';
import type { Job } from '../../platform/jobs/job.js';
import { isPermanentRefusal, sendMessage } from '../../platform/mail/smtp.js';
import { writeRecord } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { mails, MailStatus, type Mail } from './mail.entity.js';

const KEPT_DAYS = 30;

export function sendsMail({ config }: Context): boolean {
  return config.mail !== undefined;
}

export function hideAddress({ isPrivate, recipient }: Mail, text: string): string {
  return isPrivate ? text.replaceAll(recipient, () => recipient.replace(/^.*@/, '…@')) : text;
}

export const deliverMail: Job = {
  name: 'deliver-mail',
  isWanted: sendsMail,

  async run(outer, id) {
    const mail = await transaction(outer, (context) => attempt(context, id));
    if (mail?.status === MailStatus.WAITING) throw new Error(nonNull(mail.error));
  },

  findDue(context) {
    return selectIds(
      context,
      sql`
      WITH erased AS (
        DELETE FROM mails WHERE status <> 'WAITING' AND updated_at < ${context.clock()}::timestamptz - make_interval(days => ${KEPT_DAYS})
      )
      SELECT id FROM mails WHERE status = 'WAITING' ORDER BY id`,
    );
  },
};

/** Its row stays locked while it is sent, so no other node sends it too. A crash frees the lock. */
async function attempt(context: Context, id: string): Promise<Mail | undefined> {
  const { columns } = mails.metadata(context);
  const [mail] = await mails.read(
    context,
    sql`SELECT ${columns} FROM mails WHERE id = ${id} AND status = 'WAITING' FOR UPDATE SKIP LOCKED`,
  );
  if (!mail) return undefined;
  // The mail server's own time limits end the wait.
  await disableTimeouts(context.db);
  const outcome = await send(context, mail);
  return writeRecord(context, mails, id, { ...outcome, attempts: mail.attempts + 1 });
}

async function send({ config }: Context, mail: Mail): Promise<Partial<Mail>> {
  const link = await decrypt(config, nonNull(mail.encryptedLink));
  if (link === null) return { status: MailStatus.FAILED, error: WRONG_KEY };
  const { hostname } = new URL(nonNull(config.publicUrl));
  try {
    await sendMessage(nonNull(config.mail), {
      to: mail.recipient,
      subject: mail.subject,
      text: `${mail.body}\n\n${link}\n`,
      messageId: `<${mail.id}.${mail.createdAt.getTime()}@${hostname}>`,
    });
    return { status: MailStatus.SENT, error: null, encryptedLink: null };
  } catch (error) {
    return {
      status: isPermanentRefusal(error) ? MailStatus.FAILED : MailStatus.WAITING,
      error: hideAddress(mail, storableMessageOf(error)),
    };
  }
}
