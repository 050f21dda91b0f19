import sql from 'sql-template-tag';
import type { Audit } from '../../platform/domain.js';

export const ledgersAgree: Audit = {
  description:
    'Every sale from a truck, and every return to one, is in both ledgers, with the same quantity',
  violations: sql`
    SELECT CASE
      WHEN movement.id IS NULL THEN format('sale %s took nothing from its truck', sale.id)
      WHEN sale.id IS NULL THEN format('movement %s sold stock, but has no sale', movement.id)
      ELSE format('sale %s does not match its movement %s', sale.id, movement.id)
    END AS problem
    FROM (
      SELECT *, count(*) OVER (PARTITION BY movement_id) AS claims
      FROM sales WHERE movement_id IS NOT NULL OR (food_truck_id IS NOT NULL AND kind = 'SALE')
    ) AS sale
    FULL JOIN (SELECT * FROM stock_movements WHERE kind IN ('SOLD', 'RETURNED')) AS movement
      ON movement.id = sale.movement_id
    WHERE (sale.food_truck_id, sale.item_id, sale.quantity, sale.claims)
      IS DISTINCT FROM (movement.food_truck_id, movement.item_id, -movement.quantity, 1)
    ORDER BY sale.id, movement.id`,
};
