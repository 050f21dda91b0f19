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

@ObjectType({ simpleResolvers: true })
abstract class FeeAmounts {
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

@Entity('fee_terms')
@Index('fee_terms_key', { synchronize: false })
@Allow(anyone)
@ObjectType({
  description:
    'The fee is flat plus percent of net or reported sales, then held between minimum and maximum.',
  simpleResolvers: true,
})
export class FeeTerms extends FeeAmounts {
  @IdColumn()
  id!: string;

  @Reference(() => Event, { onDelete: 'CASCADE' })
  eventId!: string;

  /** Null for the terms of every vendor that has none of its own. */
  @Reference(() => Vendor, { nullable: true, onDelete: 'CASCADE' })
  vendorId!: string | null;
}

export const feeTerms: Table<FeeTerms> = new Table(FeeTerms, {
  noun: 'fee terms',
  visibleTo: visibleToVendor,
});

/** The terms as they were at the closing. Adjustments go by them too. */
@Entity('closed_fee_terms')
export class ClosedFeeTerms extends FeeAmounts {
  @IdColumn()
  id!: string;

  @Index()
  @Reference(() => Event)
  eventId!: string;

  @Reference(() => Vendor, { nullable: true })
  vendorId!: string | null;
}

export const closedFeeTerms: Table<ClosedFeeTerms> = new Table(ClosedFeeTerms, {
  noun: 'closed fee terms',
  visibleTo: visibleToVendor,
});
