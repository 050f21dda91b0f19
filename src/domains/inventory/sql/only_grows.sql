-- The stock ledger only grows.
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON stock_movements
EXECUTE FUNCTION refuse_ledger_change();
