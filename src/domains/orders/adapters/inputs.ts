import { GraphQLDateTime } from 'graphql-scalars';
import { Field, ID, InputType, Int } from 'type-graphql';
import { IdempotencyKeyField } from '../../../platform/database/idempotency.js';
import { Money } from '../../../platform/values/money.js';
import { Optional } from '../../../platform/records/index.js';
import { Tender } from '../../sales/index.js';
import { RefundOptions } from '../refund.inputs.js';

function TenderField(): PropertyDecorator {
  return Field(() => Tender, {
    nullable: true,
    defaultValue: Tender.CASH,
    description: 'How it is paid.',
  });
}

@InputType({ description: 'An order for one item at an event.' })
export class SellInput {
  @Field(() => ID, { description: 'Where it is sold.' })
  eventId!: string;

  @Field(() => ID, { description: 'What is sold.' })
  itemId!: string;

  @Field(() => Int, { description: 'How many: 1 or more.' })
  quantity!: number;

  @Optional(ID, 'Draw on this truck alone. It must be at the event.')
  foodTruckId?: string | null;

  @TenderField()
  tender?: Tender | null;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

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
export class RefundInput extends RefundOptions {
  @Field(() => ID, { description: 'The sale.' })
  saleId!: string;

  @Field(() => Int, { description: 'How many: 1 or more, of those not yet refunded.' })
  quantity!: number;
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
      'one sold, its sale is returned and nothing is recorded. If not, it now never will.',
  )
  insteadOf?: string | null;

  @TenderField()
  tender?: Tender | null;
}
