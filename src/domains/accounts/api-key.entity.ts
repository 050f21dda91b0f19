import { GraphQLDateTime } from 'graphql-scalars';
import sql from 'sql-template-tag';
import { Field, ObjectType } from 'type-graphql';
import { Check, Column, Entity } from 'typeorm';
import { Access, managedVendorId } from '../../platform/access/caller.js';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import {
  connectionOf,
  EditableRecord,
  isOwnVendor,
  Relation,
  Table,
} from '../../platform/records/index.js';
import { vendors } from '../markets/index.js';
import { users } from './user.entity.js';

@Entity('api_keys')
@Check('api_keys_access_check', "access IN ('MANAGER', 'CASHIER')")
@Allow(anyone)
@ObjectType({
  description: "A till's or a script's way in, for one vendor.",
  simpleResolvers: true,
})
export class ApiKey extends EditableRecord {
  @Field(() => String, { description: 'What it is for, such as "North gate till".' })
  @Column('text')
  name!: string;

  @Column('text', { unique: true, select: false })
  hash?: string;

  @Field(() => Access, { description: 'MANAGER or CASHIER.' })
  @Column('text')
  access!: Access;

  @Relation(() => vendors, { onDelete: 'CASCADE', description: 'The vendor that it acts for.' })
  vendorId!: string;

  @Relation(() => users, { description: 'Who made it.' })
  createdById!: string;

  @Field(() => GraphQLDateTime, { nullable: true, description: 'When it stops working, if ever.' })
  @Column('timestamptz', { nullable: true })
  expiresAt!: Date | null;

  @Field(() => Boolean, { description: 'It was revoked, or its maker no longer runs the vendor.' })
  @Column('boolean', { default: false })
  revoked!: boolean;
}

export const ApiKeyConnection: Class = connectionOf(ApiKey);

export const apiKeys: Table<ApiKey> = new Table(ApiKey, {
  noun: 'API key',
  visibleTo: ({ caller }) =>
    sql`vendor_id = ${managedVendorId(caller)} OR 'key:' || api_keys.id = ${caller.actor}`,
  ownedBy: isOwnVendor,
});

@Allow(anyone)
@ObjectType({ description: 'An API key that was just made.', simpleResolvers: true })
export class NewApiKey {
  @Field(() => String, {
    description: 'Send it as `Authorization: Bearer TOKEN`. It is shown once.',
  })
  token!: string;

  @Field(() => ApiKey, { description: 'Its record.' })
  apiKey!: ApiKey;
}
