import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { admins, Allow, anyone, thePublic } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { listRecords } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { matchOf, TokenMatch, TokenProgram, tokenPrograms } from './program.entity.js';
import { outstandingOf } from './token.loaders.js';

@Resolver(() => TokenProgram)
export class TokenProgramQueries {
  @Allow(thePublic)
  @Query(() => [TokenProgram], { description: 'The token programs, oldest first.' })
  tokenPrograms(@Ctx() context: Context): Promise<TokenProgram[]> {
    return listRecords(context, tokenPrograms);
  }

  @Allow(anyone)
  @FieldResolver(() => TokenMatch, { nullable: true, description: 'What a buyer gets on top.' })
  match(@Root() program: TokenProgram): TokenMatch | null {
    return matchOf(program);
  }

  @Allow(admins)
  @FieldResolver(() => Money, {
    nullable: true,
    description: 'Private. Issued, less handed in: what the organizer still owes.',
  })
  outstanding(@Ctx() context: Context, @Root() program: TokenProgram): Promise<Money> {
    return outstandingOf(context, program.id);
  }
}
