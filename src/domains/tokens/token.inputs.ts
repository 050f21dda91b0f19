import { GraphQLLocalDate } from 'graphql-scalars';
import { ArgsType, Field, ID, InputType } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Optional, Period } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { TokenEntryKind } from './token.entity.js';

@InputType({ description: "Tokens that a buyer gets at the market's booth." })
export class IssueTokensInput {
  @Field(() => ID, { description: 'The event.' })
  eventId!: string;

  @Field(() => ID, { description: 'Which tokens.' })
  programId!: string;

  @Field(() => Money, { description: 'What they are worth.' })
  amount!: Money;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({
  description:
    "A program's tokens are reimbursed when they are handed in, and only then. TOKEN payments of no program follow the till.",
})
export class HandInTokensInput extends IssueTokensInput {
  @Field(() => ID, { description: 'Who hands them in.' })
  vendorId!: string;
}

@InputType({ description: 'Which token entries to list.' })
export class TokenEntryFilter {
  @Optional(ID, 'By event.')
  eventId?: string | null;

  @Optional(ID, 'By program.')
  programId?: string | null;

  @Optional(ID, 'By vendor.')
  vendorId?: string | null;

  @Optional(TokenEntryKind, 'By kind.')
  kind?: TokenEntryKind | null;
}

@ArgsType()
export class TokenReportArgs {
  @Optional(GraphQLLocalDate, 'One business date.')
  date?: string | null;

  @Optional(Period, 'Or a range of them. With neither: all time.')
  period?: Period | null;

  @Optional(ID, 'Only the events of this market.')
  marketId?: string | null;

  @Optional(ID, 'Only this event.')
  eventId?: string | null;
}
