import sql from 'sql-template-tag';
import type { Audit } from '../../platform/domain.js';

export const uncountedItemsHaveNoStock: Audit = {
  description: 'No truck has stock of an item that is not counted, or is not on its menu',
  violations: sql`
    SELECT format('truck %s has %s of item %s, which it does not count', food_truck_id, quantity, item_id) AS problem
    FROM stock_levels JOIN items ON items.id = item_id LEFT JOIN menu_entries USING (food_truck_id, item_id)
    WHERE quantity > 0 AND (unit <> 'EACH' OR NOT counted OR removed)
    ORDER BY food_truck_id, item_id`,
};
