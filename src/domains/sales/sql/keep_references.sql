-- The foreign keys of the revenue ledger. A market day has few combinations and many entries, so
-- each combination is checked once. Its row stays, and keeps those records from being deleted.
CREATE OR REPLACE FUNCTION keep_sale_references() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO sale_references (vendor_id, food_truck_id, event_id, market_id)
  SELECT DISTINCT vendor_id, food_truck_id, event_id, market_id FROM posted ORDER BY 1, 2, 3, 4
  ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER keep_references AFTER INSERT ON sales REFERENCING NEW TABLE AS posted
EXECUTE FUNCTION keep_sale_references();
