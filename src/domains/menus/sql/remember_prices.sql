-- An offline order at a price that its item or modifier never had is flagged. So these keep the earlier prices.
CREATE OR REPLACE FUNCTION remember_price() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_TABLE_NAME = 'items' THEN
    INSERT INTO past_prices (item_id, price) VALUES (OLD.id, OLD.price), (OLD.id, OLD.shelf_price) ON CONFLICT DO NOTHING;
  ELSIF TG_TABLE_NAME = 'menu_entries' THEN
    INSERT INTO past_prices (item_id, food_truck_id, price) VALUES (OLD.item_id, OLD.food_truck_id, OLD.own_price) ON CONFLICT DO NOTHING;
  ELSE
    INSERT INTO past_prices (modifier_id, price) VALUES (OLD.id, OLD.price) ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER remember_price AFTER UPDATE ON items FOR EACH ROW
WHEN (OLD.price IS NOT NULL AND (OLD.price, OLD.shelf_price) IS DISTINCT FROM (NEW.price, NEW.shelf_price))
EXECUTE FUNCTION remember_price();
CREATE OR REPLACE TRIGGER remember_price AFTER UPDATE ON menu_entries FOR EACH ROW
WHEN (OLD.own_price IS NOT NULL AND OLD.own_price IS DISTINCT FROM NEW.own_price) EXECUTE FUNCTION remember_price();
CREATE OR REPLACE TRIGGER remember_price AFTER UPDATE OF price OR DELETE ON modifiers FOR EACH ROW
EXECUTE FUNCTION remember_price();

-- Every price that an item or a modifier has or had. One with a truck was that truck's own.
CREATE OR REPLACE VIEW known_prices AS
SELECT item_id, food_truck_id, modifier_id, price FROM past_prices
UNION ALL SELECT id, NULL, NULL, price FROM items
UNION ALL SELECT id, NULL, NULL, shelf_price FROM items
UNION ALL SELECT item_id, food_truck_id, NULL, own_price FROM menu_entries
UNION ALL SELECT NULL, NULL, id, price FROM modifiers;
