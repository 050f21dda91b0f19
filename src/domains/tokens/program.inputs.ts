import { Field, ID, InputType } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@InputType({
  description:
    "A match gives as much again in another program's tokens: up to cap for one issue, rounded down to a whole step.",
})
export class MatchInput {
  @Field(() => ID, { description: 'The tokens that the match is given in.' })
  programId!: string;

  @Field(() => Money, { description: 'The most for one issue.' })
  cap!: Money;

  @Optional(Money, 'Such as the value of one token. Without it, any amount is matched.')
  step?: Money | null;
}

@InputType()
abstract class TokenProgramRules {
  @Optional([String], 'It pays for items of these categories alone. Null: for all.')
  categories?: string[] | null;

  @Optional(MatchInput, 'What a buyer gets on top. Null: nothing.')
  match?: MatchInput | null;
}

@InputType({ description: 'A new token program.' })
export class CreateTokenProgramInput extends TokenProgramRules {
  @Field(() => String, { description: 'What tills and reports call it.' })
  name!: string;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'What it pays for bears no tax.',
  })
  taxExempt?: boolean | null;
}

@InputType({ description: 'Changes to a token program. An omitted field stays as it is.' })
export class UpdateTokenProgramInput extends TokenProgramRules {
  @Optional(String, 'What tills and reports call it.')
  name?: string | null;

  @Optional(Boolean, 'What it pays for bears no tax.')
  taxExempt?: boolean | null;
}
