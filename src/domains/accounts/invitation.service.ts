import sql from 'sql-template-tag';
import { Access } from '../../platform/access/caller.js';
import { transaction, type Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import {
  createRecord,
  deleteRecord,
  listRecords,
  lockOwned,
  notOwned,
} from '../../platform/records/index.js';
import { requireVendor } from '../markets/index.js';
import { invitations, type Invitation } from './invitation.entity.js';
import type { Session } from './session.entity.js';
import { openSession } from './session.service.js';
import { changeAssignment } from './user.access.js';
import { currentUserId, requireByLogin } from './user.service.js';

export function inviteCashier(
  outer: Context,
  login: string,
  forVendor?: string | null,
): Promise<Invitation> {
  return transaction(outer, async (context) => {
    const vendorId = await requireVendor(context, forVendor);
    const user = await requireByLogin(context, login);
    if (user.vendorId === vendorId) {
      throw new MarketError('CONFLICT', 'login: that user already works for this vendor', 'login');
    }
    const [open] = await listRecords(
      context,
      invitations,
      sql`user_id = ${user.id} AND vendor_id = ${vendorId}`,
    );
    return (
      open ??
      createRecord(context, invitations, {
        vendorId,
        userId: user.id,
        createdById: currentUserId(context),
      })
    );
  });
}

export function acceptInvitation(outer: Context, id: string): Promise<Session> {
  return openSession(outer, async (context) => {
    const { userId, vendorId } = await lockOwned(context, invitations, id);
    if (userId !== context.caller.userId) throw notOwned(invitations, 'id');
    await deleteRecord(context, invitations, id);
    return changeAssignment(context, userId, () => ({ access: Access.CASHIER, vendorId }));
  });
}
