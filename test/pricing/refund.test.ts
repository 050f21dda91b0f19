import { expect, test } from 'vitest';
import { priceOrder } from '../../src/pricing/index.js';
import { added, line, off, order, pay, Sale } from './orders.js';

function sell(...parts: Parameters<typeof order>) {
  const offered = order(...parts);
  return new Sale(offered, priceOrder(offered));
}

test('units refunded one by one return all of the tax, and no more', () => {
  const sale = sell([line('32.33', { quantity: 3, rates: [added('10')] })]);
  expect(sale.priced.tax).toBe(970n);
  const taxes = [1, 2, 3].map(() => sale.refund([[0, 1]]).lines[0].tax);
  expect(taxes).toEqual([323n, 324n, 323n]);
});

test('a line bought with tokens is refunded in tokens, though cash was paid last', () => {
  const payments = [pay('TOKEN', '4.00'), pay('CASH')];
  const sale = sell([line('4.00'), line('6.00')], { payments });
  expect(sale.returnsOf(sale.refund([[0, 1]]))).toEqual(['TOKEN 4.00']);
});

test('a line bought with cash that was rounded down returns that cash, and no tokens', () => {
  const payments = [pay('TOKEN', '4.00'), pay('CASH')];
  const sale = sell([line('4.00'), line('5.97')], { payments, smallestCoin: 5n });
  const refund = sale.refund([[1, 1]]);
  expect(sale.returnsOf(refund)).toEqual(['CASH 5.95']);
  expect(refund.rounding).toBe(-2n);
  expect(sale.returnsOf(sale.refund([[0, 1]]))).toEqual(['TOKEN 4.00']);
});

test('the latest payment is refunded first, up to what it paid', () => {
  const sale = sell([line('4.00'), line('6.00')], { payments: [pay('CARD', '7.00'), pay('CASH')] });
  expect(sale.returnsOf(sale.refund([[0, 1]]))).toEqual(['CASH 3.00', 'CARD 1.00']);
});

test('the tip and cash that was rounded up wait for a refund of the rest', () => {
  const sale = sell([line('5.98')], { tip: 100n, smallestCoin: 5n, payments: [pay('CASH')] });
  expect(sale.refund([[0, 1]]).amount).toBe(598n);
  expect(sale.refund(null)).toMatchObject({ lines: [], tip: 100n, rounding: 2n, amount: 102n });
});

test('a refund is still paid in full after a tender was corrected to tokens', () => {
  const sale = sell([line('4.00'), line('6.00')], { payments: [pay('CASH', '4.00'), pay('CARD')] });
  sale.refund([[0, 1]]);
  const [cash, card] = sale.left.payments;
  sale.left = { ...sale.left, payments: [{ ...cash, tender: 'TOKEN' }, card] };
  expect(sale.refund([[1, 1]])).toMatchObject({
    rounding: 0n,
    payments: [
      { index: 1, amount: 200n },
      { index: 0, amount: 400n },
    ],
  });
});

test('a unit with under a cent of revenue can return a cent more tax than money', () => {
  const almostFree = { quantity: 5, discounts: [off('4.97')], rates: [added('20')] };
  const sale = sell([line('1.00', almostFree)]);
  const revenues = [1, 2, 3, 4, 5].map(() => {
    const [{ total, tax }] = sale.refund([[0, 1]]).lines;
    return total - tax;
  });
  expect(revenues).toEqual([1n, 1n, -1n, 1n, 1n]);
});

test.each([
  ['more units than are left', 0, 2],
  ['fewer than no units', 0, -1],
  ['part of a unit', 0, 0.5],
  ['a line that the order does not have', 1, 1],
])('a refund cannot be for %s', (_, index, units) => {
  const sale = sell([line('4.00', { quantity: 2 })]);
  sale.refund([[0, 1]]);
  expect(() => sale.refund([[index, units]])).toThrow(RangeError);
});
