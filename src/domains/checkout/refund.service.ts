import sql from 'sql-template-tag';
import { z } from 'zod';
import { nonNull } from '../../platform/values/collections.js';
import { transaction, type Context } from '../../platform/context.js';
import { divideRounded } from '../../platform/values/decimal.js';
import type { Audit } from '../../platform/domain.js';
import { badInput, MarketError } from '../../platform/errors.js';
import { idempotencyKey, runOnce } from '../../platform/database/idempotency.js';
import { Money } from '../../platform/values/money.js';
import { findRecord, getRecord, requireRecord } from '../../platform/records/index.js';
import { localDate } from '../../platform/values/time.js';
import { validate, wholeNumber } from '../../platform/values/validation.js';
import { events } from '../events/index.js';
import { MovementKind, LockedStock } from '../inventory/index.js';
import { addRefundToReceipt } from '../invoicing/index.js';
import { markets } from '../markets/index.js';
import { postEntries, SaleKind, sales, type Entry, type Sale } from '../sales/index.js';
import type { RefundInput } from './checkout.inputs.js';

const refundRules = z.object({ quantity: wholeNumber(1), idempotencyKey });

export function refund(outer: Context, input: RefundInput): Promise<Sale> {
  const { quantity, idempotencyKey: key } = validate(refundRules, input);
  const restock = input.restock ?? false;
  return transaction(outer, async (context) => {
    const id = await runOnce(
      context,
      { key, request: ['refund', input.saleId, quantity, restock] },
      async () => {
        // The lock makes a second refund of this sale wait, and then see the first.
        const sale = await requireRecord(context, sales, {
          id: input.saleId,
          field: 'saleId',
          lock: 'NO KEY UPDATE',
        });
        const entry = await refundOf(context, sale, quantity);
        const movementId = restock ? await putBack(context, sale, quantity) : null;
        const invoiceItemId = sale.invoiceId && (await addRefundToReceipt(context, entry));
        return nonNull((await postEntries(context, [{ ...entry, movementId, invoiceItemId }]))[0])
          .id;
      },
    );
    return getRecord(context, sales, id);
  });
}

async function refundOf(context: Context, sale: Sale, quantity: number): Promise<Entry> {
  if (sale.kind !== SaleKind.SALE)
    throw badInput('saleId', `is a ${sale.kind.toLowerCase()}, which cannot be refunded`);
  const [row] = await context.db.rows<{ units: number }>(sql`
    SELECT coalesce(-sum(quantity), 0)::int AS units FROM sales WHERE original_id = ${sale.id}`);
  const earlier = nonNull(row).units;
  if (earlier + quantity > sale.quantity) {
    throw new MarketError(
      'CONFLICT',
      `quantity is too large: ${sale.quantity - earlier} of this sale's ${sale.quantity} can still be refunded`,
      'quantity',
    );
  }

  // An imported total may not divide by its units. Rounding the running sum makes the parts add up.
  const worth = (units: number): bigint =>
    divideRounded(sale.amount.minorUnits * BigInt(units), BigInt(sale.quantity));
  const place =
    (await findRecord(context, events, sale.eventId)) ??
    (await findRecord(context, markets, sale.marketId));
  const purchaseTime = context.clock();
  return {
    ...sale,
    id: undefined,
    kind: SaleKind.REFUND,
    originalId: sale.id,
    amount: new Money(worth(earlier) - worth(earlier + quantity)),
    quantity: -quantity,
    purchaseTime,
    businessDate: localDate(purchaseTime, (place ?? context.installation).timeZone),
  };
}

/** Answers the movement's id. */
async function putBack(
  context: Context,
  { foodTruckId, itemId }: Sale,
  quantity: number,
): Promise<string> {
  if (foodTruckId === null || itemId === null)
    throw badInput('restock', 'needs a sale that came from a truck');
  const book = await LockedStock.open(context, [{ foodTruckId, itemId }]);
  book.record({ kind: MovementKind.RETURNED, foodTruckId, itemId, quantity });
  return nonNull((await book.write())[0]);
}

export const refundsStayWithinSales: Audit = {
  description: 'No sale is refunded for more than was sold',
  violations: sql`
    SELECT format('sale %s was refunded beyond what it sold', sale.id) AS problem
    FROM sales AS refund JOIN sales AS sale ON sale.id = refund.original_id
    WHERE refund.kind = 'REFUND' GROUP BY sale.id
    HAVING sale.quantity + sum(refund.quantity) < 0 OR sale.amount + sum(refund.amount) < 0
    ORDER BY sale.id`,
};
