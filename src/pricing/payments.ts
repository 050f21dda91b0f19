import { divideRounded, max, min, sum } from './arithmetic.js';
import { PricingError } from './errors.js';
import type { TokenRules } from './tokens.js';

/** What the buyer hands over. One payment of an order may have no amount, and pays the rest. */
export interface PaymentOffer<Tender extends string = string> {
  readonly tender: Tender;
  readonly amount: bigint | null;
  /** For tokens that are of one. */
  readonly program?: TokenRules | null;
}

/** What was kept of a payment, after change. */
export interface KeptPayment<Tender extends string = string> extends PaymentOffer<Tender> {
  readonly amount: bigint;
}

const isCash = ({ tender }: PaymentOffer): boolean => tender === 'CASH';

/** If several have no amount, the first pays the rest, and leaves nothing for the others. */
export function payerOfRest(offers: readonly PaymentOffer[]): number {
  return offers.findIndex(({ amount }) => amount === null);
}

export function amountOf(offers: readonly PaymentOffer[]): bigint {
  return sum(offers.map(({ amount }) => amount ?? 0n));
}

/** What rounding the cash part to the smallest coin adds to the amount that is due. */
export function cashRoundingOf(
  due: bigint,
  offers: readonly PaymentOffer[],
  smallestCoin: bigint | null,
): bigint {
  if (smallestCoin === null) return 0n;
  const cash = offers.filter(isCash);
  const others = offers.filter((offer) => !isCash(offer));
  const cashPart = due - amountOf(others);
  if (cash.length === 0 || cashPart <= 0n) return 0n;
  const rounded = divideRounded(cashPart, smallestCoin) * smallestCoin;
  // A card that pays the rest can pay any amount, so nothing is left to round.
  const last = offers[payerOfRest(offers)];
  if (last && !isCash(last) && amountOf(cash) < max(cashPart, rounded)) return 0n;
  return rounded - cashPart;
}

/** Works out what is kept of each payment, which can be nothing. */
export function settlePayments<Tender extends string>(
  total: bigint,
  offers: readonly PaymentOffer<Tender>[],
): { payments: KeptPayment<Tender>[]; change: bigint } {
  const withoutChange = amountOf(offers.filter((offer) => !isCash(offer)));
  if (withoutChange > total) throw new PricingError('OVERPAID', withoutChange - total);

  const rest = total - min(total, amountOf(offers));
  const payer = payerOfRest(offers);
  const payments = offers.map((offer, index) => ({
    ...offer,
    amount: index === payer ? rest : (offer.amount ?? 0n),
  }));
  const change = amountOf(payments) - total;
  if (change < 0n) throw new PricingError('PAYMENTS_SHORT', -change);

  let owedBack = change;
  for (const payment of payments.filter(isCash).reverse()) {
    const back = min(owedBack, payment.amount);
    payment.amount -= back;
    owedBack -= back;
  }
  return { payments, change };
}

/** The tender that paid most. A tie goes to the earlier one. */
export function mainTender<Tender extends string>(
  payments: readonly KeptPayment<Tender>[],
): Tender | undefined {
  const paidIn = (tender: Tender) => amountOf(payments.filter((each) => each.tender === tender));
  return payments.toSorted((a, b) => Number(paidIn(b.tender) - paidIn(a.tender)))[0]?.tender;
}
