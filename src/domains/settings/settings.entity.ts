import { Field, ObjectType } from 'type-graphql';
import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { IdColumn, MoneyColumn } from '../../platform/database/columns.js';
import { Money } from '../../platform/values/money.js';

@Entity('settings')
@Check('settings_is_single_check', 'is_single')
@Allow(anyone)
@ObjectType({
  description: "The installation's own choices. An admin changes them, and anyone reads them.",
  simpleResolvers: true,
})
export class Settings {
  @PrimaryColumn('boolean', { default: true })
  isSingle?: boolean;

  @Field(() => String, { description: "The market's name, as receipts show it." })
  @Column('text')
  name!: string;

  @Field(() => Money, {
    nullable: true,
    description: 'The smallest coin, such as 0.05. Null if cash is not rounded.',
  })
  @MoneyColumn({ nullable: true })
  cashRounding!: Money | null;
}

/** What the setting was before a change, for orders that arrive late. */
@Entity('past_cash_roundings')
export class PastCashRounding {
  @IdColumn()
  id!: string;

  @MoneyColumn({ nullable: true })
  cashRounding!: Money | null;

  @Column('timestamptz')
  validUntil!: Date;
}
