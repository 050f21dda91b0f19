-- Archives the rows that refer to an archived row, as ON DELETE CASCADE deletes them.
-- The trigger's arguments are their table and their referring column.
CREATE OR REPLACE FUNCTION archive_dependents() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'UPDATE %1$I SET archived = true, updated_at = $2 WHERE id IN (
       SELECT id FROM %1$I WHERE %2$I = $1 AND NOT archived ORDER BY id FOR NO KEY UPDATE)',
    TG_ARGV[0], TG_ARGV[1]
  ) USING NEW.id, NEW.updated_at;
  RETURN NULL;
END $$;
