-- A wrong cash move is put right by another.
CREATE OR REPLACE TRIGGER only_grows BEFORE UPDATE OR DELETE OR TRUNCATE ON cash_moves
EXECUTE FUNCTION refuse_ledger_change();

-- A drawer changes once: when it is counted.
CREATE OR REPLACE TRIGGER only_closes BEFORE UPDATE ON drawers
FOR EACH ROW WHEN (OLD.closed_at IS NOT NULL OR OLD.float <> NEW.float) EXECUTE FUNCTION refuse_ledger_change();
CREATE OR REPLACE TRIGGER only_grows BEFORE DELETE OR TRUNCATE ON drawers
EXECUTE FUNCTION refuse_ledger_change();
