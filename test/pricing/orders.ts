import {
  priceRefund,
  PricingError,
  type DecimalNumber,
  type Discount,
  type LineToPrice,
  type OrderToPrice,
  type PaymentOffer,
  type PricedOrder,
  type PricedRefund,
  type Rate,
  type RefundableOrder,
} from '../../src/pricing/index.js';

export function decimal(text: string): DecimalNumber {
  const [whole, fraction = ''] = text.split('.');
  return { digits: BigInt(whole + fraction), places: fraction.length };
}

export function cents(text: string): bigint {
  if (!/^\d+\.\d\d$/.test(text)) throw new Error(`"${text}" is not an amount.`);
  return decimal(text).digits;
}

export function money(amount: bigint): string {
  if (amount < 0n) return `-${money(-amount)}`;
  return `${amount / 100n}.${String(amount % 100n).padStart(2, '0')}`;
}

/** `10%` or `1.50`. */
export function off(text: string): Discount {
  return text.endsWith('%')
    ? { name: null, percent: decimal(text.slice(0, -1)), amount: null }
    : { name: null, percent: null, amount: cents(text) };
}

export function added(percent: string): Rate {
  return { name: `${percent}% added`, percent: decimal(percent), included: false };
}

export function included(percent: string): Rate {
  return { name: `${percent}% included`, percent: decimal(percent), included: true };
}

/** With no amount, it pays the rest. */
export function pay(tender: string, amount?: string): PaymentOffer {
  return { tender, amount: amount === undefined ? null : cents(amount) };
}

export function line(price: string, more: Partial<LineToPrice> = {}): LineToPrice {
  const plain = { quantity: 1, weight: null, modifierPrices: [], discounts: [], rates: [] };
  return { unitPrice: cents(price), ...plain, ...more };
}

export function order(lines: LineToPrice[], more: Partial<OrderToPrice> = {}): OrderToPrice {
  const plain = { discounts: [], tip: 0n, smallestCoin: null, expectedTotal: null };
  return { lines, payments: [pay('CARD')], ...plain, ...more };
}

export function paymentsOf({ payments }: Pick<PricedOrder, 'payments'>): string[] {
  return payments.map(({ tender, amount }) => `${tender} ${money(amount)}`);
}

/** The result, or the refusal in its place. */
export function attempt<Result>(work: () => Result): Result | PricingError {
  try {
    return work();
  } catch (error) {
    if (error instanceof PricingError) return error;
    throw error;
  }
}

/** A paid order. As a caller must, it takes each refund off what is left. */
export class Sale {
  left: RefundableOrder;

  constructor(
    offered: OrderToPrice,
    readonly priced: PricedOrder,
  ) {
    this.left = {
      lines: priced.lines.map((each, index) => ({
        ...each,
        quantity: offered.lines[index].quantity,
        refundedQuantity: 0,
        taxesLeft: each.taxes,
      })),
      payments: priced.payments.map((each) => ({ ...each, left: each.amount })),
      tipLeft: priced.tip,
      roundingLeft: priced.rounding,
    };
  }

  /** Takes pairs of a line's index and a count of units. With null, it refunds the rest. */
  refund(units: [number, number][] | null): PricedRefund {
    const { left } = this;
    const refund = priceRefund(left, units && new Map(units));
    this.left = {
      lines: left.lines.map((each, index) => {
        const back = refund.lines.find((refunded) => refunded.index === index);
        if (!back) return each;
        return {
          ...each,
          refundedQuantity: each.refundedQuantity + back.quantity,
          taxesLeft: each.taxesLeft.map(({ rate, tax }) => ({
            rate,
            tax: tax - (back.taxes.find((part) => part.rate === rate)?.tax ?? 0n),
          })),
        };
      }),
      payments: left.payments.map((each, index) => ({
        ...each,
        left: each.left - (refund.payments.find((back) => back.index === index)?.amount ?? 0n),
      })),
      tipLeft: left.tipLeft - refund.tip,
      roundingLeft: left.roundingLeft - refund.rounding,
    };
    return refund;
  }

  returnsOf({ payments }: PricedRefund): string[] {
    return payments.map(
      ({ index, amount }) => `${this.priced.payments[index].tender} ${money(amount)}`,
    );
  }
}
