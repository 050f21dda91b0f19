import { Field, ID, InputType, Int } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Optional } from '../../platform/records/index.js';

@InputType({ description: 'Units of one line to refund.' })
export class RefundLineInput {
  @Field(() => ID, { description: 'A line of the order.' })
  orderLineId!: string;

  @Field(() => Int, { description: 'How many: 1 or more, of those not yet refunded.' })
  quantity!: number;
}

@InputType()
export abstract class RefundOptions {
  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Put what is counted back on the truck that it came from.',
  })
  restock?: boolean | null;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({ description: 'What to refund of an order, at the prices that were paid.' })
export class RefundOrderInput extends RefundOptions {
  @Field(() => ID, { description: 'The order.' })
  orderId!: string;

  @Optional(
    [RefundLineInput],
    'Without them: all that is left of the order, with its tip and its rounding.',
  )
  lines?: RefundLineInput[] | null;
}
