import { GraphQLDateTime } from 'graphql-scalars';
import { Field, ObjectType, registerEnumType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { IdColumn, Reference } from '../../platform/database/columns.js';
import { Relation, Table } from '../../platform/records/index.js';
import { Event } from '../events/index.js';
import { orderChildPolicy, orders } from './order.entity.js';

export enum FlagReason {
  UNKNOWN_PRICE = 'UNKNOWN_PRICE',
  TRUCK_ABSENT = 'TRUCK_ABSENT',
  LARGE_TIP_OR_TAX = 'LARGE_TIP_OR_TAX',
}

registerEnumType(FlagReason, {
  name: 'FlagReason',
  description: 'Why an offline order looks wrong.',
  valuesConfig: {
    UNKNOWN_PRICE: { description: 'It has a price that its item or modifier never had.' },
    TRUCK_ABSENT: { description: 'The truck was not at the event at its time.' },
    LARGE_TIP_OR_TAX: {
      description:
        'It was paid with tokens of no program, and its tip and tax are more than half of it.',
    },
  },
});

@Entity('order_flags')
@Allow(anyone)
@ObjectType({
  description:
    'An offline order that looks wrong. It counts in revenue, net and fee. Only its token reimbursement waits for an admin.',
  simpleResolvers: true,
})
export class OrderFlag {
  @IdColumn()
  id!: string;

  @Index({ unique: true })
  @Relation(() => orders, { description: 'The order.' })
  orderId!: string;

  @Index()
  @Reference(() => Event)
  eventId!: string;

  @Field(() => [FlagReason], { description: 'Why it was flagged.' })
  @Column('text', { array: true })
  reasons!: FlagReason[];

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether its tokens are reimbursed. Null until an admin has said.',
  })
  @Column('boolean', { nullable: true })
  approved!: boolean | null;

  @Field(() => GraphQLDateTime, { nullable: true, description: 'When an admin last said.' })
  @Column('timestamptz', { nullable: true })
  reviewedAt!: Date | null;

  @Column('text', { nullable: true })
  reviewedBy!: string | null;
}

export const orderFlags: Table<OrderFlag> = new Table(OrderFlag, orderChildPolicy('flag'));
