-- One version for everything that menu_versions.sql reads, but for stock levels. While it stays the
-- same, an order need not check the others.
CREATE OR REPLACE VIEW all_menus_version AS
SELECT array_to_string(ARRAY(SELECT transaction FROM menu_changes ORDER BY 1), ' ') AS version;

-- Each writer adds a row of its own, so none waits for another, as they would for a counter.
CREATE OR REPLACE FUNCTION note_menu_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  -- With the time, because an id comes round again after a restore or a failover.
  own text := concat(pg_current_xact_id(), '@', extract(epoch FROM now()));
BEGIN
  INSERT INTO menu_changes VALUES (own) ON CONFLICT DO NOTHING;
  IF FOUND THEN
    DELETE FROM menu_changes
    WHERE transaction = ANY (ARRAY(SELECT transaction FROM menu_changes WHERE transaction <> own FOR UPDATE SKIP LOCKED));
  END IF;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON items
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON menu_entries
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON modifier_groups
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON modifier_group_items
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON holds
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON events
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON attendances
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON food_trucks
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON vendors
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON settings
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON tax_rates
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
CREATE OR REPLACE TRIGGER note_menu_change AFTER INSERT OR UPDATE OR DELETE ON token_programs
FOR EACH ROW EXECUTE FUNCTION note_menu_change();
