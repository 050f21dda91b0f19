import { Field, ObjectType, registerEnumType } from 'type-graphql';
import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { IdColumn, MoneyColumn } from '../../platform/database/columns.js';
import { Money } from '../../platform/values/money.js';

export enum TruckWord {
  TRUCK = 'TRUCK',
  STALL = 'STALL',
  BOOTH = 'BOOTH',
}

registerEnumType(TruckWord, {
  name: 'TruckWord',
  description: 'What pages call a FoodTruck.',
  valuesConfig: {
    TRUCK: { description: 'As at a food-truck event.' },
    STALL: { description: "As at a farmers' market." },
    BOOTH: { description: 'As at a fair.' },
  },
});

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

  @Field(() => TruckWord, { description: 'What pages call a FoodTruck.' })
  @Column('text', { default: TruckWord.TRUCK })
  truckWord!: TruckWord;

  @Field(() => Boolean, {
    description:
      "False closes every quantity and stock value to all but admins and the truck's own staff, since watching them gives a vendor's takings away. MenuEntry.available stays open.",
  })
  @Column('boolean', { default: true })
  stockLevelsPublic!: boolean;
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
