import { Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { IdArg } from '../../platform/records/index.js';
import { Event } from '../events/index.js';
import { closeEvent, reopenEvent } from './closing.service.js';

@Resolver()
export class ClosingMutations {
  @Allow(admins)
  @Mutation(() => Event, {
    description:
      "Fixes its closing report and statements, and posts each balance to its vendor's account. Selling there is then a CONFLICT. " +
      'A later refund, offline order, report or token count is recorded, and what it does to a balance is posted as an ADJUSTMENT. ' +
      'Closing again changes nothing.',
  })
  closeEvent(@Ctx() context: Context, @IdArg() id: string): Promise<Event> {
    return closeEvent(context, id);
  }

  @Allow(admins)
  @Mutation(() => Event, {
    description:
      'Takes back what closing and its adjustments posted, by further entries. Payments stay.',
  })
  reopenEvent(@Ctx() context: Context, @IdArg() id: string): Promise<Event> {
    return reopenEvent(context, id);
  }
}
