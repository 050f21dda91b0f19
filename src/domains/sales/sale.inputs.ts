import { GraphQLLocalDate } from 'graphql-scalars';
import { ArgsType, ID, InputType } from 'type-graphql';
import {
  IntFilter,
  MoneyFilter,
  Optional,
  PageArgs,
  Period,
  TimeFilter,
} from '../../platform/records/index.js';
import { SaleKind, Tender } from './sale.entity.js';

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
