-- The only writer of stock_levels. Their check then refuses a movement that takes what is not there.
CREATE OR REPLACE FUNCTION apply_stock_movements() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  MERGE INTO stock_levels AS level USING (
    SELECT food_truck_id, item_id, sum(quantity) AS quantity, min(id) AS id FROM moved GROUP BY 1, 2
  ) AS net ON level.food_truck_id = net.food_truck_id AND level.item_id = net.item_id
  WHEN MATCHED THEN UPDATE SET quantity = level.quantity + net.quantity
  WHEN NOT MATCHED THEN INSERT VALUES (net.food_truck_id, net.item_id, net.quantity, net.id);
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER keep_levels AFTER INSERT ON stock_movements REFERENCING NEW TABLE AS moved
EXECUTE FUNCTION apply_stock_movements();
