import { Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { IdArg, InputArg } from '../../platform/records/index.js';
import { TokenEntry, TokenIssue } from './token.entity.js';
import { IssueTokensInput } from './token.inputs.js';
import { issueTokens, voidTokenEntry } from './token.service.js';

@Resolver()
export class TokenMutations {
  @Allow(admins)
  @Mutation(() => TokenIssue, {
    description: 'Records tokens that a buyer gets, with their match.',
  })
  issueTokens(
    @Ctx() context: Context,
    @InputArg(IssueTokensInput) input: IssueTokensInput,
  ): Promise<TokenIssue> {
    return issueTokens(context, input);
  }

  @Allow(admins)
  @Mutation(() => TokenEntry, {
    description:
      'Takes back an issue with its match, or a hand-in, by further entries. Voiding again changes nothing.',
  })
  voidTokenEntry(@Ctx() context: Context, @IdArg() id: string): Promise<TokenEntry> {
    return voidTokenEntry(context, id);
  }
}
