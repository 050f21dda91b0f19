// A cart as the API takes it.
import { formatAmount } from '../decimals.js';
import type {
  DiscountInput,
  OfflineOrderInput,
  OfflineTaxRateInput,
  OrderInput,
} from '../generated/operations.js';
import type { CurrencyRules, Tendered } from './cart-price.js';
import { modifiersOf, unitPriceOf, type Cart, type CartLine, type Discount } from './cart.js';

export interface Sale {
  readonly eventId: string;
  readonly foodTruckId: string;
  readonly cart: Cart;
  readonly tendered: Tendered;
  readonly rules: CurrencyRules;
  /** What the buyer was shown. */
  readonly total: string;
}

function discountsOf({ percent, amount }: Discount): DiscountInput[] {
  return [...(percent === null ? [] : [{ percent }]), ...(amount === null ? [] : [{ amount }])];
}

function inputOf(sale: Sale, key: string, priceOf: (line: CartLine) => string | null): OrderInput {
  const { eventId, foodTruckId, cart, tendered, rules, total } = sale;
  return {
    eventId,
    foodTruckId,
    lines: cart.lines.map((line) => ({
      itemId: line.item.id,
      quantity: line.quantity,
      weight: line.weight,
      unitPrice: priceOf(line),
      modifierIds: modifiersOf(line).map(({ id }) => id),
      discounts: discountsOf(line.discount),
      note: line.note,
    })),
    discounts: discountsOf(cart.discount),
    tip: formatAmount(tendered.tip, rules.digits),
    payments: tendered.payments.map(({ tender, amount, program }) => ({
      tender,
      tokenProgramId: program?.id,
      amount: amount === null ? null : formatAmount(amount, rules.digits),
    })),
    note: cart.note,
    expectedTotal: total,
    idempotencyKey: key,
  };
}

export function onlineInputOf(sale: Sale, key: string): OrderInput {
  return inputOf(sale, key, (line) => (line.item.price === null ? unitPriceOf(line) : null));
}

/** It says all that was charged, since the menu may change before it arrives. */
export function offlineInputOf(sale: Sale, key: string, placedAt: string): OfflineOrderInput {
  const { lines } = sale.cart;
  const programs = sale.tendered.payments.flatMap(({ program }) => program ?? []);
  const rates = new Map<string, OfflineTaxRateInput & { itemIds: string[] }>();
  for (const { item } of lines) {
    for (const { id, name, percent, included } of item.taxRates ?? []) {
      const itemIds = [...(rates.get(id)?.itemIds ?? []), item.id];
      rates.set(id, { name, percent, included, itemIds });
    }
  }
  return {
    order: inputOf(sale, key, unitPriceOf),
    placedAt,
    taxRates: [...rates.values()],
    modifiers: lines.flatMap(modifiersOf).map(({ id, name, price }) => ({ id, name, price })),
    tokenPrograms: programs.map(({ id, taxExempt, eligibleLines }) => ({
      id,
      taxExempt,
      itemIds: eligibleLines.flatMap((index) => lines[index]?.item.id ?? []),
    })),
    cashRounding: sale.rules.cashRounding,
  };
}
