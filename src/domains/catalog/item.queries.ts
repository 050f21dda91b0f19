import sql from 'sql-template-tag';
import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, anyone, vendorManagers, thePublic } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Decimal } from '../../platform/values/decimal.js';
import type { Class } from '../../platform/domain.js';
import {
  childrenLoader,
  PageArgs,
  pageOf,
  recordQueries,
  type Page,
} from '../../platform/records/index.js';
import { Market, Vendor } from '../markets/index.js';
import { Item, ItemConnection, items } from './item.entity.js';
import { ItemFilter } from './item.inputs.js';
import { discountFactorOf, marginOf } from './item.discount.js';
import { listItems } from './item.service.js';

const variantsOfItem = childrenLoader(items, 'parentId');

export const itemQueries: Class = recordQueries(items, {
  rule: thePublic,
  connection: ItemConnection,
  filter: ItemFilter,
  list: listItems,
});

@Resolver()
export class CurrencyQueries {
  @Allow(anyone)
  @Query(() => String, { description: 'The ISO 4217 code of every amount, such as USD.' })
  currency(@Ctx() { installation }: Context): string {
    return installation.currency.code;
  }
}

@Resolver(() => Item)
export class ItemFields {
  @Allow(anyone)
  @FieldResolver(() => [Item], { description: 'Its sizes and colors, each with stock of its own.' })
  variants(@Ctx() context: Context, @Root() item: Item): Promise<Item[]> {
    return variantsOfItem(context, item.id);
  }

  @Allow(anyone)
  @FieldResolver(() => Decimal, {
    description: 'The part of the list price that buyers pay: 1 when there is no discount.',
  })
  discountFactor(@Root() item: Item): Decimal {
    return discountFactorOf(item);
  }

  @Allow(vendorManagers)
  @FieldResolver(() => Decimal, {
    nullable: true,
    description: 'Private. (price - wholesalePrice) / price, in percent to two places.',
  })
  margin(@Root() item: Item): Decimal | null {
    return marginOf(item);
  }
}

@Resolver(() => Vendor)
export class VendorItemFields {
  @Allow(anyone)
  @FieldResolver(() => ItemConnection, { description: 'The items that it owns.' })
  items(
    @Ctx() context: Context,
    @Root() vendor: Vendor,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Item>> {
    return pageOf(context, items, page, { where: sql`vendor_id = parent.id`, parentId: vendor.id });
  }
}

@Resolver(() => Market)
export class MarketItemFields {
  @Allow(anyone)
  @FieldResolver(() => ItemConnection, { description: 'The items of its vendors.' })
  items(
    @Ctx() context: Context,
    @Root() market: Market,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Item>> {
    const where = sql`vendor_id = ANY (ARRAY(SELECT id FROM vendors WHERE market_id = parent.id))`;
    return pageOf(context, items, page, { where, parentId: market.id });
  }
}
