// Turns priced orders into rows: the orders themselves, and their entries in each ledger.
import { randomUUID } from 'node:crypto';
import type { Context } from '../../platform/context.js';
import { nonNull } from '../../platform/values/collections.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { localDate } from '../../platform/values/time.js';
import {
  mainTender,
  type AppliedDiscount,
  type DecimalNumber,
  type LineTax as PricedTax,
  type PricedLine,
} from '../../pricing/index.js';
import { fullNameOf } from '../catalog/index.js';
import { MovementKind, type CountedSale, type SaleMovement } from '../inventory/index.js';
import { SaleKind, Tender, type Sale } from '../sales/index.js';
import type { LineTax, OrderLine } from './order-line.entity.js';
import { lineAmountsOf, orderAmountsOf, type LineDraft, type PricedDraft } from './order.draft.js';
import { OrderStatus, type Discount, type Order } from './order.entity.js';
import type { Entries } from './order.entries.js';
import { PaymentKind, toStoredLine } from './payment.entity.js';

/** Returns the movements that take a sale off its truck. One of them is SOLD. */
export type TakeStock = (sale: CountedSale) => SaleMovement[];

export interface OrderRows {
  readonly orders: Order[];
  /** In the order of the request's lines, and then of the orders. */
  readonly sales: Sale[];
}

/** Adds the orders of one request. It refuses nothing, so a request is whole or absent. */
export function addOrders(
  context: Context,
  entries: Entries,
  drafts: readonly PricedDraft[],
  takeStock: TakeStock,
): OrderRows {
  const orders: Order[] = [];
  const sold: { order: Order; line: OrderLine; draft: LineDraft; tender: Tender }[] = [];
  for (const { draft, priced } of drafts) {
    const order = addOrder(context, entries, { draft, priced }, OrderStatus.COMPLETED);
    addPayments(entries, order, priced);
    orders.push(order);
    // A free order has no payments.
    const tender = mainTender(priced.payments) ?? draft.payments[0]?.tender ?? Tender.CASH;
    for (const [index, lineDraft] of draft.lines.entries()) {
      const line = addLine(entries, order, lineDraft, nonNull(priced.lines[index]));
      sold.push({ order, line, draft: lineDraft, tender });
    }
  }

  sold.sort((a, b) => a.draft.index - b.draft.index);
  const sales = sold.map(({ order, line, draft, tender }) => {
    const movementId = draft.counted ? addMovements(entries, order, line, takeStock) : null;
    return addSale(entries, order, line, tender, movementId);
  });
  return { orders, sales };
}

/** An order ahead has its number and its lines, and is in no ledger yet. */
export function addOpenOrder(
  context: Context,
  entries: Entries,
  { draft, priced }: PricedDraft,
  status: OrderStatus,
): Order {
  const order = addOrder(context, entries, { draft, priced }, status);
  const rates = priced.lines.flatMap(({ taxes }) => taxes.map(({ rate }) => rate));
  for (const [index, line] of draft.lines.entries()) {
    const pricedLine = nonNull(priced.lines[index]);
    const { taxes } = addLine(entries, order, line, pricedLine);
    for (const [place, { rate }] of pricedLine.taxes.entries())
      nonNull(taxes[place]).rateKey = rates.indexOf(rate);
  }
  return order;
}

function addOrder(
  context: Context,
  entries: Entries,
  { draft, priced }: PricedDraft,
  status: OrderStatus,
): Order {
  const { event, truck, vendorId, marketId } = draft.seller;
  const values = {
    number: draft.earlier?.number ?? entries.nextNumber(event.id, truck.id),
    status,
    eventId: event.id,
    foodTruckId: truck.id,
    vendorId,
    marketId,
    customerId: draft.customerId ?? null,
    eventName: event.name,
    truckName: truck.name,
    note: draft.note ?? null,
    discounts: priced.discounts.map(discountOf),
    placedAt: draft.placedAt,
    recordedAt: draft.recordedAt ?? draft.placedAt,
    tillTime: draft.tillTime ?? null,
    businessDate: localDate(draft.placedAt, event.timeZone),
    actor: context.caller.actor,
    receiptToken: draft.earlier?.receiptToken ?? randomUUID(),
    ...orderAmountsOf(priced),
  };
  return entries.add('orders', values, draft.earlier?.id);
}

function addPayments(entries: Entries, order: Order, priced: PricedDraft['priced']): void {
  for (const { tender, amount, program, paidLines } of priced.payments) {
    entries.add('payments', {
      orderId: order.id,
      kind: PaymentKind.PAYMENT,
      tender,
      amount: new Money(amount),
      tokenProgramId: program?.id ?? null,
      paidLines: paidLines?.map(toStoredLine) ?? [],
      originalId: null,
      refundId: null,
      occurredAt: order.placedAt,
      recordedAt: order.recordedAt,
      businessDate: order.businessDate,
      actor: order.actor,
    });
  }
}

function addLine(entries: Entries, order: Order, draft: LineDraft, priced: PricedLine): OrderLine {
  const values = {
    orderId: order.id,
    itemId: draft.item.id,
    name: fullNameOf(draft.item),
    unit: draft.item.unit,
    quantity: draft.quantity,
    weight: draft.weight ?? null,
    unitPrice: draft.unitPrice,
    note: draft.note ?? null,
    modifiers: draft.modifiers?.map(({ id, name, price }) => ({ id, name, price })) ?? [],
    discounts: priced.discounts.map(discountOf),
    taxes: priced.taxes.map((tax) => lineTaxOf(tax, priced.exempt)),
    ...lineAmountsOf(priced),
  };
  return entries.add('order_lines', values, draft.earlierId);
}

/** Returns the id of the movement that sold it. */
function addMovements(
  entries: Entries,
  { foodTruckId, vendorId, placedAt, recordedAt, actor }: Order,
  { itemId, quantity }: OrderLine,
  takeStock: TakeStock,
): string {
  const movements = takeStock({ foodTruckId, itemId, vendorId, quantity, occurredAt: placedAt });
  const added = movements.map((movement) =>
    entries.add('stock_movements', { recordedAt, actor, ...movement }),
  );
  return nonNull(added.find(({ kind }) => kind === MovementKind.SOLD)).id;
}

function addSale(
  entries: Entries,
  order: Order,
  line: OrderLine,
  tender: Tender,
  movementId: string | null,
): Sale {
  return entries.add('sales', {
    kind: SaleKind.SALE,
    amount: line.total.minus(line.tax),
    quantity: line.quantity,
    purchaseTime: order.placedAt,
    businessDate: order.businessDate,
    tender,
    vendorId: order.vendorId,
    itemId: line.itemId,
    foodTruckId: order.foodTruckId,
    eventId: order.eventId,
    marketId: order.marketId,
    originalId: null,
    invoiceId: null,
    invoiceItemId: null,
    orderId: order.id,
    orderLineId: line.id,
    movementId,
    actor: order.actor,
  });
}

function decimalOf({ digits, places }: DecimalNumber): Decimal {
  return new Decimal(digits, places);
}

function discountOf({ name, percent, amount }: AppliedDiscount): Discount {
  return { name, percent: percent && decimalOf(percent), amount: new Money(amount) };
}

export function lineTaxOf(
  { rate: { name, percent, included }, tax }: PricedTax,
  exempt: bigint,
): LineTax {
  return {
    name,
    percent: decimalOf(percent),
    included,
    tax: new Money(tax),
    exempt: new Money(exempt),
  };
}
