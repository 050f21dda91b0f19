import { GraphQLDateTime } from 'graphql-scalars';
import { Field, ID, InputType, Int } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Money } from '../../platform/values/money.js';
import { Optional } from '../../platform/records/index.js';
import { Tender, TenderField } from '../sales/index.js';

@InputType({ description: 'One line of a basket.' })
export class BasketLine {
  @Field(() => ID, { description: 'What is bought.' })
  itemId!: string;

  @Field(() => Int, { description: 'How many: 1 or more.' })
  quantity!: number;
}

@InputType({ description: 'A whole basket, all or nothing, by the rules of sell.' })
export class CheckoutInput {
  @Field(() => ID, { description: 'Where it is sold.' })
  eventId!: string;

  @Field(() => [BasketLine], { description: 'Lines of one item add up.' })
  lines!: BasketLine[];

  @Optional(ID, 'Draw on this truck alone. It must be at the event.')
  foodTruckId?: string | null;

  @TenderField()
  tender?: Tender | null;

  @Optional(ID, 'Whom the receipts name.')
  customerId?: string | null;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({
  description: 'Units of a sale to refund, at the price that was paid and in its tender.',
})
export class RefundInput {
  @Field(() => ID, { description: 'The sale.' })
  saleId!: string;

  @Field(() => Int, { description: 'How many: 1 or more, of those not yet refunded.' })
  quantity!: number;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Put them back on the truck that they came from.',
  })
  restock?: boolean | null;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({
  description:
    'A sale that a till made while it had no connection. The goods are gone, so stock never refuses it.',
})
export class OfflineSaleInput {
  @Field(() => String, {
    description: 'Unique to this sale, so that it counts once however often it is sent.',
  })
  idempotencyKey!: string;

  @Field(() => ID, { description: 'Where it was sold.' })
  eventId!: string;

  @Field(() => ID, { description: 'The truck, which may have left since.' })
  foodTruckId!: string;

  @Field(() => ID, { description: 'What was sold.' })
  itemId!: string;

  @Field(() => Int, { description: 'How many: 1 or more.' })
  quantity!: number;

  @Field(() => Money, { description: 'What was paid for each.' })
  unitPrice!: Money;

  @Field(() => GraphQLDateTime, { description: 'When it was sold.' })
  purchaseTime!: Date;

  @Optional(
    String,
    'The key of a sell or checkout that got no answer, and that this sale was part of. If that ' +
      'one sold, its sale is answered and nothing is recorded. If not, it now never will.',
  )
  insteadOf?: string | null;

  @TenderField()
  tender?: Tender | null;
}
