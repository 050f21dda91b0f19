-- A wrong token entry is voided by another.
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON token_entries
EXECUTE FUNCTION refuse_ledger_change();
