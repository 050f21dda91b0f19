-- An attendance says who owes the fee, so it outlives its truck. When a truck is archived or gets a
-- new owner, past events keep their attendances as they were. Today's and later ones follow the truck,
-- unless their books are closed.
CREATE OR REPLACE FUNCTION follow_truck() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE attendances SET
    vendor_id = NEW.vendor_id, left_at = CASE WHEN NEW.archived THEN NEW.updated_at END
  FROM events
  WHERE events.id = event_id AND food_truck_id = NEW.id AND left_at IS NULL AND books_closed_at IS NULL
    AND start_date >= (NEW.updated_at AT TIME ZONE time_zone)::date;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER follow_truck AFTER UPDATE OF vendor_id, archived ON food_trucks
FOR EACH ROW EXECUTE FUNCTION follow_truck();
