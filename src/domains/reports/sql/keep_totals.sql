-- The only writer of vendor_days and item_days, in which the id 0 stands for none. It locks rows in
-- key order, so two writers that each post their entries in one statement cannot deadlock here.
CREATE OR REPLACE FUNCTION add_to_totals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO vendor_days AS total
  SELECT coalesce(vendor_id, 0), business_date, coalesce(market_id, 0), coalesce(event_id, 0),
    sum(amount), sum(quantity), sum(sale_count(kind))
  FROM posted GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4
  ON CONFLICT ON CONSTRAINT vendor_days_pkey DO UPDATE SET
    revenue = total.revenue + excluded.revenue, units = total.units + excluded.units,
    sale_count = total.sale_count + excluded.sale_count;

  INSERT INTO item_days AS total
  SELECT item_id, coalesce(vendor_id, 0), business_date, coalesce(market_id, 0), coalesce(event_id, 0),
    sum(amount), sum(quantity), sum(sale_count(kind))
  FROM posted WHERE item_id IS NOT NULL GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
  ON CONFLICT ON CONSTRAINT item_days_pkey DO UPDATE SET
    revenue = total.revenue + excluded.revenue, units = total.units + excluded.units,
    sale_count = total.sale_count + excluded.sale_count;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER keep_totals AFTER INSERT ON sales REFERENCING NEW TABLE AS posted
EXECUTE FUNCTION add_to_totals();
