import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { setUpEvent, times } from '../../support/scenes.js';

const offline = (idempotencyKey: string, more: Partial<op.OfflineSaleInput> = {}) => ({
  idempotencyKey,
  eventId: '1',
  foodTruckId: '1',
  itemId: '1',
  quantity: 1,
  unitPrice: '0.75',
  purchaseTime: '2025-06-14T17:00:00Z',
  ...more,
});

test('each counts at its own time and price, and a shortfall falls on the latest', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(
    admin,
    { A: { Pie: 4 }, B: { Pie: 9 } },
    {},
    { timeZone: 'America/Chicago' },
  );
  const sales = [
    offline('late', { quantity: 3, tender: 'CARD' }),
    offline('early', { quantity: 3, purchaseTime: '2025-06-14T02:00:00Z' }),
  ];
  expect(await admin.ask(op.SyncOfflineSales, { sales })).toMatchObject([
    {
      idempotencyKey: 'late',
      shortfall: 2,
      error: null,
      sale: { amount: '2.25', tender: 'CARD', businessDate: '2025-06-14' },
    },
    {
      idempotencyKey: 'early',
      shortfall: 0,
      sale: { businessDate: '2025-06-13', purchaseTime: '2025-06-14T02:00:00.000Z' },
    },
  ]);
  expect(await fair.levels('Pie')).toEqual([0, 9]);
  const { movements } = await admin.ask(op.ListMovements, { id: '1' });
  expect(movements?.nodes.map(({ kind, quantity }) => `${kind} ${quantity}`)).toEqual([
    'STOCKED 4',
    'SOLD -3',
    'SHORTFALL 2',
    'SOLD -3',
  ]);
  expect(await market.problems()).toEqual([]);
});

test('a thousand count once, sent again in any order, overlapping, and at once', async ({
  market,
  admin,
  openMarket,
}) => {
  const fair = await setUpEvent(admin, { A: { Pie: 700 } });
  const all = times(1000, (n) => offline(`sale-${n}`));
  const other = await openMarket();
  const [first, reversed] = await Promise.all([
    admin.ask(op.SyncOfflineSales, { sales: all }),
    other.admin.ask(op.SyncOfflineSales, { sales: all.toReversed() }),
    other.admin.ask(op.SyncOfflineSales, { sales: [all[5], all[5], all[900]] }),
  ]);
  expect(reversed.toReversed()).toEqual(first);
  expect(first.filter(({ shortfall }) => shortfall === 1)).toHaveLength(300);
  expect([await admin.ask(op.Revenue), await fair.levels('Pie')]).toEqual(['750.00', [0]]);
  expect((await admin.refusal(op.SyncOfflineSales, { sales: [...all, all[0]] })).code).toBe(
    'LIMIT_EXCEEDED',
  );
  expect(await market.problems()).toEqual([]);
});

test('one that cannot be recorded says why, and the others are recorded', async ({
  market,
  admin,
}) => {
  const { fair, cashier, manager } = await setUpRivals(admin);
  const absent = await manager.ask(op.CreateTruck, { input: { name: 'Absent' } });
  const ours = (key: string, more: Partial<op.OfflineSaleInput> = {}) =>
    offline(key, { foodTruckId: fair.trucks.Ours, ...more });
  const faults: [op.OfflineSaleInput, string][] = [
    [ours('good', { quantity: 2 }), 'already used'],
    [ours('a', { quantity: 0 }), 'quantity'],
    [ours('b', { unitPrice: '-1' }), 'unitPrice'],
    [ours('c', { itemId: 'x' }), 'itemId'],
    [ours('d', { eventId: '9' }), 'eventId'],
    [ours('e', { foodTruckId: fair.trucks.Theirs }), 'not yours'],
    [ours('f', { foodTruckId: absent.id }), 'never at this event'],
    [ours('g', { purchaseTime: '2031-01-01T00:00:00Z' }), 'in the future'],
    [ours('h', { purchaseTime: '1970-01-01T00:00:00Z' }), 'before 2000'],
    [ours('i', { unitPrice: '9999999999999.99', quantity: 2 }), 'too large'],
    [ours('\0'), 'NUL'],
  ];
  const [good, ...bad] = await cashier.ask(op.SyncOfflineSales, {
    sales: [ours('good'), ...faults.map(([sale]) => sale)],
  });
  expect(good).toMatchObject({ error: null, sale: { vendor: { name: 'Ours' } } });
  expect(bad).toMatchObject(
    faults.map(([, words]) => ({ sale: null, error: expect.stringContaining(words) })),
  );
  expect(await fair.levels('Pie')).toEqual([10, 9]);
  expect(await market.problems()).toEqual([]);
});

