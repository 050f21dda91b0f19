import { Arg, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import { Allow, managerUsersOnly, usersOnly } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { deleteRecord, IdArg } from '../../platform/records/index.js';
import { Invitation, invitations } from './invitation.entity.js';
import { acceptInvitation, inviteCashier } from './invitation.service.js';
import { Session } from './session.entity.js';

@Resolver()
export class InvitationMutations {
  @Allow(managerUsersOnly)
  @Mutation(() => Invitation, {
    description: 'Invites a user to be a cashier. Inviting them again changes nothing.',
  })
  inviteCashier(
    @Ctx() context: Context,
    @Arg('login', () => String, { description: 'Their email address or username.' }) login: string,
    @Arg('vendorId', () => ID, { nullable: true, description: 'Your own vendor unless given.' })
    vendorId?: string | null,
  ): Promise<Invitation> {
    return inviteCashier(context, login, vendorId);
  }

  @Allow(usersOnly)
  @Mutation(() => Session, {
    description:
      "Makes you that vendor's cashier, in place of any access you had. It ends your sessions, and returns a new one.",
  })
  acceptInvitation(@Ctx() context: Context, @IdArg() id: string): Promise<Session> {
    return acceptInvitation(context, id);
  }

  @Allow(usersOnly)
  @Mutation(() => ID, { description: 'Declines an invitation, or withdraws it.' })
  deleteInvitation(@Ctx() context: Context, @IdArg() id: string): Promise<string> {
    return deleteRecord(context, invitations, id);
  }
}
