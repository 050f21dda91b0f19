import { ArgsType, Field, ID, InputType } from 'type-graphql';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { Optional } from '../../platform/records/index.js';

@InputType({
  description: 'The fee is flat plus percent of net sales, then held between minimum and maximum.',
})
export class FeeTermsInput {
  @Optional(Money, 'Owed whatever was sold.')
  flat?: Money | null;

  @Optional(Decimal, 'Of net sales, from 0 to 100.')
  percent?: Decimal | null;

  @Optional(Money, 'The least that the fee can be.')
  minimum?: Money | null;

  @Optional(Money, 'The most that the fee can be.')
  maximum?: Money | null;
}

@ArgsType()
export class FeeTermsArgs {
  @Field(() => ID, { description: 'The event.' })
  eventId!: string;

  @Optional(ID, 'One vendor. Without it: every vendor that has no terms of its own.')
  vendorId?: string | null;
}
