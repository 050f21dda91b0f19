import sql, { type Sql } from 'sql-template-tag';
import { transaction, type Context } from '../../platform/context.js';
import { selectIds } from '../../platform/database/select-ids.js';
import { hasRows, type Job } from '../../platform/jobs/job.js';
import { writeRecord } from '../../platform/records/index.js';
import { addMs, DAY_MS } from '../../platform/values/time.js';
import { sendsMail } from '../mail/index.js';
import { CancelReason, pickups } from './pickup.entity.js';
import { tellBuyer } from './pickup.mail.js';
import { cancelOrder, lockPickup } from './pickup.status.js';

const KEPT_DAYS = 30;

/** For what a trigger has changed. News from before a mail server was set is left out. */
export const mailBuyers: Job = {
  name: 'mail-buyers',
  isWanted: sendsMail,
  sweepMs: 5000,
  findDue: (context) =>
    selectIds(
      context,
      sql`SELECT id FROM pickups WHERE mail_due_at > ${addMs(context.clock(), -DAY_MS)}`,
    ),
  run: (outer, id) =>
    transaction(outer, async (context) => {
      if ((await lockPickup(context, id)).pickup.mailDueAt) await tellBuyer(context, id);
    }),
};

/** An order that never ended, because its books were never closed, counts from the end of its event. */
function selectErasable({ clock }: Context): Sql {
  return sql`
    SELECT pickups.id FROM pickups JOIN events ON events.id = event_id
    WHERE pickups.name IS NOT NULL AND coalesce(ended_at, closing_of(events)) <= ${addMs(clock(), -KEPT_DAYS * DAY_MS)}`;
}

export const eraseBuyers: Job = {
  name: 'erase-buyers',
  isWanted: (context) => hasRows(context, selectErasable(context)),
  findDue: (context) => selectIds(context, selectErasable(context)),
  run: (outer, id) =>
    transaction(outer, async (context) => {
      await lockPickup(context, id);
      await cancelOrder(context, id, CancelReason.NOT_COLLECTED);
      const erased = {
        name: null,
        email: null,
        network: null,
        requestKey: null,
        fingerprint: null,
        encryptedToken: null,
      };
      await writeRecord(context, pickups, id, erased);
    }),
};
