import { Arg, Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Event } from '../events/index.js';
import { FeeTermsInput, FeeTermsArgs } from './fee-terms.inputs.js';
import { setFeeTerms } from './fee-terms.service.js';

@Resolver()
export class FeeTermsMutations {
  @Allow(admins)
  @Mutation(() => Event, {
    description:
      'Sets the terms for every vendor at the event or, with vendorId, for that one instead. Closed books keep their terms until they are reopened.',
  })
  setFeeTerms(
    @Ctx() context: Context,
    @Args(() => FeeTermsArgs) args: FeeTermsArgs,
    @Arg('terms', () => FeeTermsInput, { description: 'They replace the earlier ones whole.' })
    terms: FeeTermsInput,
  ): Promise<Event> {
    return setFeeTerms(context, args, terms);
  }

  @Allow(admins)
  @Mutation(() => Event, {
    description: "Removes the event's terms, or puts one vendor back on them.",
  })
  clearFeeTerms(
    @Ctx() context: Context,
    @Args(() => FeeTermsArgs) args: FeeTermsArgs,
  ): Promise<Event> {
    return setFeeTerms(context, args, null);
  }
}
