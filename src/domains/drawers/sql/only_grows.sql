-- A wrong cash move is put right by another.
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON cash_moves
EXECUTE FUNCTION refuse_ledger_change();
