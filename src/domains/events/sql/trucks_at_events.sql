-- The trucks that are at each event now.
CREATE OR REPLACE VIEW trucks_at_events AS
SELECT event_id, food_truck_id, food_trucks.vendor_id, attendances.id AS join_order,
  food_trucks.xmin AS truck_version
FROM attendances JOIN food_trucks ON food_trucks.id = food_truck_id
WHERE left_at IS NULL AND NOT archived;