test('a sale made before its truck left and its item was deleted still counts', async ({
  admin,
}) => {
  await setUpEvent(admin, { A: { Pie: 1 } });
  await admin.ask(op.RemoveTruck, { eventId: '1', foodTruckId: '1' });
  await admin.ask(op.DeleteItem, { id: '1' });
  const sales = [offline('before'), offline('after', { purchaseTime: '2025-06-14T18:30:00Z' })];
  expect(await admin.ask(op.SyncOfflineSales, { sales })).toMatchObject([
    { errorCode: null },
    { errorCode: 'NOT_FOUND' },
  ]);
});

test('a sale instead of an unanswered request counts once, whichever comes first', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 100, Tea: 100 } });
  const sync = (insteadOf: string) =>
    admin.ask(op.SyncOfflineSales, {
      sales: ['1', '2'].map((itemId) => offline(`${insteadOf}:${itemId}`, { itemId, insteadOf })),
    });
  const basket = (idempotencyKey: string, pies = 1) =>
    fair.basket(
      [
        ['Pie', pies],
        ['Tea', 1],
      ],
      { idempotencyKey },
    );

  const { sales } = await admin.ask(op.Checkout, basket('arrived'));
  expect((await sync('arrived')).map(({ sale }) => sale)).toEqual(sales);

  const recorded = await sync('late');
  expect(recorded).toMatchObject(times(2, () => ({ sale: { amount: '0.75' } })));
  expect(await admin.refusal(op.Checkout, basket('late'))).toMatchObject({ code: 'CONFLICT' });
  expect(
    await admin.refusal(op.Sell, fair.order('Pie', 1, { idempotencyKey: 'late' })),
  ).toMatchObject({ code: 'CONFLICT' });
  expect(await sync('late')).toEqual(recorded);

  expect(await admin.ask(op.Checkout, basket('refused', 500))).toMatchObject({ sold: false });
  await sync('refused');
  await Promise.all(
    times(10, (n) =>
      Promise.all([admin.send(op.Checkout, basket(`race ${n}`)), sync(`race ${n}`)]),
    ),
  );
  expect([await fair.levels('Pie'), await fair.levels('Tea'), await market.problems()]).toEqual([
    [87],
    [87],
    [],
  ]);
});

test('insteadOf must name a request for that item', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5, Tea: 5 } });
  await fair.sell('Tea', 1, { idempotencyKey: 'tea' });
  await admin.ask(op.Stock, {
    input: { foodTruckId: '1', itemId: '1', quantity: 1, idempotencyKey: 'delivery' },
  });
  const sales = [
    ['a', 'tea'],
    ['b', 'delivery'],
    ['c', 'c'],
    ['d', ''],
  ].map(([key, insteadOf]) => offline(key, { insteadOf }));
  const results = await admin.ask(op.SyncOfflineSales, { sales });
  expect(results.map(({ errorCode }) => errorCode)).toEqual([
    'CONFLICT',
    'CONFLICT',
    'CONFLICT',
    'BAD_USER_INPUT',
  ]);
  expect(await fair.levels('Pie')).toEqual([6]);
});
