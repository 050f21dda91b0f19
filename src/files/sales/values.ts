import { SaleKind } from '../../domains/sales/index.js';
import { Money } from '../../platform/values/money.js';
import type { SaleValues } from './reader.js';

/** Files mark a refund in its quantity, in its amount, in a word, or in all three. */
export function withRefundSign(
  quantity: number,
  amount: Money,
  isMarkedAsRefund: boolean,
): Pick<SaleValues, 'kind' | 'quantity' | 'amount'> {
  if (!isMarkedAsRefund && quantity >= 0 && amount.minorUnits >= 0n)
    return { kind: SaleKind.SALE, quantity, amount };
  return {
    kind: SaleKind.REFUND,
    quantity: 0 - Math.abs(quantity),
    amount: amount.minorUnits > 0n ? amount.times(-1) : amount,
  };
}

/** The price of one, where a total divides evenly. */
export function unitPriceOf({ minorUnits }: Money, quantity: number): Money | null {
  if (quantity === 0 || minorUnits % BigInt(quantity) !== 0n) return null;
  const price = minorUnits / BigInt(quantity);
  return new Money(price < 0n ? -price : price);
}
