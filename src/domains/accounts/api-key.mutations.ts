import { Ctx, Mutation, Resolver } from 'type-graphql';
import { Allow, managerUsersOnly } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { IdArg, InputArg } from '../../platform/records/index.js';
import { ApiKey, NewApiKey } from './api-key.entity.js';
import { IssueApiKeyInput } from './api-key.inputs.js';
import { issueApiKey, revokeApiKey } from './api-key.service.js';

@Resolver()
export class ApiKeyMutations {
  @Allow(managerUsersOnly)
  @Mutation(() => NewApiKey, {
    description: 'Makes a key for a till or a script, and shows it once.',
  })
  issueApiKey(
    @Ctx() context: Context,
    @InputArg(IssueApiKeyInput) input: IssueApiKeyInput,
  ): Promise<NewApiKey> {
    return issueApiKey(context, input);
  }

  @Allow(managerUsersOnly)
  @Mutation(() => ApiKey, { description: 'Stops a key for good.' })
  revokeApiKey(@Ctx() context: Context, @IdArg() id: string): Promise<ApiKey> {
    return revokeApiKey(context, id);
  }
}
