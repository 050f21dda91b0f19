// The order that is being rung up. Amounts are text, as the API writes them.
import { newIdempotencyKey } from '../api/client.js';
import type { Menu, MenuItem } from './menu.js';

/** Percent comes off first. */
export interface Discount {
  readonly percent: string | null;
  readonly amount: string | null;
}

export const NO_DISCOUNT: Discount = { percent: null, amount: null };

export interface CartLine {
  readonly key: string;
  readonly item: MenuItem;
  readonly quantity: number;
  readonly weight: string | null;
  /** For an item that has no price. */
  readonly openPrice: string | null;
  readonly modifierIds: readonly string[];
  readonly discount: Discount;
  readonly note: string;
}

export interface Cart {
  /** Oldest first. */
  readonly lines: readonly CartLine[];
  readonly discount: Discount;
  readonly note: string;
}

export const EMPTY_CART: Cart = { lines: [], discount: NO_DISCOUNT, note: '' };

export function newLine(item: MenuItem): CartLine {
  const plain = { weight: null, openPrice: null, modifierIds: [], discount: NO_DISCOUNT, note: '' };
  return { ...plain, key: newIdempotencyKey(), item, quantity: 1 };
}

/** Two lines with the same one can be one line. A weight or an amount off is for its line alone. */
function comparisonKey(line: CartLine): string {
  const { key, item, weight, openPrice, modifierIds, discount, note } = line;
  if (weight !== null || discount.amount !== null) return key;
  return JSON.stringify([item.id, openPrice, modifierIds.toSorted(), discount.percent, note]);
}

export function addLine(cart: Cart, line: CartLine): Cart {
  const alike = cart.lines.find((each) => comparisonKey(each) === comparisonKey(line));
  if (alike) return replaceLine(cart, { ...alike, quantity: alike.quantity + line.quantity });
  return { ...cart, lines: [...cart.lines, line] };
}

/** A quantity of zero removes it. With the last line go the order's discount and note. */
export function replaceLine(cart: Cart, line: CartLine): Cart {
  const replaced = cart.lines.map((each) => (each.key === line.key ? line : each));
  const lines = replaced.filter(({ quantity }) => quantity > 0);
  return lines.length === 0 ? EMPTY_CART : { ...cart, lines };
}

/** With today's prices and rates. An item that has left the menu stays as it was, for the server to refuse. */
export function onMenu(cart: Cart, { items }: Menu): Cart {
  const lines = cart.lines.map((line) => {
    const item = items.find(({ id }) => id === line.item.id) ?? line.item;
    return { ...line, item };
  });
  return { ...cart, lines };
}

type Modifier = MenuItem['modifierGroups'][number]['modifiers'][number];

export function modifiersOf({ item, modifierIds }: CartLine): Modifier[] {
  const offered = item.modifierGroups.flatMap(({ modifiers }) => modifiers);
  return offered.filter(({ id }) => modifierIds.includes(id));
}

export function unitPriceOf({ item, openPrice }: CartLine): string {
  return item.price ?? openPrice ?? '0';
}
