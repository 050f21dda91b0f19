// Which token programs can pay for a cart, and for how much of it.
import { PricingError, sum, type TokenRules } from '../../pricing/index.js';
import type { Tender } from '../generated/operations.js';
import { priceCart, type CurrencyRules } from './cart-price.js';
import type { Cart } from './cart.js';
import type { MenuItem } from './menu.js';

export interface Program extends TokenRules {
  readonly name: string;
}

/** A payment that the buyer has handed over. */
export interface Part {
  readonly tender: Tender;
  readonly amount: bigint;
  readonly program?: Program;
}

/** A menu that this device remembered may be older than its list of programs. */
function programsOfItem({ tokenPrograms = [] }: Partial<MenuItem>): MenuItem['tokenPrograms'] {
  return tokenPrograms;
}

/** Those that can pay for at least one line. */
export function programsOf({ lines }: Cart): Program[] {
  const programs = new Map<string, Program>();
  for (const [index, { item }] of lines.entries()) {
    for (const { id, name, taxExempt } of programsOfItem(item)) {
      const eligibleLines = [...(programs.get(id)?.eligibleLines ?? []), index];
      programs.set(id, { id, name, taxExempt, eligibleLines });
    }
  }
  return [...programs.values()];
}

/** What a card would have to pay after these parts. Null if they cannot be taken. */
export function dueAfter(
  cart: Cart,
  { tip, payments }: { tip: bigint; payments: readonly Part[] },
  rules: CurrencyRules,
): bigint | null {
  try {
    const withCard = [...payments, { tender: 'CARD' as const, amount: null }];
    const { total } = priceCart(cart, { tip, payments: withCard }, rules);
    const due = total - sum(payments.map(({ amount }) => amount));
    return due < 0n ? null : due;
  } catch (error) {
    if (error instanceof PricingError) return null;
    throw error;
  }
}

/** The largest amount up to `limit` that fits. Exempt tokens lower the total, so it is searched for. */
export function largestThatFits(limit: bigint, fits: (amount: bigint) => boolean): bigint {
  let least = 0n;
  let most = limit;
  while (least < most) {
    const middle = (least + most + 1n) / 2n;
    if (fits(middle)) least = middle;
    else most = middle - 1n;
  }
  return least;
}
