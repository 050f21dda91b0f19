// Prices a cart with the server's own code, so that it comes to the same with no connection.
import {
  priceOrder,
  type Discount as PricingDiscount,
  type PaymentOffer,
  type PricedOrder,
  type Rate,
} from '../../pricing/index.js';
import { parseAmount, parseDecimal } from '../decimals.js';
import type { Tender } from '../generated/operations.js';
import { modifiersOf, unitPriceOf, type Cart, type Discount } from './cart.js';

/** In minor units. */
export interface Tendered {
  readonly tip: bigint;
  readonly payments: readonly PaymentOffer<Tender>[];
}

export const EXACT_CASH: Tendered = { tip: 0n, payments: [{ tender: 'CASH', amount: null }] };

export interface CurrencyRules {
  readonly digits: number;
  readonly cashRounding: string | null;
}

/** Throws a PricingError. */
export function priceCart(
  cart: Cart,
  tendered: Tendered,
  rules: CurrencyRules,
): PricedOrder<Tender> {
  const minorUnits = (amount: string): bigint => parseAmount(amount, rules.digits) ?? 0n;
  const discountsOf = ({ percent, amount }: Discount): PricingDiscount[] => [
    ...(percent === null ? [] : [{ name: null, percent: parseDecimal(percent), amount: null }]),
    ...(amount === null ? [] : [{ name: null, percent: null, amount: minorUnits(amount) }]),
  ];

  // Lines share a rate by holding the same object.
  const rates = new Map<string, Rate>();
  for (const { id, name, percent, included } of cart.lines.flatMap(
    ({ item }) => item.taxRates ?? [],
  ))
    rates.set(id, { name, included, percent: parseDecimal(percent) ?? { digits: 0n, places: 0 } });

  return priceOrder({
    ...tendered,
    lines: cart.lines.map((line) => ({
      unitPrice: minorUnits(unitPriceOf(line)),
      quantity: line.quantity,
      weight: line.weight === null ? null : parseDecimal(line.weight),
      modifierPrices: modifiersOf(line).map(({ price }) => minorUnits(price)),
      discounts: discountsOf(line.discount),
      rates: (line.item.taxRates ?? []).flatMap(({ id }) => rates.get(id) ?? []),
    })),
    discounts: discountsOf(cart.discount),
    smallestCoin: rules.cashRounding === null ? null : minorUnits(rules.cashRounding),
    expectedTotal: null,
  });
}
