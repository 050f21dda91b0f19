import { GraphQLDateTime, GraphQLLocalDate } from 'graphql-scalars';
import { InputType, Int } from 'type-graphql';
import { Money } from '../values/money.js';
import { Optional } from './arguments.js';

@InputType({ description: 'Both tests ignore letter case, and take % and _ as plain characters.' })
export class TextFilter {
  @Optional(String, 'The whole text. Null finds records with none.')
  equals?: string | null;

  @Optional(
    String,
    'Any part of the text. It also ignores accents, and takes all apostrophes as one.',
  )
  contains?: string | null;
}

@InputType({ description: 'A whole number, or a range that includes both ends.' })
export class IntFilter {
  @Optional(Int, 'This number. Null finds records with none.')
  equals?: number | null;

  @Optional(Int, 'This or more.')
  min?: number | null;

  @Optional(Int, 'This or less.')
  max?: number | null;
}

@InputType({ description: 'An amount, or a range that includes both ends.' })
export class MoneyFilter {
  @Optional(Money, 'This amount. Null finds records with none.')
  equals?: Money | null;

  @Optional(Money, 'This or more.')
  min?: Money | null;

  @Optional(Money, 'This or less.')
  max?: Money | null;
}

@InputType({ description: 'A range of instants that includes both ends. Either end may be open.' })
export class TimeFilter {
  @Optional(GraphQLDateTime, 'The earliest instant.')
  from?: Date | null;

  @Optional(GraphQLDateTime, 'The latest instant.')
  to?: Date | null;
}

@InputType({ description: 'A range of dates that includes both ends. Either end may be open.' })
export class Period {
  @Optional(GraphQLLocalDate, 'The first date.')
  from?: string | null;

  @Optional(GraphQLLocalDate, 'The last date.')
  to?: string | null;
}

@InputType()
export abstract class RecordFilter {
  @Optional(TimeFilter, 'By when it was created.')
  createdAt?: TimeFilter | null;

  @Optional(TimeFilter, 'By when it was last changed.')
  updatedAt?: TimeFilter | null;
}
