import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, anyone, usersOnly } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { findRecord, listRecords, type Found } from '../../platform/records/index.js';
import { Vendor, vendors } from '../markets/index.js';
import { Invitation, invitations } from './invitation.entity.js';

@Resolver(() => Invitation)
export class InvitationQueries {
  @Allow(usersOnly)
  @Query(() => [Invitation], {
    description: 'The open invitations to you, and those of a vendor that you manage.',
  })
  invitations(@Ctx() context: Context): Promise<Invitation[]> {
    return listRecords(context, invitations);
  }

  @Allow(anyone)
  @FieldResolver(() => Vendor, {
    nullable: true,
    description: 'Where they would work. Null while a private market is closed to them.',
  })
  vendor(@Ctx() context: Context, @Root() invitation: Invitation): Found<Vendor> {
    return findRecord(context, vendors, invitation.vendorId);
  }
}
