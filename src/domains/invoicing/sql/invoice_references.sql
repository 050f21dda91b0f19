-- These stand in for foreign keys, which PostgreSQL checks with a statement for each row. That took an
-- eighth of the time of writing a checkout. They take the same locks, and raise the same error.
CREATE OR REPLACE FUNCTION check_invoice_lines() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  invoice_ids bigint[];
  item_ids bigint[];
BEGIN
  SELECT array_agg(DISTINCT invoice_id), array_agg(DISTINCT item_id) INTO invoice_ids, item_ids FROM written;
  IF cardinality(invoice_ids) + cardinality(item_ids) > cardinality(
    ARRAY(SELECT id FROM invoices WHERE id = ANY (invoice_ids) FOR KEY SHARE)
    || ARRAY(SELECT id FROM items WHERE id = ANY (item_ids) FOR KEY SHARE)
  ) THEN
    RAISE foreign_key_violation USING MESSAGE = 'An invoice line names an invoice or an item that does not exist';
  END IF;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER check_added AFTER INSERT ON invoice_items REFERENCING NEW TABLE AS written
EXECUTE FUNCTION check_invoice_lines();
CREATE OR REPLACE TRIGGER check_changed AFTER UPDATE ON invoice_items REFERENCING NEW TABLE AS written
EXECUTE FUNCTION check_invoice_lines();

CREATE OR REPLACE FUNCTION keep_billed_item() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM invoice_items WHERE item_id = OLD.id) THEN
    RAISE foreign_key_violation USING MESSAGE = format('Item %s is on an invoice', OLD.id);
  END IF;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER keep_billed AFTER DELETE ON items FOR EACH ROW EXECUTE FUNCTION keep_billed_item();

-- Whoever posts an invoice's sales has locked it or has just made it, so they need no check of their own.
CREATE OR REPLACE FUNCTION delete_invoice_lines() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM sales WHERE invoice_id = OLD.id) THEN
    RAISE foreign_key_violation USING MESSAGE = format('Invoice %s is in the revenue ledger', OLD.id);
  END IF;
  DELETE FROM invoice_items WHERE invoice_id = OLD.id;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER delete_lines AFTER DELETE ON invoices FOR EACH ROW EXECUTE FUNCTION delete_invoice_lines();
