-- For the trigger that lets a ledger only grow.
CREATE OR REPLACE FUNCTION refuse_ledger_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE '% is a ledger: correct it with a further entry', TG_TABLE_NAME;
END $$;
