import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceOrder, PricingError, type PaymentOffer } from '../../src/pricing/index.js';
import { SEED } from '../support/properties.js';
import { added, attempt, included, line, order, pay, Sale } from './orders.js';

const sum = (amounts: readonly bigint[]) => amounts.reduce((a, b) => a + b, 0n);

const RATES = [added('8.875'), added('2'), included('19')];
const lines = fc.array(
  fc.record({
    unitPrice: fc.bigInt(0n, 900n),
    quantity: fc.integer({ min: 1, max: 3 }),
    rates: fc.subarray(RATES),
  }),
  { minLength: 1, maxLength: 4 },
);
const tokens = fc.record({
  tender: fc.constant('TOKEN'),
  amount: fc.bigInt(1n, 500n),
  program: fc.record({
    id: fc.constant('1'),
    taxExempt: fc.boolean(),
    eligibleLines: fc.subarray([0, 1, 2, 3], { minLength: 1 }),
  }),
});

const paidOrders = fc
  .tuple(
    lines,
    fc.array(tokens, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('CASH', 'CARD', 'TOKEN'),
  )
  .map(([given, offers, rest]) =>
    order(
      given.map((each) => line('0.00', each)),
      { payments: [...offers, pay(rest)] },
    ),
  )
  .filter((offered) => !(attempt(() => priceOrder(offered)) instanceof PricingError));

test('tokens pay for eligible lines alone, and for no line more than it costs', async () => {
  await fc.assert(
    fc.property(paidOrders, (offered) => {
      const priced = priceOrder(offered);
      for (const { program, amount, paidLines = [] } of priced.payments.filter(
        (each) => each.program,
      )) {
        expect(sum(paidLines.map((paid) => paid.amount))).toBe(amount);
        expect(program!.eligibleLines).toEqual(
          expect.arrayContaining(paidLines.map(({ index }) => index)),
        );
      }
      const paid = priced.payments.flatMap(({ paidLines }) => paidLines ?? []);
      priced.lines.forEach(({ total, exempt, gross, tax }, index) => {
        const ofLine = paid.filter((each) => each.index === index);
        expect(sum(ofLine.map(({ amount }) => amount))).toBeLessThanOrEqual(total);
        expect(sum(ofLine.map((each) => (each.exempt ? each.amount : 0n)))).toBe(exempt);
        if (exempt === gross) expect(tax).toBe(0n);
      });
      // The tax is that of an order without the parts that were exempt.
      const rest = priced.lines.map(({ gross, exempt }, index) =>
        line('0.00', { unitPrice: gross - exempt, rates: offered.lines[index].rates }),
      );
      expect(priced.tax).toBe(priceOrder(order(rest)).tax);
    }),
    { seed: SEED, numRuns: 1000 },
  );
});

test("a line's refunds, in any order, give each program back what it paid of that line", async () => {
  await fc.assert(
    fc.property(
      paidOrders,
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      (offered, turns) => {
        const sale = new Sale(offered, priceOrder(offered));
        for (const index of turns.filter((each) => each < offered.lines.length)) {
          const units = Array.from({ length: offered.lines[index].quantity });
          const back = units.flatMap(() => sale.refund([[index, 1]]).payments);
          sale.priced.payments.forEach(({ paidLines }, place) => {
            if (!paidLines) return;
            const returned = sum(
              back.filter((each) => each.index === place).map(({ amount }) => amount),
            );
            expect(returned).toBe(paidLines.find((paid) => paid.index === index)?.amount ?? 0n);
          });
        }
        expect(sum(sale.left.payments.map(({ left }) => left))).toBe(0n);
      },
    ),
    { seed: SEED, numRuns: 1000 },
  );
});

test('tax-exempt tokens that pay the rest cover the order to the cent, after any card payment', () => {
  const program = { id: '1', taxExempt: true, eligibleLines: [0] };
  for (let amount = 0n; amount <= 300n; amount++) {
    const payments: PaymentOffer[] = [
      { tender: 'CARD', amount },
      { tender: 'TOKEN', amount: null, program },
    ];
    const priced = priceOrder(order([line('3.00', { rates: RATES })], { payments }));
    expect([priced.change, sum(priced.payments.map((each) => each.amount))]).toEqual([
      0n,
      priced.total,
    ]);
  }
});
