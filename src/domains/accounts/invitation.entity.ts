import sql from 'sql-template-tag';
import { ObjectType } from 'type-graphql';
import { Entity, Unique } from 'typeorm';
import { managedVendorId } from '../../platform/access/caller.js';
import { Allow, anyone } from '../../platform/access/rules.js';
import { Reference } from '../../platform/database/columns.js';
import { EditableRecord, Relation, Table } from '../../platform/records/index.js';
import { Vendor } from '../markets/index.js';
import { users } from './user.entity.js';

@Entity('invitations')
@Unique(['userId', 'vendorId'])
@Allow(anyone)
@ObjectType({
  description: 'An offer to work as a cashier. Nothing changes until the person accepts it.',
  simpleResolvers: true,
})
export class Invitation extends EditableRecord {
  @Reference(() => Vendor, { onDelete: 'CASCADE' })
  vendorId!: string;

  @Relation(() => users, { description: 'Who is invited.' })
  userId!: string;

  @Relation(() => users, { description: 'Who invited them.' })
  createdById!: string;
}

export const invitations: Table<Invitation> = new Table(Invitation, {
  noun: 'invitation',
  visibleTo: ({ caller }) =>
    sql`user_id = ${caller.userId} OR vendor_id = ${managedVendorId(caller)}`,
  ownedBy: (caller, { userId, vendorId }) =>
    userId === caller.userId || vendorId === managedVendorId(caller),
});
