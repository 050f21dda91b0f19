-- What reached closed books stays on record.
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON late_entries
EXECUTE FUNCTION refuse_ledger_change();
