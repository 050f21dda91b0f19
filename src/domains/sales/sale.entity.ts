import { GraphQLDateTime, GraphQLLocalDate } from 'graphql-scalars';
import { Field, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { IdColumn, MoneyColumn } from '../../platform/database/columns.js';
import type { Class } from '../../platform/domain.js';
import { Money } from '../../platform/values/money.js';
import {
  connectionOf,
  isOneOf,
  LedgerRelation,
  Relation,
  Table,
} from '../../platform/records/index.js';
import { vendorIdsOf } from '../../platform/access/caller.js';
import { items } from '../catalog/index.js';
import { events } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { markets, vendors } from '../markets/index.js';

export enum Tender {
  CASH = 'CASH',
  CARD = 'CARD',
  TOKEN = 'TOKEN',
  OTHER = 'OTHER',
}

registerEnumType(Tender, {
  name: 'Tender',
  description: 'How a sale was paid.',
  valuesConfig: {
    CASH: { description: 'Notes and coins.' },
    CARD: { description: 'A card, charged elsewhere.' },
    TOKEN: {
      description:
        "The market's own scrip, SNAP tokens among them. The organizer pays it back to the vendor.",
    },
    OTHER: { description: 'Anything else, or not known.' },
  },
});

export enum SaleKind {
  SALE = 'SALE',
  REFUND = 'REFUND',
  CORRECTION = 'CORRECTION',
}

registerEnumType(SaleKind, {
  name: 'SaleKind',
  description: 'What an entry of the revenue ledger does.',
  valuesConfig: {
    SALE: { description: 'Something was sold.' },
    REFUND: { description: 'Money went back to the buyer.' },
    CORRECTION: { description: 'Takes an earlier entry back whole, as if it had never been.' },
  },
});

@Entity('sales')
@Index(['businessDate', 'id'])
@Index(['marketId', 'id'], { where: 'market_id IS NOT NULL' })
@Index(['vendorId', 'id'])
@Index(['itemId', 'id'])
@Index(['eventId', 'id'], { where: 'event_id IS NOT NULL' })
@Index(['eventId', 'vendorId'], { where: "kind = 'REFUND'" })
@Allow(anyone)
@ObjectType({
  description: 'One entry of the revenue ledger, which only grows. It is private to its vendor.',
  simpleResolvers: true,
})
export class Sale {
  @Field(() => ID, { description: 'Unique among sales.' })
  @IdColumn()
  id!: string;

  @Field(() => SaleKind, { description: 'A sale, or what takes one back.' })
  @Column('text')
  kind!: SaleKind;

  @Field(() => Money, {
    description:
      'What all its units earned, after discounts and without tax or tip. Below zero for a refund or a correction. Undoing an imported refund posts a refund above zero.',
  })
  @MoneyColumn()
  amount!: Money;

  @Field(() => Int, { description: 'How many units.' })
  @Column('integer')
  quantity!: number;

  @Field(() => GraphQLDateTime, { description: 'When it was made.' })
  @Column('timestamptz')
  purchaseTime!: Date;

  @Field(() => GraphQLLocalDate, {
    description: 'The local date where it was made, fixed when it is recorded. Reports go by this.',
  })
  @Column('date')
  businessDate!: string;

  @Field(() => Tender, {
    description: 'How it was paid. With split payments, the tender that paid most.',
  })
  @Column('text')
  tender!: Tender;

  @LedgerRelation(() => vendors, { nullable: true, description: 'Who earned it.' })
  vendorId!: string | null;

  @LedgerRelation(() => items, { nullable: true, description: 'What was sold.' })
  itemId!: string | null;

  @LedgerRelation(() => foodTrucks, { nullable: true, description: 'The truck that it came from.' })
  foodTruckId!: string | null;

  @LedgerRelation(() => events, { nullable: true, description: 'Where it was made.' })
  eventId!: string | null;

  @LedgerRelation(() => markets, {
    nullable: true,
    description: "Its event's market at the time, else its vendor's home.",
  })
  marketId!: string | null;

  @Index({ where: 'original_id IS NOT NULL' })
  @Relation(() => sales, {
    nullable: true,
    description: 'The sale that a refund or a correction takes back.',
  })
  originalId!: string | null;

  @Index({ where: 'invoice_id IS NOT NULL' })
  @Column('bigint', { nullable: true })
  invoiceId!: string | null;

  @Column('bigint', { nullable: true })
  invoiceItemId!: string | null;

  @Index({ where: 'order_id IS NOT NULL' })
  @Column('bigint', { nullable: true })
  orderId!: string | null;

  @Column('bigint', { nullable: true })
  orderLineId!: string | null;

  /** Its counterpart in the stock ledger. */
  @Column('bigint', { nullable: true })
  movementId!: string | null;

  @Column('text')
  actor!: string;

  /** Stands for the row of a file that it came from. */
  @Index({ where: 'import_key IS NOT NULL' })
  @Column('uuid', { nullable: true, select: false })
  importKey?: string | null;
}

export const SaleConnection: Class = connectionOf(Sale);

export const sales: Table<Sale> = new Table(Sale, {
  noun: 'sale',
  visibleTo: ({ caller }) => isOneOf('sales.vendor_id', vendorIdsOf(caller)),
});
