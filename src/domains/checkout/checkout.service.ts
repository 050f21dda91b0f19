import { z } from 'zod';
import { groupBy } from '../../platform/values/collections.js';
import { transaction, type Context } from '../../platform/context.js';
import { idempotencyKey, runOnce } from '../../platform/database/idempotency.js';
import { limitExceeded } from '../../platform/config/limits.js';
import { Money } from '../../platform/values/money.js';
import { getRecord, getRecords, requireReference } from '../../platform/records/index.js';
import { id, validate, wholeNumber } from '../../platform/values/validation.js';
import { items } from '../catalog/index.js';
import { customers, invoices, writeReceipts } from '../invoicing/index.js';
import { drawStock, postEntries, sales, Tender } from '../sales/index.js';
import type { CheckoutResult } from './checkout.entity.js';
import type { BasketLine, CheckoutInput } from './checkout.inputs.js';

const quantity = wholeNumber(1);
const basketRules = z.object({
  lines: z.array(z.object({ itemId: id, quantity })).min(1, 'must not be empty'),
  idempotencyKey,
});

/** What is kept under the key. */
interface Answer {
  readonly saleIds: string[];
  readonly shortages: { itemId: string; requested: number; available: number }[];
}

export function checkout(outer: Context, input: CheckoutInput): Promise<CheckoutResult> {
  const { limits } = outer.config;
  if (input.lines.length > limits.basketLines)
    throw limitExceeded(limits, 'basketLines', 'lines: a basket holds # at most', 'lines');
  const { lines: given, idempotencyKey: key } = validate(basketRules, input);
  const basket = { ...input, lines: addUp(given), tender: input.tender ?? Tender.CASH };
  const request = [
    'checkout',
    basket.eventId,
    basket.lines,
    basket.foodTruckId,
    basket.tender,
    basket.customerId,
  ];

  return transaction(outer, async (context) => {
    const { saleIds, shortages } = await runOnce(context, { key, request }, () =>
      sellBasket(context, basket),
    );
    const made = await getRecords(context, sales, saleIds);
    return {
      sold: shortages.length === 0,
      total: Money.sum(made.map(({ amount }) => amount)),
      sales: made,
      invoices: await getRecords(context, invoices, [
        ...new Set(made.flatMap(({ invoiceId }) => invoiceId ?? [])),
      ]),
      shortages: await Promise.all(
        shortages.map(async (each) => ({
          ...each,
          item: await getRecord(context, items, each.itemId),
        })),
      ),
    };
  });
}

function addUp(lines: BasketLine[]): BasketLine[] {
  return [...groupBy(lines, ({ itemId }) => itemId)].map(([itemId, alike]) => ({
    itemId,
    quantity: validate(
      quantity,
      alike.reduce((total, line) => total + line.quantity, 0),
      'quantity',
    ),
  }));
}

async function sellBasket(context: Context, basket: CheckoutInput): Promise<Answer> {
  const customer = await requireReference(context, customers, basket, 'customerId');
  const { entries, shortages } = await drawStock(
    context,
    basket.lines.map((line) => ({ ...basket, ...line })),
  );
  if (shortages.length > 0) return { saleIds: [], shortages };
  const posted = await postEntries(
    context,
    await writeReceipts(context, entries, customer?.id ?? null),
  );
  return { saleIds: posted.map((sale) => sale.id), shortages };
}
