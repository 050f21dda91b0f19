import type { Context } from '../../platform/context.js';
import {
  allOf,
  assertDateOrPeriod,
  byDate,
  byId,
  byNumber,
  byPeriod,
  byTime,
  byValue,
  filterToSql,
  pageOf,
  type PageScope,
  type Page,
} from '../../platform/records/index.js';
import { sales, type Sale } from './sale.entity.js';
import type { SaleListArgs } from './sale.inputs.js';

export function listSales(
  context: Context,
  args: SaleListArgs,
  { where, parentId }: PageScope = {},
): Promise<Page<Sale>> {
  assertDateOrPeriod(args.filter ?? {});
  const passes = filterToSql(args.filter, {
    purchaseTime: byTime('purchase_time'),
    date: byDate('business_date'),
    period: byPeriod('business_date'),
    amount: byNumber('amount'),
    quantity: byNumber('quantity'),
    kind: byValue('kind'),
    tender: byValue('tender'),
    vendorId: byId('vendor_id'),
    itemId: byId('item_id'),
    foodTruckId: byId('food_truck_id'),
    eventId: byId('event_id'),
    marketId: byId('market_id'),
  });
  return pageOf(context, sales, args, { where: allOf([where ?? null, passes]), parentId });
}
