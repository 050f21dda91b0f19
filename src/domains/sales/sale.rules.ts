import sql from 'sql-template-tag';
import { isAdmin, vendorIdsOf } from '../../platform/access/caller.js';
import type { AccessRule } from '../../platform/access/rules.js';
import { listLoader } from '../../platform/batching/loaders.js';
import { familiesOf, isOneOf, type HasId } from '../../platform/records/index.js';
import type { Item } from '../catalog/index.js';

const itemsTradedByCaller = listLoader(async ({ db, caller }, itemIds) => {
  const rows = await db.rows<HasId>(sql`
    SELECT coalesce(merged_into_id, id) AS id FROM items AS item
    WHERE id = ANY(${familiesOf('items', itemIds)}) AND (
      EXISTS (SELECT FROM sales WHERE item_id = item.id AND ${isOneOf('vendor_id', vendorIdsOf(caller))})
      OR EXISTS (
        SELECT FROM stock_levels JOIN food_trucks ON food_trucks.id = food_truck_id
        WHERE item_id = item.id AND vendor_id = ${caller.vendorId}))`);
  return Map.groupBy(rows, ({ id }) => id);
});

/** What these callers then see is their own vendor's part alone. */
export const itemSellers: AccessRule<Item> = {
  who: 'an admin, or the staff of a vendor that sells it',
  allows: (context, { id, vendorId }) => {
    const { caller } = context;
    if (caller.vendorId === null) return isAdmin(caller);
    if (vendorId === null || vendorId === caller.vendorId) return true;
    return itemsTradedByCaller(context, id).then((traded) => traded.length > 0);
  },
};
