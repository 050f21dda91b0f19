import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Money } from '../../platform/values/money.js';
import { findRecord } from '../../platform/records/index.js';
import { Event } from '../events/index.js';
import { Market, Vendor, vendors } from '../markets/index.js';
import { DateRangeArgs } from './total.inputs.js';
import { bestAndWorstVendors, totalOfEvent, totalOfMarket } from './total.loaders.js';

@Resolver(() => Market)
export class MarketReportFields {
  @Allow(admins)
  @FieldResolver(() => Money, {
    nullable: true,
    description: 'Admin only. What was earned here, less refunds.',
  })
  async revenue(
    @Ctx() context: Context,
    @Root() market: Market,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<Money> {
    return (await totalOfMarket(context, market.id, dates)).revenue;
  }

  @Allow(admins)
  @FieldResolver(() => Vendor, {
    nullable: true,
    description:
      'Admin only. Most revenue here. A tie goes to the lower id; null when nothing was sold here in that time.',
  })
  async preferredVendor(
    @Ctx() context: Context,
    @Root() market: Market,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<Vendor | null> {
    const ranked = await bestAndWorstVendors(context, market.id, dates);
    return findRecord(context, vendors, ranked?.bestId ?? null);
  }

  @Allow(admins)
  @FieldResolver(() => Vendor, {
    nullable: true,
    description:
      'Admin only. Least revenue here, where a vendor of this market with no sales counts as 0. Ties and null as for preferredVendor.',
  })
  async worstVendor(
    @Ctx() context: Context,
    @Root() market: Market,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<Vendor | null> {
    const ranked = await bestAndWorstVendors(context, market.id, dates);
    return findRecord(context, vendors, ranked?.worstId ?? null);
  }
}

@Resolver(() => Event)
export class EventReportFields {
  @Allow(admins)
  @FieldResolver(() => Money, {
    nullable: true,
    description: 'Admin only. What was earned at it, less refunds.',
  })
  async revenue(
    @Ctx() context: Context,
    @Root() event: Event,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<Money> {
    return (await totalOfEvent(context, event.id, dates)).revenue;
  }
}
