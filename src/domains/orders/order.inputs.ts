import { GraphQLLocalDate } from 'graphql-scalars';
import { Field, ID, InputType, Int } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Optional, Period } from '../../platform/records/index.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { Tender } from '../sales/index.js';
import { OrderStatus } from './order.entity.js';

@InputType({
  description:
    'Give percent or amount. An amount is for the whole line or order, not for each unit.',
})
export class DiscountInput {
  @Optional(String, 'What the receipt calls it.')
  name?: string | null;

  @Optional(Decimal, 'From 0 to 100, of what earlier percents have left.')
  percent?: Decimal | null;

  @Optional(Money, 'It comes off after all percents, and cannot be more than is left.')
  amount?: Money | null;
}

@InputType({ description: 'Lines stay apart and in order, also two of one item.' })
export class OrderLineInput {
  @Field(() => ID, { description: 'What is bought.' })
  itemId!: string;

  @Field(() => Int, { nullable: true, defaultValue: 1, description: 'How many: 1 or more.' })
  quantity?: number | null;

  @Optional(Decimal, 'For an item that is sold by weight, in its unit. The quantity is then 1.')
  weight?: Decimal | null;

  @Optional([ID], "What the buyer picked from the item's modifier groups.")
  modifierIds?: string[] | null;

  @Optional([DiscountInput], 'Discounts on this line alone.')
  discounts?: DiscountInput[] | null;

  @Optional(String, 'For the kitchen, such as "no onions".')
  note?: string | null;

  @Optional(
    Money,
    'For an item with no price, and for an order that a till made offline. Otherwise it is refused.',
  )
  unitPrice?: Money | null;
}

@InputType({
  description: 'Together they must cover the total. Only cash can be more than is owed.',
})
export class PaymentInput {
  @Field(() => Tender, { description: 'How it is paid.' })
  tender!: Tender;

  @Optional(Money, 'What the buyer hands over. One payment may omit it, and pays the rest.')
  amount?: Money | null;

  @Optional(ID, 'The program that the tokens are of. They then pay for its eligible lines alone.')
  tokenProgramId?: string | null;
}

@InputType({ description: 'What one buyer buys from one truck.' })
export class OrderInput {
  @Field(() => ID, { description: 'Where it is sold.' })
  eventId!: string;

  @Field(() => ID, { description: 'The truck. It must be at the event.' })
  foodTruckId!: string;

  @Field(() => [OrderLineInput], { description: 'What is bought.' })
  lines!: OrderLineInput[];

  @Optional([DiscountInput], 'Discounts on the whole order.')
  discounts?: DiscountInput[] | null;

  @Optional(Money, 'It is not taxed, is not revenue, and bears no fee.')
  tip?: Money | null;

  @Optional([PaymentInput], 'Without them: exact cash.')
  payments?: PaymentInput[] | null;

  @Optional(
    Money,
    'The total that the buyer was shown. If it is now another, nothing is sold: CONFLICT.',
  )
  expectedTotal?: Money | null;

  @Optional(ID, 'Who buys it.')
  customerId?: string | null;

  @Optional(String, 'Such as the name to call out.')
  note?: string | null;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({ description: 'Which orders to list.' })
export class OrderFilter {
  @Optional(ID, 'By event.')
  eventId?: string | null;

  @Optional(ID, 'By truck.')
  foodTruckId?: string | null;

  @Optional(ID, 'By vendor.')
  vendorId?: string | null;

  @Optional(Int, 'By the number that was called out.')
  number?: number | null;

  @Optional(OrderStatus, 'By status.')
  status?: OrderStatus | null;

  @Optional(GraphQLLocalDate, 'By business date.')
  date?: string | null;

  @Optional(Period, 'By a range of business dates, instead of `date`.')
  period?: Period | null;
}
