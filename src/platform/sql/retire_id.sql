-- Remembers a deleted record's id, so that an import never gives it to another record.
CREATE OR REPLACE FUNCTION retire_id() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO retired_ids VALUES (TG_TABLE_NAME, OLD.id);
  RETURN NULL;
END $$;
