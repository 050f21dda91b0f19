import { Field, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import {
  DecimalColumn,
  IdColumn,
  MoneyColumn,
  Reference,
} from '../../platform/database/columns.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { Table } from '../../platform/records/index.js';
import { Event } from '../events/index.js';
import { Vendor, visibleToVendor } from '../markets/index.js';

@Entity('fee_terms')
@Index('fee_terms_key', { synchronize: false })
@Allow(anyone)
@ObjectType({
  description: 'The fee is flat plus percent of net sales, then held between minimum and maximum.',
  simpleResolvers: true,
})
export class FeeTerms {
  @IdColumn()
  id!: string;

  @Reference(() => Event, { onDelete: 'CASCADE' })
  eventId!: string;

  /** Null for the terms of every vendor that has none of its own. */
  @Reference(() => Vendor, { nullable: true, onDelete: 'CASCADE' })
  vendorId!: string | null;

  @Field(() => Money, { nullable: true, description: 'Owed whatever was sold.' })
  @MoneyColumn({ nullable: true })
  flat!: Money | null;

  @Field(() => Decimal, { nullable: true, description: 'Of net sales, rounded half up.' })
  @DecimalColumn({ nullable: true })
  percent!: Decimal | null;

  @Field(() => Money, { nullable: true, description: 'The least that the fee can be.' })
  @MoneyColumn({ nullable: true })
  minimum!: Money | null;

  @Field(() => Money, { nullable: true, description: 'The most that the fee can be.' })
  @MoneyColumn({ nullable: true })
  maximum!: Money | null;
}

export const feeTerms: Table<FeeTerms> = new Table(FeeTerms, {
  noun: 'fee terms',
  visibleTo: visibleToVendor,
});

@Allow(anyone)
@ObjectType({ description: 'What one vendor earned and owes at one event.', simpleResolvers: true })
export class VendorStatement {
  @Field(() => Vendor, { description: 'The vendor.' })
  vendor!: Vendor;

  @Field(() => Money, { description: 'Its sales, before refunds.' })
  gross!: Money;

  @Field(() => Money, { description: 'What it gave back: zero or more.' })
  refunds!: Money;

  @Field(() => Money, {
    description: "gross - refunds. The statements' nets add up to the event's revenue.",
  })
  net!: Money;

  @Field(() => FeeTerms, {
    nullable: true,
    description: "Its own terms, else the event's. With none, the fee is 0.",
  })
  terms!: FeeTerms | null;

  @Field(() => Money, { description: 'What it owes the organizer.' })
  fee!: Money;

  @Field(() => Money, { description: 'Net sales paid in tokens.' })
  tokenReimbursement!: Money;

  @Field(() => Money, {
    description: 'tokenReimbursement - fee: above zero the organizer pays the vendor.',
  })
  balance!: Money;
}
