import { GraphQLEmailAddress } from 'graphql-scalars';
import sql from 'sql-template-tag';
import { Field, ID, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index, Unique } from 'typeorm';
import { Access, isAdmin, managedVendorId } from '../../platform/access/caller.js';
import { Allow, anyone, type AccessRule } from '../../platform/access/rules.js';
import { IdColumn, OptionalText } from '../../platform/database/columns.js';
import type { Class } from '../../platform/domain.js';
import { connectionOf, everyRow, Relation, Table } from '../../platform/records/index.js';
import { vendors } from '../markets/index.js';
import { departments, roles } from './group.entity.js';

export const selfManagerOrAdmin: AccessRule<User> = {
  who: 'that user, their manager or an admin',
  allows: ({ caller }, { id, vendorId }) =>
    isAdmin(caller) ||
    caller.userId === id ||
    (vendorId !== null && vendorId === managedVendorId(caller)),
};

@Entity('users')
@Index('users_email_key', { synchronize: false })
@Index('users_username_key', { synchronize: false })
@Index(['access', 'id'])
@Unique(['provider', 'uid'])
@Check('users_staff_check', "(access IN ('MANAGER', 'CASHIER')) = (vendor_id IS NOT NULL)")
@Allow(selfManagerOrAdmin)
@ObjectType({
  description: 'A person. All but the id, name and posts is for them, their manager and an admin.',
  simpleResolvers: true,
})
export class User {
  @Allow(anyone)
  @Field(() => ID, { description: 'Unique among users.' })
  @IdColumn()
  id!: string;

  @OptionalText('Unique, ignoring letter case.')
  username!: string | null;

  @OptionalText('Their given name.')
  firstName!: string | null;

  @OptionalText('Their family name.')
  lastName!: string | null;

  @Field(() => GraphQLEmailAddress, {
    nullable: true,
    description: 'Unique, ignoring letter case. Marketday does not verify it.',
  })
  @Column('text', { nullable: true })
  email!: string | null;

  /** Never selected with the rest of the row. */
  @Column('text', { nullable: true, select: false })
  passwordHash?: string | null;

  @OptionalText('Who signs them in, such as "facebook".')
  provider!: string | null;

  @Field(() => ID, { nullable: true, description: 'Their id at that provider.' })
  @Column('text', { nullable: true })
  uid!: string | null;

  @Field(() => Access, { nullable: true, description: 'What they may do.' })
  @Column('text')
  access!: Access;

  @Index()
  @Relation(() => vendors, {
    nullable: true,
    rule: selfManagerOrAdmin,
    description: 'Where a manager or cashier works.',
  })
  vendorId!: string | null;

  @Relation(() => departments, {
    nullable: true,
    onDelete: 'SET NULL',
    rule: selfManagerOrAdmin,
    description: 'Their department.',
  })
  departmentId!: string | null;

  @Relation(() => roles, {
    nullable: true,
    onDelete: 'SET NULL',
    rule: selfManagerOrAdmin,
    description: 'Their job title.',
  })
  roleId!: string | null;

  @Column('timestamptz')
  createdAt!: Date;

  @Column('timestamptz')
  updatedAt!: Date;
}

export const UserConnection: Class = connectionOf(User);

/** For a user whom another record names, as its author for one. */
export const users: Table<User> = new Table(User, {
  noun: 'user',
  visibleTo: everyRow,
  ownedBy: (caller, user) => caller.userId === user.id,
});

/** For looking people up and listing them: oneself, and a manager's own staff. */
export const staffDirectory: Table<User> = new Table(User, {
  noun: 'user',
  visibleTo: ({ caller }) =>
    sql`users.id = ${caller.userId} OR users.vendor_id = ${managedVendorId(caller)}`,
});
