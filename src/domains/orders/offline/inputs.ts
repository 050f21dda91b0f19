import { GraphQLDateTime } from 'graphql-scalars';
import { Arg, Field, ID, InputType } from 'type-graphql';
import { Optional } from '../../../platform/records/index.js';
import { Decimal } from '../../../platform/values/decimal.js';
import { Money } from '../../../platform/values/money.js';
import { OrderInput } from '../order.inputs.js';

export function SentAtArg(): ReturnType<typeof Arg> {
  return Arg('sentAt', () => GraphQLDateTime, {
    nullable: true,
    description:
      "The time now, by the till's clock. If that clock is wrong by more than a minute, the till's times are corrected by as much.",
  });
}

@InputType({ description: 'A tax rate as the till applied it.' })
export class OfflineTaxRateInput {
  @Field(() => String, { description: 'What receipts and the tax report call it.' })
  name!: string;

  @Field(() => Decimal, { description: 'From 0 to 100.' })
  percent!: Decimal;

  @Optional(Boolean, 'Prices already held it. Otherwise it was added to them.')
  included?: boolean | null;

  @Optional([ID], 'The items that it applied to. Without them: all.')
  itemIds?: string[] | null;
}

@InputType({ description: 'A modifier as the till sold it.' })
export class OfflineModifierInput {
  @Field(() => ID, { description: "As in a line's modifierIds. It may have been deleted since." })
  id!: string;

  @Field(() => String, { description: 'What it was called.' })
  name!: string;

  @Field(() => Money, { description: 'What it added to the price.' })
  price!: Money;
}

@InputType({ description: 'A token program as the till applied it.' })
export class OfflineTokenProgramInput {
  @Field(() => ID, { description: "As in a payment's tokenProgramId." })
  id!: string;

  @Field(() => Boolean, { description: 'What it paid for bore no tax.' })
  taxExempt!: boolean;

  @Field(() => [ID], { description: "Those of the order's items that were eligible." })
  itemIds!: string[];
}

@InputType({
  description:
    'An order as a till made it. The goods are gone, so stock never refuses it. If placeOrder got through under its key, that order is the answer.',
})
export class OfflineOrderInput {
  @Field(() => OrderInput, {
    description: 'Its idempotencyKey is required. Give each line the unitPrice that was charged.',
  })
  order!: OrderInput;

  @Field(() => GraphQLDateTime, { description: "When it was sold, by the till's clock." })
  placedAt!: Date;

  @Optional(
    [OfflineTaxRateInput],
    'All the rates that were charged. Without them: those that were in force at placedAt.',
  )
  taxRates?: OfflineTaxRateInput[] | null;

  @Optional(
    [OfflineModifierInput],
    "The modifiers that the lines name. One that is not listed has today's name and price.",
  )
  modifiers?: OfflineModifierInput[] | null;

  @Optional(
    [OfflineTokenProgramInput],
    "The programs that the payments name. One that is not listed has today's rules.",
  )
  tokenPrograms?: OfflineTokenProgramInput[] | null;

  @Optional(
    Money,
    'The smallest coin that was used, or null for none. Omitted: the one that was in force at placedAt.',
  )
  cashRounding?: Money | null;
}
