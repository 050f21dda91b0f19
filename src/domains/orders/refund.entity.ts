import { GraphQLDateTime } from 'graphql-scalars';
import sql from 'sql-template-tag';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import {
  IdColumn,
  JsonListColumn,
  MoneyColumn,
  MoneyField,
  Reference,
} from '../../platform/database/columns.js';
import { Relation, Table } from '../../platform/records/index.js';
import type { Money } from '../../platform/values/money.js';
import { orderLines, readLineTax, type LineTax } from './order-line.entity.js';
import { orderChildPolicy, orders } from './order.entity.js';

@Entity('refunds')
@Allow(anyone)
@ObjectType({
  description: 'Money that went back to the buyer of an order. Its amounts are above zero.',
  simpleResolvers: true,
})
export class Refund {
  @Field(() => ID, { description: 'Unique among refunds.' })
  @IdColumn()
  id!: string;

  @Index()
  @Relation(() => orders, { description: 'The order.' })
  orderId!: string;

  @MoneyField("All that went back: the lines' totals, the tip and the rounding.")
  amount!: Money;

  @MoneyColumn()
  discount!: Money;

  @MoneyField('The tax in the amount.')
  tax!: Money;

  @MoneyField('The tip in the amount.')
  tip!: Money;

  @MoneyField('The cash rounding in the amount. This alone can be below zero.')
  rounding!: Money;

  @Field(() => GraphQLDateTime, { description: 'When it was made.' })
  @Column('timestamptz')
  refundedAt!: Date;

  @Column('date')
  businessDate!: string;

  @Column('text')
  actor!: string;
}

export const refunds: Table<Refund> = new Table(Refund, orderChildPolicy('refund'));

@Entity('refund_lines')
@Allow(anyone)
@ObjectType({ description: 'Units of one line that were refunded.', simpleResolvers: true })
export class RefundLine {
  @IdColumn()
  id!: string;

  @Index()
  @Reference(() => Refund)
  refundId!: string;

  @Index()
  @Relation(() => orderLines, { description: 'The line.' })
  orderLineId!: string;

  @Field(() => Int, { description: 'How many of its units.' })
  @Column('integer')
  quantity!: number;

  @MoneyColumn()
  discount!: Money;

  @MoneyField('The tax in the total.')
  tax!: Money;

  @MoneyField('What went back for them.')
  total!: Money;

  /** In the order of the line's own. */
  @JsonListColumn(readLineTax)
  taxes!: LineTax[];
}

export const refundLines: Table<RefundLine> = new Table(RefundLine, {
  noun: 'refund line',
  visibleTo: (context) =>
    sql`(SELECT ${refunds.visibleTo(context)} FROM refunds WHERE refunds.id = refund_id)`,
});
