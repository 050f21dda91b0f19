import { Field, ID, InputType } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@InputType({ description: 'A drawer to open. A truck has one open drawer at most.' })
export class OpenDrawerInput {
  @Field(() => ID, { description: 'Where the truck is.' })
  eventId!: string;

  @Field(() => ID, { description: 'The truck.' })
  foodTruckId!: string;

  @Field(() => Money, { description: 'The cash that is in it now.' })
  float!: Money;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({ description: 'Cash that goes into an open drawer or out of it.' })
export class MoveCashInput {
  @Field(() => ID, { description: 'The drawer.' })
  drawerId!: string;

  @Field(() => Money, { description: 'Below zero: taken out.' })
  amount!: Money;

  @Field(() => String, { description: 'What it is for, such as "ice".' })
  note!: string;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({ description: 'Which drawers to list.' })
export class DrawerFilter {
  @Optional(ID, 'By event.')
  eventId?: string | null;

  @Optional(ID, 'By truck.')
  foodTruckId?: string | null;

  @Optional(ID, 'By vendor.')
  vendorId?: string | null;

  @Optional(Boolean, 'True for those that are not counted yet, and false for the others.')
  open?: boolean | null;
}
