import { GraphQLLocalDate } from 'graphql-scalars';
import { ArgsType, Field, ID, Int, registerEnumType } from 'type-graphql';
import { Optional, Period } from '../../platform/records/index.js';

export const DEFAULT_RANKING_SIZE = 20;

export enum Ranking {
  REVENUE = 'REVENUE',
  UNITS = 'UNITS',
}

registerEnumType(Ranking, {
  name: 'Ranking',
  description: 'What to rank by. The highest comes first, and a tie goes to the lower id.',
  valuesConfig: {
    REVENUE: { description: 'What was earned.' },
    UNITS: { description: 'How many were sold.' },
  },
});

@ArgsType()
export class DateRangeArgs {
  @Optional(GraphQLLocalDate, 'One business date.')
  date?: string | null;

  @Optional(Period, 'Or a range of them. With neither: all time.')
  period?: Period | null;
}

@ArgsType()
export class ScopeArgs extends DateRangeArgs {
  @Optional(ID, 'Only what was sold at this market.')
  marketId?: string | null;

  @Optional(ID, 'Only what was sold at this event.')
  eventId?: string | null;

  @Optional(ID, 'Only what this vendor sold.')
  vendorId?: string | null;
}

@ArgsType()
export class RankingArgs extends ScopeArgs {
  @Field(() => Ranking, {
    nullable: true,
    defaultValue: Ranking.REVENUE,
    description: 'What to rank by.',
  })
  by?: Ranking | null;

  @Field(() => Int, {
    nullable: true,
    defaultValue: DEFAULT_RANKING_SIZE,
    description: 'How many: 1000 at most.',
  })
  first?: number | null;
}
