import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';

export interface RepeatedPayment {
  readonly transactionId: string;
  readonly invoiceId: string;
}

/**
 * The invoices that were paid more than once, each with the last of `transactionIds` that paid it.
 * An invoice that none of them paid is left out.
 */
export function findRepeatedPayments(
  { db }: Context,
  transactionIds: readonly string[],
): Promise<RepeatedPayment[]> {
  return db.rows<RepeatedPayment>(sql`
    SELECT * FROM (
      SELECT max(id) FILTER (WHERE id = ANY(${transactionIds})) AS "transactionId", invoice_id AS "invoiceId"
      FROM transactions WHERE result = 'SUCCESS' GROUP BY invoice_id HAVING count(*) > 1
    ) AS repeated
    WHERE "transactionId" IS NOT NULL ORDER BY "transactionId"`);
}
