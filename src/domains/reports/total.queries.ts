import { Args, Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import { Allow, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Money } from '../../platform/values/money.js';
import { Vendor, vendorStaff } from '../markets/index.js';
import { DayTotal, ItemTotal, VendorTotal } from './total.entity.js';
import { RankingArgs, ScopeArgs, DateRangeArgs } from './total.inputs.js';
import { totalOfVendor } from './total.loaders.js';
import { revenueByDay, topItems, topVendors, totalRevenue } from './total.service.js';

@Resolver()
export class TotalQueries {
  @Allow(staff)
  @Query(() => Money, { description: "All revenue, less refunds: for staff, their own vendor's." })
  revenue(@Ctx() context: Context, @Args(() => ScopeArgs) scope: ScopeArgs): Promise<Money> {
    return totalRevenue(context, scope);
  }

  @Allow(staff)
  @Query(() => [DayTotal], {
    description: "Days with sales, oldest first: for staff, their own vendor's.",
  })
  revenueByDay(
    @Ctx() context: Context,
    @Args(() => ScopeArgs) scope: ScopeArgs,
  ): Promise<DayTotal[]> {
    return revenueByDay(context, scope);
  }

  @Allow(staff)
  @Query(() => [VendorTotal], {
    description: 'The vendors that sold most. Staff get their own alone.',
  })
  topVendors(
    @Ctx() context: Context,
    @Args(() => RankingArgs) args: RankingArgs,
  ): Promise<VendorTotal[]> {
    return topVendors(context, args);
  }

  @Allow(staff)
  @Query(() => [ItemTotal], {
    description: "The items that sold most: for staff, by their own vendor's sales.",
  })
  topItems(
    @Ctx() context: Context,
    @Args(() => RankingArgs) args: RankingArgs,
  ): Promise<ItemTotal[]> {
    return topItems(context, args);
  }
}

@Resolver(() => Vendor)
export class VendorReportFields {
  @Allow(vendorStaff)
  @FieldResolver(() => Money, {
    nullable: true,
    description: 'Private. What it earned, less refunds.',
  })
  async revenue(
    @Ctx() context: Context,
    @Root() vendor: Vendor,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<Money> {
    return (await totalOfVendor(context, vendor.id, dates)).revenue;
  }

  @Allow(vendorStaff)
  @FieldResolver(() => Int, { nullable: true, description: 'Private. How many sales it made.' })
  async numberOfSales(
    @Ctx() context: Context,
    @Root() vendor: Vendor,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<number> {
    return (await totalOfVendor(context, vendor.id, dates)).saleCount;
  }
}
