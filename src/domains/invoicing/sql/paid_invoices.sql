-- The one definition of "paid in full".
CREATE OR REPLACE VIEW paid_invoices AS
SELECT invoice_id, bool_or(credit_card_last_four IS NOT NULL) AS is_by_card
FROM transactions WHERE result = 'SUCCESS' GROUP BY invoice_id;
