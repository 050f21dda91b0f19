// The expectations here use none of the module's arithmetic.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  priceOrder,
  PricingError,
  type DecimalNumber,
  type Discount,
  type LineTax,
  type OrderToPrice,
  type PricedOrder,
  type Rate,
} from '../../src/pricing/index.js';
import { SEED } from '../support/properties.js';
import { attempt, pay, Sale } from './orders.js';

const RUNS = { seed: SEED, numRuns: 2000 };

type Fraction = [top: bigint, bottom: bigint];
const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
const nearest = ([top, bottom]: Fraction) =>
  top / bottom + (2n * (top % bottom) >= bottom ? 1n : 0n);
const scaleOf = ({ places }: DecimalNumber) => 10n ** BigInt(places);
const ratioOf = (percent: DecimalNumber): Fraction => [percent.digits, 100n * scaleOf(percent)];
const times = (amount: bigint, [top, bottom]: Fraction): Fraction => [amount * top, bottom];
const least = (a: bigint, b: bigint) => (a < b ? a : b);

function totalOf<Item>(items: readonly Item[], amountOf: (item: Item) => bigint | null) {
  return items.reduce((total, item) => total + (amountOf(item) ?? 0n), 0n);
}

const taxAt = (rate: Rate, taxes: readonly LineTax[]) =>
  totalOf(taxes, (each) => (each.rate === rate ? each.tax : 0n));
const includedIn = (taxes: readonly LineTax[]) =>
  totalOf(taxes, ({ rate, tax }) => (rate.included ? tax : 0n));
const paidIn = (tender: string, payments: OrderToPrice['payments']) =>
  totalOf(payments, (each) => (each.tender === tender ? each.amount : 0n));

// Tiny amounts find the faults of rounding, and huge ones find any use of floating point.
const amounts = fc.oneof(
  { weight: 4, arbitrary: fc.bigInt(0n, 12n) },
  { weight: 8, arbitrary: fc.bigInt(0n, 5000n) },
  { weight: 1, arbitrary: fc.bigInt(0n, 10n ** 18n) },
);

const decimals = (most: bigint) =>
  fc
    .integer({ min: 0, max: 3 })
    .chain((places) =>
      fc.bigInt(0n, most * 10n ** BigInt(places)).map((digits) => ({ digits, places })),
    );

const discounts = fc.array(
  fc.oneof(
    decimals(100n).map((percent): Discount => ({ name: null, percent, amount: null })),
    fc.bigInt(0n, 20n).map((amount): Discount => ({ name: null, percent: null, amount })),
  ),
  { maxLength: 2 },
);

const rateLists = fc.array(
  fc.record({ name: fc.constant('Tax'), percent: decimals(25n), included: fc.boolean() }),
  { maxLength: 3 },
);

const linesUnder = (rates: Rate[]) =>
  fc
    .record({
      unitPrice: amounts,
      quantity: fc.integer({ min: 1, max: 7 }),
      weight: fc.oneof(fc.constant(null), fc.constant(null), decimals(4n)),
      modifierPrices: fc.array(fc.bigInt(0n, 150n), { maxLength: 2 }),
      discounts,
      rates: fc.shuffledSubarray(rates),
    })
    .map((line) => (line.weight ? { ...line, quantity: 1 } : line));

/** Orders that one card pays. Some have a discount that is too large. */
const baskets: fc.Arbitrary<OrderToPrice> = rateLists.chain((rates) =>
  fc.record({
    lines: fc.array(linesUnder(rates), { minLength: 1, maxLength: 5 }),
    discounts,
    tip: fc.oneof(fc.constant(0n), amounts),
    payments: fc.constant([pay('CARD')]),
    smallestCoin: fc.constantFrom(null, 5n, 10n, 100n),
    expectedTotal: fc.constant(null),
  }),
);

const tenders = fc.constantFrom('CASH', 'CASH', 'CARD', 'TOKEN');
const offers = fc.array(fc.tuple(tenders, fc.option(fc.bigInt(0n, 120n), { freq: 3 })), {
  minLength: 1,
  maxLength: 4,
});

/** Each payment is a percent of what is due, so that many come close to it. */
const orders = fc
  .tuple(
    baskets.filter((basket) => !(attempt(() => priceOrder(basket)) instanceof PricingError)),
    offers,
  )
  .map(([basket, parts]): OrderToPrice => {
    const due = priceOrder(basket).total;
    const payments = parts.map(([tender, percent]) => ({
      tender,
      amount: percent === null ? null : (due * percent) / 100n,
    }));
    return { ...basket, payments };
  });

const paidOrders = orders.filter(
  (order) => !(attempt(() => priceOrder(order)) instanceof PricingError),
);

