-- A wrong payment or report is put right by another.
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON account_entries
EXECUTE FUNCTION refuse_ledger_change();
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON sales_reports
EXECUTE FUNCTION refuse_ledger_change();
