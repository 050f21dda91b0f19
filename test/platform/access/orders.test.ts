import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { at, expectedIn, refundOf, tillOf } from '../../support/stall.js';

/** Ours has an open drawer, and has sold an order to a customer of its own. */
async function setUpOrder(admin: Client) {
  const people = await setUpRivals(admin);
  const { fair, manager, cashier } = people;
  const till = tillOf(cashier, { ...fair, foodTruckId: fair.trucks.Ours });
  const drawer = await till.openDrawer('10');
  const customer = await manager.ask(op.CreateCustomer, {
    input: { firstName: 'Odile', lastName: 'Marsh' },
  });
  const order = await till.place([['Pie', 2]], { customerId: customer.id, idempotencyKey: 'ours' });

  /** How much of that the caller finds, by each path. */
  const seenBy = async (caller: Client) => {
    const vendorId = fair.vendors.Ours;
    const { foodTruckId } = till;
    return [
      await caller.ask(op.GetOrder, order),
      await caller.ask(op.OrderOfSale, order.sales[0]),
      await caller.ask(op.GetDrawer, drawer),
      (await caller.ask(op.ListOrders)).totalCount,
      (await caller.ask(op.ListOrders, { filter: { vendorId } })).nodes.length,
      (await caller.ask(op.ListDrawers, { filter: { foodTruckId } })).totalCount,
      (await caller.ask(op.GetTakings, { vendorId })).orders,
      (await caller.ask(op.GetTakings, { eventId: fair.eventId })).tenders.length,
    ]
      .map((found) => Number(Boolean(found)))
      .join('');
  };
  const changesBy = (caller: Client) =>
    Promise.all([
      caller.refusal(op.RefundOrder, refundOf(order)),
      caller.refusal(op.Refund, { input: { saleId: order.sales[0].id, quantity: 1 } }),
      caller.refusal(op.CorrectPayment, { id: order.payments[0].id, tender: 'CARD' }),
      caller.refusal(op.MoveCash, { input: { drawerId: drawer.id, amount: -1, note: 'Mine' } }),
      caller.refusal(op.CloseDrawer, { id: drawer.id, counted: 0 }),
    ]);
  return { ...people, till, drawer, customer, order, seenBy, changesBy };
}

test("orders, drawers and takings are their vendor's alone, to read and to change", async ({
  market,
  admin,
  anyone,
}) => {
  const { cashier, manager, rival, member, till, order, seenBy, changesBy } =
    await setUpOrder(admin);
  expect(await Promise.all([cashier, manager, admin, rival].map(seenBy))).toEqual([
    '11111111',
    '11111111',
    '11111111',
    '00000000',
  ]);

  const before = await market.dump();
  const { eventId, foodTruckId } = till;
  for (const [caller, hidden, closed] of [
    [rival, 'NOT_FOUND', 'FORBIDDEN'],
    [member, 'FORBIDDEN', 'FORBIDDEN'],
    [anyone, 'UNAUTHENTICATED', 'UNAUTHENTICATED'],
  ] as const) {
    for (const { code } of await changesBy(caller)) expect(code).toBe(hidden);
    for (const { code } of [
      await caller.refusal(op.GetQuote, till.order([['Pie']])),
      await caller.refusal(op.PlaceOrder, till.order([['Pie']], { idempotencyKey: 'ours' })),
      await caller.refusal(op.OpenDrawer, { input: { eventId, foodTruckId, float: 0 } }),
    ])
      expect(code).toBe(closed);
    if (caller !== rival) expect((await caller.refusal(op.GetOrder, order)).code).toBe(closed);
  }
  const orders = [till.offline('ours', at('18:00'), [['Pie', { unitPrice: 2 }]])];
  expect(await rival.ask(op.SyncOfflineOrders, { orders })).toMatchObject([
    { order: null, errorCode: 'FORBIDDEN' },
  ]);
  expect(await market.dump()).toEqual(before);
});

test("a truck's new owner gets none of its past orders or cash, and the old one keeps them", async ({
  market,
  admin,
}) => {
  const { fair, manager, rival, till, drawer, order, seenBy, changesBy } = await setUpOrder(admin);
  market.now = new Date(at('19:00'));
  await admin.ask(op.UpdateTruck, {
    id: till.foodTruckId,
    input: { vendorId: fair.vendors.Theirs },
  });
  expect([await seenBy(manager), await seenBy(rival)]).toEqual(['11111111', '00000000']);
  for (const { code } of await changesBy(rival)) expect(code).toBe('NOT_FOUND');

  market.now = new Date(at('20:00'));
  const offline = (key: string, time: string) => ({
    orders: [till.offline(key, at(time), [['Pie', { unitPrice: 2 }]])],
  });
  const refused = [{ order: null, errorCode: 'FORBIDDEN' }];
  expect(await rival.ask(op.SyncOfflineOrders, offline('a', '18:30'))).toMatchObject(refused);
  expect(await manager.ask(op.SyncOfflineOrders, offline('b', '19:30'))).toMatchObject(refused);
  expect(await manager.ask(op.SyncOfflineOrders, offline('c', '18:30'))).toMatchObject([
    { order: { vendor: { name: 'Ours' } } },
  ]);

  const theirs = tillOf(rival, till);
  const theirDrawer = await theirs.openDrawer('0');
  expect(await manager.ask(op.GetOrder, await theirs.place([['Pie', 3]]))).toBeNull();
  await manager.ask(op.RefundOrder, refundOf(order, [1]));
  expect([await expectedIn(manager, drawer), await expectedIn(rival, theirDrawer)]).toEqual([
    '14.00',
    '6.00',
  ]);
  expect(await market.problems()).toEqual([]);
});

test('an order shows no more of a customer than the caller could already read', async ({
  admin,
}) => {
  const { fair, manager, rival, customer, order } = await setUpOrder(admin);
  expect((await manager.ask(op.GetOrder, order)).customer).toEqual({ firstName: 'Odile' });
  expect(await rival.ask(op.GetCustomer, customer)).toBeNull();

  const theirs = tillOf(rival, { ...fair, foodTruckId: fair.trucks.Theirs });
  const more = { customerId: customer.id };
  expect(await rival.refusal(op.PlaceOrder, theirs.order([['Pie']], more))).toMatchObject({
    code: 'NOT_FOUND',
    field: 'customerId',
  });
  const orders = [theirs.offline('k', at('18:00'), [['Pie', { unitPrice: 2 }]], more)];
  expect(await rival.ask(op.SyncOfflineOrders, { orders })).toMatchObject([
    { order: null, errorCode: 'NOT_FOUND' },
  ]);
});
