-- When a market is archived, its vendors have no home market.
CREATE OR REPLACE FUNCTION release_vendors() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE vendors SET market_id = NULL, updated_at = NEW.updated_at WHERE market_id = NEW.id;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER release_vendors AFTER UPDATE OF archived ON markets
FOR EACH ROW WHEN (NEW.archived) EXECUTE FUNCTION release_vendors();
