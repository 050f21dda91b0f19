-- Stocking an item puts it on the menu, counted. So an item that is not counted has no stock.
CREATE OR REPLACE FUNCTION count_when_stocked() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE menu_entries SET counted = true, removed = false
  WHERE (food_truck_id, item_id) = (NEW.food_truck_id, NEW.item_id) AND (removed OR NOT counted);
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER count_when_first_stocked AFTER INSERT ON stock_levels
FOR EACH ROW WHEN (NEW.quantity > 0) EXECUTE FUNCTION count_when_stocked();
CREATE OR REPLACE TRIGGER count_when_stocked AFTER UPDATE ON stock_levels
FOR EACH ROW WHEN (OLD.quantity = 0 AND NEW.quantity > 0) EXECUTE FUNCTION count_when_stocked();
