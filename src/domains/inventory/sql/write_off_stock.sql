-- Deleting an item takes it off every truck. It is a count, because a count already includes the
-- sales that a till has yet to send.
CREATE OR REPLACE FUNCTION write_off_stock() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO stock_movements (kind, food_truck_id, vendor_id, item_id, quantity, note, actor, occurred_at, recorded_at)
  SELECT 'COUNTED', food_truck_id, vendor_id, item_id, -quantity, 'The item was deleted', 'system', NEW.updated_at, NEW.updated_at
  FROM stock_levels JOIN food_trucks ON food_trucks.id = food_truck_id
  WHERE item_id = NEW.id AND quantity > 0 ORDER BY food_truck_id;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER write_off_stock AFTER UPDATE OF archived ON items
FOR EACH ROW WHEN (NEW.archived AND NOT OLD.archived) EXECUTE FUNCTION write_off_stock();
