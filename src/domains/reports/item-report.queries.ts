import { Args, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { Item } from '../catalog/index.js';
import { itemSellers } from '../sales/index.js';
import { DateRangeArgs } from './total.inputs.js';
import { totalWithVariants, totalOfItem, unsoldWithVariants } from './total.loaders.js';

@Resolver(() => Item)
export class ItemReportFields {
  @Allow(itemSellers)
  @FieldResolver(() => Money, {
    nullable: true,
    description:
      "Private. What it and its variants earned, less refunds. Here and below, staff see their own vendor's part.",
  })
  async revenue(
    @Ctx() context: Context,
    @Root() item: Item,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<Money> {
    return (await totalWithVariants(context, item.id, dates)).revenue;
  }

  @Allow(itemSellers)
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'Private. How many times it was sold, without its variants.',
  })
  async numberOfSales(
    @Ctx() context: Context,
    @Root() item: Item,
    @Args(() => DateRangeArgs) dates: DateRangeArgs,
  ): Promise<number> {
    return (await totalOfItem(context, item.id, dates)).saleCount;
  }

  @Allow(itemSellers)
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'Private. Units of it and its variants sold, less refunds.',
  })
  async unitsSold(@Ctx() context: Context, @Root() item: Item): Promise<number> {
    return (await totalWithVariants(context, item.id)).units;
  }

  @Allow(itemSellers)
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'Private. Units of it and its variants still on trucks.',
  })
  unitsUnsold(@Ctx() context: Context, @Root() item: Item): Promise<number> {
    return unsoldWithVariants(context, item.id);
  }

  @Allow(itemSellers)
  @FieldResolver(() => Decimal, {
    nullable: true,
    description:
      'Private. unitsSold / (unitsSold + unitsUnsold) to four places; null when both are 0.',
  })
  async sellThrough(@Ctx() context: Context, @Root() item: Item): Promise<Decimal | null> {
    const [sold, unsold] = await Promise.all([
      this.unitsSold(context, item),
      this.unitsUnsold(context, item),
    ]);
    return sold + unsold > 0 ? Decimal.quotient(BigInt(sold), BigInt(sold + unsold), 4) : null;
  }
}
