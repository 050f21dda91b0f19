import { describe, expect, test } from 'vitest';
import { share } from '../../src/pricing/arithmetic.js';
import { mainTender, priceOrder } from '../../src/pricing/index.js';
import { added, attempt, decimal, included, line, off, order, pay, paymentsOf } from './orders.js';

const price = (...parts: Parameters<typeof order>) => priceOrder(order(...parts));
const refusalOf = (...parts: Parameters<typeof order>) => attempt(() => price(...parts));

describe('gross and discounts', () => {
  test('half a cent of a weighed line rounds up', () => {
    expect(price([line('2.50', { weight: decimal('1.010') })]).total).toBe(253n);
  });

  test('a modifier counts for each unit, but only once on a weighed line', () => {
    const { lines } = price([
      line('2.00', { quantity: 3, modifierPrices: [50n] }),
      line('2.00', { weight: decimal('3'), modifierPrices: [50n] }),
    ]);
    expect(lines.map(({ gross }) => gross)).toEqual([750n, 650n]);
  });

  test("the order's percents come before a line's amount, and tax comes last", () => {
    const rates = [added('9')];
    const priced = price(
      [
        line('15.99', { rates }),
        line('22.00', { quantity: 2, modifierPrices: [50n], discounts: [off('1.00')], rates }),
      ],
      { discounts: [off('0.5%'), off('5%')] },
    );
    expect(priced.lines.map(({ total }) => total)).toEqual([1648n, 4528n]);
    expect(priced.total).toBe(6176n);
  });

  test('lines with equal claims to an odd cent get it in their order', () => {
    const { lines } = price([line('1.00'), line('1.00'), line('1.00')], {
      discounts: [off('0.05')],
    });
    expect(lines.map(({ discount }) => discount)).toEqual([2n, 2n, 1n]);
  });

  test('a discount may make an order free, and then no payment is kept', () => {
    for (const all of ['100%', '4.00'])
      expect(price([line('4.00')], { discounts: [off(all)] })).toMatchObject({
        total: 0n,
        payments: [],
      });
  });
});

describe('tax', () => {
  test('half a cent of tax rounds up', () => {
    expect(price([line('6.00', { rates: [added('11.75')] })]).tax).toBe(71n);
  });

  test('a rate is rounded for the whole order, not line by line', () => {
    const rates = [added('8.875')];
    const lines = ['15.00', '8.00', '6.95', '6.95'].map((each) => line(each, { rates }));
    expect(price(lines).tax).toBe(327n);
    expect(lines.reduce((tax, each) => tax + price([each]).tax, 0n)).toBe(328n);
  });

  test('included tax comes out of the revenue, and the buyer pays the same', () => {
    const { total, tax } = price([line('1.00', { rates: [included('10')] })]);
    expect({ revenue: total - tax, tax }).toEqual({ revenue: 91n, tax: 9n });
  });

  test('included tax is not rounded unit by unit', () => {
    expect(price([line('100.00', { quantity: 5, rates: [included('19')] })]).tax).toBe(7983n);
  });

  test('no rate is charged on the tax of another', () => {
    const rates = [added('10'), included('20'), added('5'), included('5')];
    const [{ taxes, total }] = price([line('125.00', { rates })]).lines;
    expect(taxes.map(({ tax }) => tax)).toEqual([2000n, 500n, 1000n, 500n]);
    expect(total).toBe(14000n);
  });

  test('included taxes never come to more than their line', () => {
    const rates = [included('100'), included('100'), included('100')];
    expect(price([line('0.02', { rates })])).toMatchObject({ tax: 2n, total: 2n });
  });

  test('cents that a full line cannot take go to a line with room', () => {
    const limits = [0n, 0n, 9n];
    const shares = share(
      6n,
      limits,
      () => 1n,
      (limit) => limit,
    );
    expect(shares.map(({ amount }) => amount)).toEqual([0n, 0n, 6n]);
  });

  test('a tip bears no tax', () => {
    const priced = price([line('10.00', { rates: [added('10')] })], { tip: 200n });
    expect(priced).toMatchObject({ tax: 100n, total: 1300n });
  });
});

describe('payments', () => {
  test.each([
    ['5.97', 'CASH', 595n, -2n],
    ['5.98', 'CASH', 600n, 2n],
    ['5.97', 'CARD', 597n, 0n],
    ['5.98', 'CARD', 598n, 0n],
  ])('only cash is rounded to the smallest coin: %s by %s', (due, tender, total, rounding) => {
    const priced = price([line(due)], { smallestCoin: 5n, payments: [pay(tender)] });
    expect(priced).toMatchObject({ total, rounding, lines: [{ total: total - rounding }] });
  });

  test('a card that pays the rest never pays for the rounding of cash', () => {
    const payments = [pay('CASH', '5.98'), pay('CARD')];
    const priced = price([line('5.98')], { smallestCoin: 5n, payments });
    expect(paymentsOf(priced)).toEqual(['CASH 5.98']);
  });

  test('change comes out of the cash', () => {
    const priced = price([line('12.50')], {
      payments: [pay('CARD', '5.00'), pay('CASH', '20.00')],
    });
    expect(paymentsOf(priced)).toEqual(['CARD 5.00', 'CASH 7.50']);
    expect(priced.change).toBe(1250n);
  });

  test('the rest is paid once, even if two payments have no amount', () => {
    const priced = price([line('4.00')], { payments: [pay('CARD'), pay('TOKEN')] });
    expect(paymentsOf(priced)).toEqual(['CARD 4.00']);
    expect(priced.change).toBe(0n);
  });

  test('the main tender is the one that paid most in all, or the earlier of two', () => {
    const mainOf = (...paid: [string, bigint][]) =>
      mainTender(paid.map(([tender, amount]) => ({ tender, amount })));
    expect(mainOf(['CARD', 5n], ['CASH', 3n], ['CASH', 3n])).toBe('CASH');
    expect(mainOf(['CARD', 5n], ['CASH', 5n])).toBe('CARD');
    expect(mainOf()).toBeUndefined();
  });
});

describe('refusals', () => {
  test.each(['3.01', '101%'])('a line cannot lose more than it has: %s off', (tooMuch) => {
    expect(refusalOf([line('9.00'), line('3.00', { discounts: [off(tooMuch)] })])).toMatchObject({
      problem: 'DISCOUNT_TOO_LARGE',
      amount: 300n,
      line: 1,
    });
  });

  test.each(['2.01', '101%'])('an order cannot lose more than it still has: %s off', (tooMuch) => {
    expect(refusalOf([line('4.00')], { discounts: [off('50%'), off(tooMuch)] })).toMatchObject({
      problem: 'DISCOUNT_TOO_LARGE',
      amount: 200n,
      line: undefined,
    });
  });

  test.each(['TOKEN', 'CARD'])('a %s payment above the total is refused', (tender) => {
    expect(refusalOf([line('4.00')], { payments: [pay(tender, '5.00')] })).toMatchObject({
      problem: 'OVERPAID',
      amount: 100n,
    });
  });

  test('payments must reach the total', () => {
    expect(refusalOf([line('4.00')], { payments: [pay('CASH', '3.99')] })).toMatchObject({
      problem: 'PAYMENTS_SHORT',
      amount: 1n,
    });
  });

  test('a changed total is reported before the payments that it makes wrong', () => {
    const shown = { expectedTotal: 350n, payments: [pay('CARD', '3.50')] };
    expect(refusalOf([line('4.00')], shown)).toMatchObject({
      problem: 'TOTAL_CHANGED',
      amount: 400n,
    });
    expect(price([line('3.50')], shown).total).toBe(350n);
  });
});
