import { expect } from 'vitest';
import { Currency, Money } from '../../../src/platform/values/money.js';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { times } from '../../support/scenes.js';

const usd = new Currency('USD');
const prices = times(
  10_001,
  (cents) => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`,
);

test('each price from 0.00 to 100.00 is read exactly, however it is written', () => {
  for (const [cents, price] of prices.entries()) {
    for (const written of [price, `$${price}`, String(Number(price))]) {
      expect(usd.parse(written).minorUnits).toBe(BigInt(cents));
    }
    expect(usd.format(new Money(BigInt(cents)))).toBe(price);
  }
});

test('prices that floats get wrong come back from the API as they went in', async ({ admin }) => {
  for (const price of ['19.99', '0.29', '1.15', '8.20', '0.00', '9999999999999.99']) {
    for (const written of [`$${price}`, Number(price)]) {
      expect(
        (await admin.ask(op.CreateItem, { input: { name: 'Pie', price: written } })).price,
      ).toBe(price);
    }
    const literal = `mutation { createItem(input: { name: "Pie", price: ${price} }) { price } }`;
    expect(await admin.ask(literal)).toEqual({ price });
  }
});

test.for([
  ['$1,250.00', '1250.00'],
  ['.5', '0.50'],
  ['-$5.5', '-5.50'],
  ['3.750', '3.75'],
])('%s is %s', ([written, amount]) => {
  expect(usd.format(usd.parse(written))).toBe(amount);
});

test.for(['', '$', '3,75', '1,25,000', '1e3', '€3', '3.751', '10000000000000'])(
  '"%s" is refused, not guessed at',
  (written) => {
    expect(() => usd.parse(written)).toThrow(/is not an amount|decimal places|is too large/);
  },
);

test('the currency is fixed at first start, with its own decimal places', async ({
  openMarket,
}) => {
  await openMarket({ MARKETDAY_CURRENCY: 'jpy' });
  const { admin } = await openMarket();
  expect(
    (await admin.ask(op.CreateItem, { input: { name: 'Mochi', price: '¥1,200' } })).price,
  ).toBe('1200');
  expect(
    await admin.refusal(op.CreateItem, { input: { name: 'Mochi', price: '1.5' } }),
  ).toMatchObject({ field: 'price' });
  await expect(openMarket({ MARKETDAY_CURRENCY: 'EUR' })).rejects.toThrow('amounts are in JPY');
});
