import { Field, ID, InputType } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@InputType({ description: 'Money that changed hands between a vendor and the organizer.' })
export class AccountPaymentInput {
  @Field(() => ID, { description: 'The vendor.' })
  vendorId!: string;

  @Field(() => Money, {
    description: 'Above zero: the vendor paid. Below zero: the organizer paid the vendor.',
  })
  amount!: Money;

  @Optional(String, "Such as a check's number.")
  note?: string | null;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({ description: 'A charge or a credit that belongs to no statement.' })
export class AccountAdjustmentInput {
  @Field(() => ID, { description: 'The vendor.' })
  vendorId!: string;

  @Field(() => Money, { description: 'Above zero: a credit to the vendor. Below zero: a charge.' })
  amount!: Money;

  @Field(() => String, { description: 'What it is for, such as "Electricity".' })
  note!: string;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}
