import { GraphQLLocalDate } from 'graphql-scalars';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import {
  IntFilter,
  MoneyFilter,
  Optional,
  PageArgs,
  Period,
  TimeFilter,
} from '../../platform/records/index.js';
import { SaleKind, Tender } from './sale.entity.js';

export function TenderField(): PropertyDecorator {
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

@InputType({ description: 'Which entries of the revenue ledger to list.' })
export class SaleFilter {
  @Optional(TimeFilter, 'By the instant at which it was made.')
  purchaseTime?: TimeFilter | null;

  @Optional(GraphQLLocalDate, 'By business date.')
  date?: string | null;

  @Optional(Period, 'By a range of business dates, instead of `date`.')
  period?: Period | null;

  @Optional(MoneyFilter, 'By amount.')
  amount?: MoneyFilter | null;

  @Optional(IntFilter, 'By quantity.')
  quantity?: IntFilter | null;

  @Optional(SaleKind, 'By kind.')
  kind?: SaleKind | null;

  @Optional(Tender, 'By tender.')
  tender?: Tender | null;

  @Optional(ID, 'By vendor.')
  vendorId?: string | null;

  @Optional(ID, 'By item.')
  itemId?: string | null;

  @Optional(ID, 'By truck.')
  foodTruckId?: string | null;

  @Optional(ID, 'By event.')
  eventId?: string | null;

  @Optional(ID, 'By market.')
  marketId?: string | null;
}

@ArgsType()
export class SaleListArgs extends PageArgs {
  @Optional(SaleFilter, 'An entry must pass every test that is given.')
  filter?: SaleFilter | null;
}
