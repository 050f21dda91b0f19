CREATE OR REPLACE TRIGGER copy_figures AFTER INSERT OR UPDATE OF refunded ON card_payments
FOR EACH ROW EXECUTE FUNCTION copy_figures('id', 'refunded');