/** Each line's gross, and what discounts leave of it. Null if a discount is too large. */
function discounted(order: OrderToPrice) {
  const lines = order.lines.map(({ unitPrice, quantity, weight, modifierPrices, discounts }) => {
    const extras = totalOf(modifierPrices, (price) => price);
    const gross = weight
      ? nearest([unitPrice * weight.digits, scaleOf(weight)]) + extras
      : BigInt(quantity) * (unitPrice + extras);
    return { gross, left: gross, discounts };
  });
  const steps = (['percent', 'amount'] as const).flatMap((kind) =>
    [...lines.map((line) => ({ ...line, from: [line] })), { ...order, from: lines }].flatMap(
      ({ discounts, from }) =>
        discounts.filter((each) => each[kind] !== null).map((each) => ({ ...each, from })),
    ),
  );
  for (const { percent, amount, from } of steps) {
    const whole = totalOf(from, ({ left }) => left);
    const taken = percent ? nearest(times(whole, ratioOf(percent))) : amount!;
    if (taken > whole) return null;
    if (taken === 0n) continue;
    // Each odd cent goes to the line that is furthest below its exact share.
    const parts = from.map(({ left }) => (taken * left) / whole);
    while (totalOf(parts, (part) => part) < taken) {
      const gaps = from.map(({ left }, index) => taken * left - parts[index] * whole);
      parts[gaps.findIndex((gap) => gaps.every((other) => gap >= other))] += 1n;
    }
    from.forEach((line, index) => (line.left -= parts[index]));
  }
  return lines;
}

test('the lines add up to the order, and none is below zero', async () => {
  await fc.assert(
    fc.property(baskets, (order) => {
      const expected = discounted(order);
      if (!expected) return void expect(() => priceOrder(order)).toThrow('DISCOUNT_TOO_LARGE');
      const priced = priceOrder(order);
      priced.lines.forEach((line, index) => {
        const { gross, left } = expected[index];
        const tax = totalOf(line.taxes, (each) => each.tax);
        const total = left + tax - includedIn(line.taxes);
        expect(line).toMatchObject({ gross, discount: gross - left, tax, total });
        const parts = [left, total - tax, ...line.taxes.map((each) => each.tax)];
        expect(parts.filter((amount) => amount < 0n)).toEqual([]);
      });
      for (const field of ['gross', 'discount', 'tax'] as const)
        expect(priced[field]).toBe(totalOf(priced.lines, (line) => line[field]));
      expect(priced.total).toBe(totalOf(priced.lines, ({ total }) => total) + order.tip);
      const applied = [priced, ...priced.lines].flatMap((each) => each.discounts);
      expect(totalOf(applied, ({ amount }) => amount)).toBe(priced.discount);
    }),
    RUNS,
  );
});

test("a rate's tax is its exact tax on the whole order, rounded once", async () => {
  await fc.assert(
    fc.property(paidOrders, (order) => {
      const priced = priceOrder(order);
      const expected = discounted(order)!;
      for (const rate of new Set(order.lines.flatMap(({ rates }) => rates))) {
        const exact = order.lines.map(({ rates }, index): Fraction => {
          if (!rates.includes(rate)) return [0n, 1n];
          const { left } = expected[index];
          const ratio = ratioOf(rate.percent);
          if (!rate.included) return times(left - includedIn(priced.lines[index].taxes), ratio);
          const held = rates.filter((each) => each.included).map((each) => ratioOf(each.percent));
          const [top, bottom] = held.reduce(plus, [1n, 1n]);
          return [left * ratio[0] * bottom, ratio[1] * top];
        });
        const taxes = priced.lines.map((line) => taxAt(rate, line.taxes));
        expect(totalOf(taxes, (tax) => tax)).toBe(nearest(exact.reduce(plus)));
        exact.forEach(([top, bottom], index) => {
          if (top === 0n) expect(taxes[index]).toBe(0n);
          expect(Math.abs(Number(taxes[index] - top / bottom))).toBeLessThanOrEqual(2);
        });
      }
    }),
    RUNS,
  );
});

test('what is handed over, less the change, is the total, and only cash is rounded', async () => {
  await fc.assert(
    fc.property(orders, (order) => {
      const { smallestCoin: coin, payments: offered } = order;
      const due = priceOrder({ ...order, payments: [pay('CARD')] }).total;
      const named = totalOf(offered, ({ amount }) => amount);
      const notCash = named - paidIn('CASH', offered);
      const hasOpenPayment = offered.some(({ amount }) => amount === null);
      const hasCash = offered.some(({ tender }) => tender === 'CASH');
      const rounded = () =>
        coin && hasCash ? notCash + coin * nearest([due - notCash, coin]) : due;

      if (notCash > due) return void expect(() => priceOrder(order)).toThrow('OVERPAID');
      if (!hasOpenPayment && named < rounded())
        return void expect(() => priceOrder(order)).toThrow('PAYMENTS_SHORT');

      const { total, rounding, payments, change } = priceOrder(order);
      const cashPaysLast =
        (offered.find(({ amount }) => amount === null)?.tender ?? 'CASH') === 'CASH';
      expect(cashPaysLast ? [rounded()] : [rounded(), due]).toContain(total);
      expect(rounding).toBe(total - due);
      expect(totalOf(payments, ({ amount }) => amount)).toBe(total);
      expect(payments.filter(({ amount }) => amount <= 0n)).toEqual([]);
      expect(change).toBe(named > total ? named - total : 0n);
      for (const tender of ['CARD', 'TOKEN'])
        expect(paidIn(tender, payments)).toBeGreaterThanOrEqual(paidIn(tender, offered));
      if (rounding !== 0n) expect(paidIn('CASH', payments) % coin!).toBe(0n);
    }),
    RUNS,
  );
});

