import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import type { TestMarket } from '../support/market.js';
import { addTax, card, cash, refundOf, roundCashTo, setUpStall } from '../support/stall.js';

const open = (market: TestMarket, url: string) => market.http.inject(new URL(url).pathname);
const textOf = (html: string) =>
  html.replace(/<style.*<\/style>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ');

test('a receipt shows what was bought, paid and refunded, as it was at the time', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(
    admin,
    { Gyro: { price: 8 }, Olives: { price: 6, unit: 'POUND' } },
    { timeZone: 'America/Denver' },
  );
  const { ids } = await stall.choice('Gyro', 'Extras', { Feta: '0.50' });
  await admin.ask(op.UpdateSettings, { input: { name: 'Harbour Market' } });
  await addTax(admin, '6.5');
  await roundCashTo(admin, '0.05');
  const order = await stall.place(
    [
      ['Gyro', { quantity: 2, modifierIds: [ids.Feta], note: 'no onion' }],
      ['Olives', { weight: '0.5' }],
    ],
    { discounts: [{ name: 'Locals', percent: 10 }], tip: 1, payments: [card('10'), cash('20')] },
  );
  await admin.ask(op.RefundOrder, refundOf(order, [0, 1]));
  await admin.ask(op.UpdateItem, { id: stall.items.Gyro, input: { name: 'Kebab', price: 9 } });

  const { statusCode, headers, body } = await open(market, order.receiptUrl);
  expect([statusCode, headers['content-type'], headers['cache-control']]).toEqual([
    200,
    'text/html; charset=utf-8',
    'no-store',
  ]);
  for (const part of [
    'Harbour Market',
    'Order 1 from Stall',
    'Jun 14, 2025, 12:00 PM',
    'Gyro 17.00 2 × 8.00 Feta +0.50 each no onion',
    'Olives 3.00 0.5 lb × 6.00',
    'Locals (10%) -2.00 Sales tax (6.5%) 1.17 Tip 1.00 Cash rounding -0.02 Total 20.15',
    'Card 10.00 Cash 20.00 Change 9.85',
    'Refunded -2.88 Jun 14, 2025, 12:00 PM 1 × Olives Cash -2.88 Includes tax -0.18',
  ])
    expect(textOf(body)).toContain(part);
});

test('what people typed stays text on a receipt', async ({ market, admin }) => {
  const name = '<em>{{title}} & "co"</em>';
  const stall = await setUpStall(admin, { [name]: { price: 8 } }, { name });
  await admin.ask(op.UpdateTruck, { id: stall.foodTruckId, input: { name } });
  await admin.ask(op.UpdateSettings, { input: { name } });
  const { ids } = await stall.choice(name, name, { [name]: '1' });
  await addTax(admin, '5', { name });
  const typed = { note: name, discounts: [{ name, percent: 5 }] };
  const order = await stall.place([[name, { ...typed, modifierIds: [ids[name]] }]], typed);

  const { body, headers } = await open(market, order.receiptUrl);
  expect(body).not.toContain('<em>');
  expect(body.split('&lt;em&gt;{{title}} &amp;').length).toBeGreaterThan(9);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
});

test("a receipt's whole address opens it, even in a private market, and nothing less does", async ({
  openMarket,
}) => {
  const market = await openMarket({
    MARKETDAY_PRIVATE: 'staff',
    MARKETDAY_PUBLIC_URL: 'https://market.example/',
  });
  const stall = await setUpStall(market.admin, { Gyro: { price: 8 } });
  const { receiptUrl } = await stall.place([['Gyro']]);
  await stall.place([['Gyro']]);
  expect(receiptUrl).toMatch(/^https:\/\/market\.example\/receipts\/[\w-]{22,}$/);
  expect((await open(market, receiptUrl)).statusCode).toBe(200);

  const code = receiptUrl.split('/').at(-1)!;
  for (const wrong of [
    '1',
    code.slice(0, -1),
    code.slice(0, -1) + (code.endsWith('0') ? '1' : '0'),
    `2${code.slice(1)}`,
    `0${code}`,
    '9'.repeat(25) + code,
  ]) {
    const { statusCode, body } = await market.http.inject(`/receipts/${wrong}`);
    expect([statusCode, body.includes('Gyro')], wrong).toEqual([404, false]);
  }
});
