-- The trucks that are at each event now, and what they have in stock.
CREATE OR REPLACE VIEW trucks_at_events AS
SELECT event_id, food_truck_id, food_trucks.vendor_id, attendances.id AS join_order,
  food_trucks.xmin AS truck_version
FROM attendances JOIN food_trucks ON food_trucks.id = food_truck_id
WHERE left_at IS NULL AND NOT archived;

CREATE OR REPLACE VIEW stock_at_events AS
SELECT trucks_at_events.*, item_id, quantity, items.xmin AS item_version
FROM trucks_at_events JOIN stock_levels USING (food_truck_id) JOIN items ON items.id = item_id
WHERE quantity > 0 AND NOT items.archived;
