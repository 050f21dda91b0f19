import sql from 'sql-template-tag';
import type { Audit } from '../../platform/domain.js';
import { selectChangedFigures } from '../../platform/records/index.js';

const holdsMatchOrders: Audit = {
  description: 'Every hold is the sum of the open orders ahead',
  violations: sql`
    SELECT format('truck %s holds %s of item %s for event %s, but its open orders add up to %s',
      food_truck_id, coalesce(quantity, 0), item_id, event_id, coalesce(ordered, 0)) AS problem
    FROM holds FULL JOIN (
      SELECT item_id, food_truck_id, event_id, sum(quantity) AS ordered FROM orders JOIN order_lines ON order_id = orders.id
      WHERE status NOT IN ('COMPLETED', 'CANCELLED') GROUP BY 1, 2, 3
    ) AS open USING (item_id, food_truck_id, event_id)
    WHERE quantity IS DISTINCT FROM ordered`,
};

const statusesAgree: Audit = {
  description:
    'Every order ahead is open, handed over or cancelled, and none is open in closed books',
  violations: sql`
    SELECT format('order %s is %s, which its pickup or its event does not bear out', id, coalesce(status, 'missing')) AS problem
    FROM pickups FULL JOIN orders USING (id)
    WHERE CASE
      WHEN pickups.id IS NULL THEN status <> 'COMPLETED'
      WHEN ended_at IS NOT NULL THEN status IS DISTINCT FROM CASE WHEN cancel_reason IS NULL THEN 'COMPLETED' ELSE 'CANCELLED' END
      ELSE coalesce(status, 'CANCELLED') IN ('COMPLETED', 'CANCELLED')
        OR (SELECT books_closed_at IS NOT NULL FROM events WHERE events.id = pickups.event_id)
    END ORDER BY id`,
};

const cardsMatchOrders: Audit = {
  description:
    "Every card was charged its order's total, and is due all that was cancelled or refunded",
  violations: sql`
    SELECT format('the card payment of order %s does not match the order', id) AS problem
    FROM card_payments AS card JOIN orders USING (id)
    WHERE card.amount <> total OR (card.status <> 'PAID' AND orders.status IN ('PLACED', 'READY', 'COMPLETED'))
      OR repaid_elsewhere > refund_due
      OR refund_due <> CASE
        WHEN orders.status = 'CANCELLED' AND card.status = 'PAID' THEN card.amount
        ELSE (SELECT coalesce(sum(amount), 0) FROM refunds WHERE order_id = orders.id) END
    ORDER BY id`,
};

const cardRefundsAreAsConfirmed: Audit = {
  description: "Every card's refunds are as Stripe confirmed them",
  violations: selectChangedFigures('card_payments', 'the card payment of order %s'),
};

export const pickupAudits: Audit[] = [
  holdsMatchOrders,
  statusesAgree,
  cardsMatchOrders,
  cardRefundsAreAsConfirmed,
];
