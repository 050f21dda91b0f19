-- A sale that arrives late is earned by whoever owned the truck at its time.
CREATE OR REPLACE FUNCTION remember_owner() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO past_truck_owners (food_truck_id, vendor_id, owned_until)
  VALUES (OLD.id, OLD.vendor_id, NEW.updated_at);
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER remember_owner AFTER UPDATE OF vendor_id ON food_trucks
FOR EACH ROW WHEN (OLD.vendor_id <> NEW.vendor_id) EXECUTE FUNCTION remember_owner();
