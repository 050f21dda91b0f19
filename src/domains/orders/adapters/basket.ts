// `sell` and `checkout`: a basket with no modifiers or discounts, from one truck or from several.
import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { fingerprintOf, idempotencyKey } from '../../../platform/database/idempotency.js';
import { findRecord, type HasId, type Table } from '../../../platform/records/index.js';
import { nonNull } from '../../../platform/values/collections.js';
import { Money } from '../../../platform/values/money.js';
import { clampToInt, id, validate, wholeNumber } from '../../../platform/values/validation.js';
import { invoices } from '../../invoicing/index.js';
import type { WantedMenus } from '../../menus/index.js';
import { sales, Tender, type Sale } from '../../sales/index.js';
import { addInvoices } from '../invoice.rows.js';
import { saleIdsOf, type Outcome, type RequestKey } from '../order.batch.js';
import { orders } from '../order.entity.js';
import { ShortageReason, type Shortage } from '../order.results.js';
import { readCustomer } from '../order.service.js';
import { assertLineCount } from '../order.validation.js';
import { writeOrder } from '../order.writer.js';
import { fillBasket, type Basket } from './fill.js';
import type { BasketLine, CheckoutInput, SellInput } from './inputs.js';
import type { CheckoutResult, SellResult } from './results.js';

const quantity = wholeNumber(1);
const sellRules = z.object({ quantity, idempotencyKey });
const checkoutRules = z.object({
  lines: z.array(z.object({ itemId: id, quantity })),
  idempotencyKey,
});

export async function sell(context: Context, input: SellInput): Promise<SellResult> {
  validate(sellRules, input);
  const { eventId, itemId, quantity, foodTruckId } = input;
  const tender = input.tender ?? Tender.CASH;
  const basket = { eventId, foodTruckId, tender, lines: [{ itemId, quantity }] };

  const outcome = await writeOrder({
    context,
    wanted: menusOf(basket),
    key: keyOf(input, ['sell', eventId, itemId, quantity, foodTruckId, tender]),
    plan: (batch) => {
      const { drafts, inStock: byLine } = fillBasket(context, batch, basket);
      const inStock = nonNull(byLine[0]);
      if (!drafts) return { answer: { saleIds: [], remaining: clampToInt(inStock) } };
      const rows = batch.sell(context, drafts);
      const remaining = clampToInt(Math.max(0, inStock - quantity));
      return { answer: { saleIds: saleIdsOf(rows), remaining }, rows };
    },
  });
  const { saleIds, remaining } = outcome.answer;
  return {
    sold: saleIds.length > 0,
    remaining: nonNull(remaining),
    sales: await salesOf(context, outcome),
  };
}

export async function checkout(context: Context, input: CheckoutInput): Promise<CheckoutResult> {
  assertLineCount(context.config.limits, input.lines);
  const lines = addUp(validate(checkoutRules, input).lines);
  const { eventId, foodTruckId, customerId } = input;
  const tender = input.tender ?? Tender.CASH;
  const basket = { eventId, foodTruckId, tender, lines, customerId };
  const assertCustomer = await readCustomer(context, customerId);

  const outcome = await writeOrder({
    context,
    wanted: menusOf(basket),
    key: keyOf(input, ['checkout', eventId, lines, foodTruckId, tender, customerId]),
    plan: (batch) => {
      assertCustomer();
      const { drafts, shortages } = fillBasket(context, batch, basket);
      if (!drafts) return { answer: { saleIds: [], shortages } };
      const rows = batch.sell(context, drafts);
      const invoices = addInvoices(batch.entries, rows.sales, customerId ?? null);
      return { answer: { saleIds: saleIdsOf(rows), shortages }, rows: { ...rows, invoices } };
    },
  });

  const { answer, rows } = outcome;
  const made = await salesOf(context, outcome);
  const totals =
    rows?.orders ??
    (await findAll(
      context,
      orders,
      made.map((sale) => sale.orderId),
    ));
  // A sale of release 0.1.0 has no order, and no tax.
  const untaxed = made.filter(({ orderId }) => orderId === null).map(({ amount }) => amount);
  return {
    sold: answer.saleIds.length > 0,
    total: Money.sum([...totals.map(({ total }) => total), ...untaxed]),
    sales: made,
    invoices:
      rows?.invoices ??
      (await findAll(
        context,
        invoices,
        made.map((sale) => sale.invoiceId),
      )),
    shortages: (answer.shortages ?? []).map(withReason),
  };
}

/** Release 0.1.0 stored none, and had only one. */
function withReason(stored: Omit<Shortage, 'reason'>): Shortage {
  return { reason: ShortageReason.TOO_LITTLE_STOCK, ...stored };
}

function addUp(lines: readonly BasketLine[]): BasketLine[] {
  return [...Map.groupBy(lines, ({ itemId }) => itemId)].map(([itemId, alike]) => {
    const total = alike.reduce((units, line) => units + line.quantity, 0);
    return { itemId, quantity: validate(quantity, total, 'quantity') };
  });
}

/** Stored keys hold these fingerprints, so what goes into `request` can never change. */
function keyOf(
  { idempotencyKey: key }: { idempotencyKey?: string | null },
  request: readonly unknown[],
): RequestKey | null {
  return key ? { key, fingerprint: fingerprintOf(request) } : null;
}

function menusOf({ eventId, foodTruckId, lines }: Basket): WantedMenus {
  return {
    eventIds: [eventId],
    truckIds: foodTruckId == null ? [] : [foodTruckId],
    itemIds: lines.map(({ itemId }) => itemId),
  };
}

async function salesOf(context: Context, { answer, rows }: Outcome): Promise<Sale[]> {
  // Release 0.1.0 stored some of these ids as numbers.
  return rows?.sales ?? findAll(context, sales, answer.saleIds.map(String));
}

/** Each record once, if the caller may still see it. */
async function findAll<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  ids: readonly (string | null)[],
): Promise<Row[]> {
  const found = [...new Set(ids)].map(async (each) => findRecord(context, table, each));
  return (await Promise.all(found)).filter((row) => row !== null);
}