/** What tokens paid for in the first `units` of a line. */
function inTokens(priced: PricedOrder, index: number, units: number, quantity: number) {
  const before = totalOf(priced.lines.slice(0, index), ({ total }) => total);
  const tokens = paidIn('TOKEN', priced.payments);
  const worth = nearest([priced.lines[index].total * BigInt(units), BigInt(quantity)]);
  return least(tokens - least(tokens, before), worth);
}

const refundSeries = fc.array(fc.array(fc.nat(7), { minLength: 5, maxLength: 5 }), {
  maxLength: 8,
});

test('any series of refunds, and then the rest, returns exactly what was paid', async () => {
  await fc.assert(
    fc.property(paidOrders, refundSeries, (order, series) => {
      const priced = priceOrder(order);
      const sale = new Sale(order, priced);
      const counts = order.lines.map(() => 0);
      const refunds: ReturnType<Sale['refund']>[] = [];
      const partsOf = (index: number) =>
        refunds.flatMap(({ lines }) => lines).filter((line) => line.index === index);
      const returns = () =>
        priced.payments.map(({ tender }, index) => ({
          tender,
          amount: totalOf(
            refunds.flatMap(({ payments }) => payments),
            (back) => (back.index === index ? back.amount : 0n),
          ),
        }));

      for (const wishes of [...series, null]) {
        const units = order.lines.map(({ quantity }, index): [number, number] => {
          const left = quantity - counts[index];
          return [index, wishes ? wishes[index] % (left + 1) : left];
        });
        const refund = sale.refund(wishes && units);
        refunds.push(refund);
        for (const [index, count] of units) counts[index] += count;

        const { lines, tip, rounding, amount, payments } = refund;
        expect(amount).toBe(totalOf(lines, ({ total }) => total) + tip + rounding);
        expect(totalOf(payments, (back) => back.amount)).toBe(amount);
        const parts = [
          ...[amount, tip, ...payments.map((back) => back.amount)],
          ...lines.flatMap((line) => [line.total, line.discount, ...line.taxes.map((t) => t.tax)]),
        ];
        expect(parts.filter((part) => part < 0n)).toEqual([]);
        returns().forEach((back, index) =>
          expect(back.amount).toBeLessThanOrEqual(priced.payments[index].amount),
        );

        for (const { index, quantity: count, total, tax, taxes } of lines) {
          const sold = priced.lines[index];
          const quantity = BigInt(order.lines[index].quantity);
          expect(totalOf(taxes, (each) => each.tax)).toBe(tax);
          for (const field of ['total', 'tax', 'discount'] as const)
            expect(totalOf(partsOf(index), (part) => part[field])).toBe(
              nearest([sold[field] * BigInt(counts[index]), quantity]),
            );
          for (const each of sold.taxes)
            expect(
              totalOf(partsOf(index), (part) => taxAt(each.rate, part.taxes)),
            ).toBeLessThanOrEqual(each.tax);

          const revenue = sold.total - sold.tax;
          const revenueBack = totalOf(partsOf(index), (part) => part.total - part.tax);
          expect(revenueBack).toBeGreaterThanOrEqual(0n);
          expect(revenueBack).toBeLessThanOrEqual(revenue);
          // The total and the tax are rounded apart, which shows in units worth under a cent.
          expect(total - tax).toBeGreaterThanOrEqual(revenue * BigInt(count) < quantity ? -1n : 0n);
        }

        if (wishes)
          expect(paidIn('TOKEN', returns())).toBe(
            totalOf([...order.lines.entries()], ([index, { quantity }]) =>
              inTokens(priced, index, counts[index], quantity),
            ),
          );
      }

      expect(totalOf(refunds, ({ amount }) => amount)).toBe(priced.total);
      expect(totalOf(refunds, ({ tip }) => tip)).toBe(order.tip);
      expect(totalOf(refunds, ({ rounding }) => rounding)).toBe(priced.rounding);
      expect(returns()).toEqual(priced.payments);
      priced.lines.forEach((sold, index) => {
        for (const field of ['total', 'tax', 'discount'] as const)
          expect(totalOf(partsOf(index), (part) => part[field])).toBe(sold[field]);
        for (const { rate, tax } of sold.taxes)
          expect(totalOf(partsOf(index), (part) => taxAt(rate, part.taxes))).toBe(tax);
      });
    }),
    RUNS,
  );
});
