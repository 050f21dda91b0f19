import sql from 'sql-template-tag';
import { yesOrNo } from './columns.js';
import { CURRENCY_COLUMN, ownVendorOnly, sqlExport, type ExportKind } from './export-kind.js';

const unlessInName = (part: string): string =>
  `CASE WHEN strpos(items.name, ${part}) = 0 THEN ${part} END`;

/** As an order's line has it: "Shirt (L, red)". */
const FULL_NAME = `items.name || coalesce(
  ' (' || nullif(concat_ws(', ', ${unlessInName('size')}, ${unlessInName('color')}), '') || ')', '')`;

/** What `FoodTruck.menu` lists. An item that was only stocked has no row in menu_entries. */
export const menusExport: ExportKind = sqlExport(
  { name: 'menus', filters: ['event'] },
  [
    ['truck', 'truck.name'],
    ['vendor', 'vendors.name'],
    ['item', FULL_NAME],
    ['own price', 'own_price', 'money'],
    ['counted', yesOrNo(`unit = 'EACH' AND counted IS NOT FALSE`)],
    ['sold out', yesOrNo('sold_out')],
    CURRENCY_COLUMN,
  ],
  (context, { event = null }) => sql`
    FROM menu_entries FULL JOIN stock_levels USING (food_truck_id, item_id) JOIN items ON items.id = item_id
    JOIN food_trucks AS truck ON truck.id = food_truck_id JOIN vendors ON vendors.id = truck.vendor_id
    WHERE removed IS NOT TRUE AND NOT items.archived AND NOT truck.archived
      AND ${ownVendorOnly(context, 'truck.vendor_id')}
      AND (${event === null} OR truck.id IN (SELECT food_truck_id FROM trucks_at_events WHERE event_id = ${event}))
    ORDER BY truck.id, items.id`,
);
