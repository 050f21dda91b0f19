import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { addTax, at, cash, roundCashTo, setUpStall, type Line } from '../../support/stall.js';

test('an offline order is whole or absent, and a bad one does not stop the others', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Roll: { price: 2, stock: 10 } });
  const roll: Line = ['Roll', { unitPrice: 2 }];
  const orders = [
    stall.offline('a', at('18:00'), [roll, ['Roll', { itemId: '999', unitPrice: 1 }]]),
    stall.offline('b', at('18:00'), [roll, roll]),
    stall.offline('c', at('18:00'), [roll, ['Roll', { quantity: 0, unitPrice: 2 }]]),
    stall.offline('d', at('18:00'), [roll], { payments: [cash('1')] }),
    stall.offline('e', at('18:00'), [roll], { customerId: '999' }),
  ];
  const results = await admin.ask(op.SyncOfflineOrders, { orders });
  expect(results).toMatchObject([
    {
      idempotencyKey: 'a',
      order: null,
      errorCode: 'NOT_FOUND',
      error: expect.stringContaining('Line 2'),
    },
    { idempotencyKey: 'b', order: { number: 1, total: '4.00' }, error: null, shortfall: 0 },
    { order: null, errorCode: 'BAD_USER_INPUT', error: expect.stringContaining('Line 2') },
    { order: null, errorCode: 'BAD_USER_INPUT' },
    { order: null, errorCode: 'NOT_FOUND' },
  ]);
  expect(await admin.ask(op.SyncOfflineOrders, { orders })).toEqual(results);
  expect(await stall.level('Roll')).toBe(8);
  expect(
    (await market.http.inject(new URL(results[1].order!.receiptUrl).pathname)).statusCode,
  ).toBe(200);

  const keyless = { ...orders[1], order: stall.order([roll]).input };
  expect(await admin.ask(op.SyncOfflineOrders, { orders: [keyless] })).toMatchObject([
    { order: null, error: expect.stringContaining('idempotencyKey') },
  ]);
  expect((await admin.ask(op.ListOrders)).totalCount).toBe(1);
  expect(await market.problems()).toEqual([]);
});

test('an offline order keeps what the buyer paid, though the menu has changed since', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Waffle: { price: 5 }, Milk: { price: 1 } });
  const syrup = await stall.choice('Waffle', 'Syrup', { Maple: '0.70' });
  const fruit = await stall.choice('Waffle', 'Fruit', { Fig: '0.70' });
  const rate = await addTax(admin, '6');
  await roundCashTo(admin, '0.05');

  market.now = new Date(at('20:00'));
  await stall.set('Waffle', { price: 8, soldOut: true });
  await admin.ask(op.DeleteModifierGroup, syrup);
  await stall.choice('Waffle', 'Plate', { Paper: '0' }, { min: 1 });
  await admin.ask(op.UpdateTaxRate, { id: rate.id, input: { percent: 9 } });
  await addTax(admin, '2', { name: 'New levy' });
  await roundCashTo(admin, null);
  await admin.ask(op.DeleteMenuEntry, stall.entry('Milk'));

  market.now = new Date(at('21:00'));
  const waffle = (id: string): Line => ['Waffle', { unitPrice: 5, modifierIds: [id] }];
  const orders = [
    stall.offline('left to the server', at('19:00'), [waffle(fruit.ids.Fig)]),
    {
      ...stall.offline('told by the till', at('20:30'), [
        waffle(syrup.ids.Maple),
        ['Milk', { unitPrice: 1 }],
      ]),
      modifiers: [{ id: syrup.ids.Maple, name: 'Maple', price: '0.70' }],
      taxRates: [{ name: 'Sales tax', percent: 6, itemIds: [stall.items.Waffle] }],
      cashRounding: '0.05',
    },
    {
      ...stall.offline('untaxed', at('19:00'), [['Milk', { unitPrice: '1.02' }]]),
      taxRates: [],
      cashRounding: null,
    },
    stall.offline('after the change', at('20:30'), [waffle(fruit.ids.Fig)]),
  ];
  expect(await admin.ask(op.SyncOfflineOrders, { orders })).toMatchObject([
    { error: null, order: { tax: '0.34', rounding: '0.01', total: '6.05', placedAt: at('19:00') } },
    {
      error: null,
      order: {
        tax: '0.34',
        total: '7.05',
        lines: [{ modifiers: [{ name: 'Maple', price: '0.70' }] }, { tax: '0.00' }],
      },
    },
    { error: null, order: { total: '1.02' } },
    { error: null, order: { tax: '0.62', total: '6.32' } },
  ]);
  expect(await market.problems()).toEqual([]);
});

test('an offline order is recorded though its item has been deleted since, counted or not', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Roll: { price: 2, stock: 5 }, Special: { price: 7 } });
  market.now = new Date(at('20:00'));
  for (const id of Object.values(stall.items)) await admin.ask(op.DeleteItem, { id });
  const orders = ['Roll', 'Special'].map((item) =>
    stall.offline(item, at('19:00'), [[item, { unitPrice: 2 }]]),
  );
  expect((await admin.ask(op.SyncOfflineOrders, { orders })).map(({ error }) => error)).toEqual([
    null,
    null,
  ]);
  expect(await market.problems()).toEqual([]);
});

test('an order that was sent both online and offline counts once, whichever arrives first', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Roll: { price: 2, stock: 20 } });
  const online = (idempotencyKey: string) => stall.place([['Roll']], { idempotencyKey });
  const offline = async (key: string) => {
    const orders = [stall.offline(key, at('18:00'), [['Roll', { unitPrice: 2 }]])];
    return (await admin.ask(op.SyncOfflineOrders, { orders }))[0].order;
  };
  expect(await online('a')).toEqual(await offline('a'));
  expect(await offline('b')).toEqual(await online('b'));
  for (const key of ['c', 'd', 'e']) {
    const [one, other] = await Promise.all([online(key), offline(key)]);
    expect(one).toEqual(other);
  }
  expect(await stall.level('Roll')).toBe(15);
  expect(await market.problems()).toEqual([]);
});
