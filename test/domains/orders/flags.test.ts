import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { accountOf, statementAt } from '../../support/books.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';
import { addPerson } from '../../support/people.js';
import { at, refundOf, setUpStall, tokens, type Line } from '../../support/stall.js';

async function setUp(admin: Client) {
  const stall = await setUpStall(admin, { Pie: { price: '4.00' } });
  const cashier = await addPerson(admin, 'cashier', {
    access: 'CASHIER',
    vendorId: stall.vendorId,
  });
  return {
    ...stall,
    /** Returns why it was flagged. */
    async sync(line: Line, placedAt = at('18:00'), more: Partial<op.OfflineOrderInput> = {}) {
      const orders = [
        {
          ...stall.offline(crypto.randomUUID(), placedAt, [line], { payments: [tokens()] }),
          ...more,
        },
      ];
      const [{ order }] = await cashier.ask(op.SyncOfflineOrders, { orders });
      const { orderFlags } = await cashier.ask(op.OrderFlags, { id: stall.eventId });
      return orderFlags!.find((flag) => flag.order.id === order!.id)?.reasons ?? [];
    },
  };
}

test("a withdrawn vendor's 4000.00 in tokens counts in net and fee, and is reimbursed only if approved", async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Pie: { price: '4.00' } }, { startDate: '2025-06-21' });
  const { eventId, foodTruckId, vendorId, items } = stall;
  const key = await admin.ask(op.IssueApiKey, {
    input: { name: 'Till', access: 'CASHIER', vendorId },
  });
  await admin.ask(op.SetFeeTerms, { eventId, terms: { percent: 5 } });
  await admin.ask(op.RemoveTruck, { eventId, foodTruckId });
  market.now = new Date('2025-08-02T12:00:00Z');
  const sale = {
    eventId,
    foodTruckId,
    itemId: items.Pie,
    quantity: 1,
    unitPrice: 4000,
    idempotencyKey: 'a',
  };
  const sales = [{ ...sale, tender: 'TOKEN' as const, purchaseTime: '2025-06-21T12:00:00Z' }];
  await admin.withToken(key.token).ask(op.SyncOfflineSales, { sales });

  expect(await admin.ask(op.Revenue)).toBe('4000.00');
  expect(await statementAt(admin, eventId)).toMatchObject({
    net: '4000.00',
    fee: '200.00',
    tokenReimbursement: '0.00',
    tokensHeld: '4000.00',
  });
  expect((await admin.ask(op.OrderFlags, { id: eventId })).orderFlags).toEqual([
    { reasons: ['UNKNOWN_PRICE', 'TRUCK_ABSENT'], approved: null, order: { id: '1' } },
  ]);
  expect(
    (await admin.ask(op.ClosingChecklist, { id: eventId })).closingChecklist?.unreviewedFlags,
  ).toHaveLength(1);

  await admin.ask(op.CloseEvent, { id: eventId });
  for (const approved of [true, true, false])
    await admin.ask(op.ReviewOrder, { id: '1', approved });
  expect(await accountOf(admin, vendorId)).toEqual([
    'STATEMENT -200.00',
    'ADJUSTMENT 4000.00',
    'ADJUSTMENT -4000.00',
    '-200.00',
  ]);
  expect(await market.problems()).toEqual([]);
});

test('a price that the item, the truck or the modifier once had is not flagged', async ({
  admin,
}) => {
  const stall = await setUp(admin);
  const { sync, items } = stall;
  const rival = await admin.ask(op.CreateTruck, { input: { name: 'Rival' } });
  await admin.ask(op.SetMenuEntry, {
    input: { foodTruckId: rival.id, itemId: items.Pie, price: 9 },
  });
  await admin.ask(op.UpdateItem, { id: items.Pie, input: { price: 5 } });
  await stall.set('Pie', { price: 6 });
  await stall.set('Pie', { price: 7 });
  const reasons = [];
  for (const unitPrice of [4, 5, 6, 7, 9])
    reasons.push((await sync(['Pie', { unitPrice }])).join());
  expect(reasons).toEqual(['', '', '', '', 'UNKNOWN_PRICE']);

  const extras = await stall.choice('Pie', 'Extras', { Cream: '0.50' });
  await admin.ask(op.DeleteModifierGroup, extras);
  const withCream = (price: string) => {
    const id = extras.ids.Cream;
    return sync(['Pie', { modifierIds: [id] }], at('18:00'), {
      modifiers: [{ id, name: 'Cream', price }],
    });
  };
  expect([await withCream('0.50'), await withCream('500')]).toEqual([[], ['UNKNOWN_PRICE']]);
});

test('a sale is flagged for the time between leaving and coming back, and not for the time before the truck was entered', async ({
  market,
  admin,
}) => {
  const { sync, eventId, foodTruckId } = await setUp(admin);
  market.now = new Date(at('19:00'));
  await admin.ask(op.RemoveTruck, { eventId, foodTruckId });
  market.now = new Date(at('21:00'));
  await admin.ask(op.AddTruck, { eventId, foodTruckId });
  const reasons = [];
  for (const time of ['09:00', '19:00', '20:00', '21:00'])
    reasons.push((await sync(['Pie'], at(time))).join());
  expect(reasons).toEqual(['', '', 'TRUCK_ABSENT', '']);
});

test('a refund of a flagged order takes nothing from the tokens of other orders', async ({
  admin,
}) => {
  const { sync, eventId, place } = await setUp(admin);
  const sound = await place([['Pie']], { payments: [tokens()] });
  await sync(['Pie', { unitPrice: 90 }]);
  await admin.ask(op.RefundOrder, refundOf(await admin.ask(op.GetOrder, { id: '2' })));
  expect(await statementAt(admin, eventId)).toMatchObject({
    tokenReimbursement: '4.00',
    tokensHeld: '0.00',
  });
  expect(await admin.refusal(op.ReviewOrder, { id: sound.id, approved: true })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'id',
  });
});

test('a truck that was never taken off counts as gone a week after the event', async ({
  market,
  admin,
}) => {
  const { sync } = await setUp(admin);
  market.now = new Date('2025-06-23T12:00:00Z');
  expect(await sync(['Pie'], '2025-06-21T23:59:00Z')).toEqual([]);
  expect(await sync(['Pie'], '2025-06-22T00:01:00Z')).toEqual(['TRUCK_ABSENT']);
});

test('tokens of no program are held if most of them are tip or tax', async ({ admin }) => {
  const { sync, offline, eventId } = await setUp(admin);
  const withTip = (tip: string, tender: op.Tender) =>
    sync(
      ['Pie'],
      at('18:00'),
      offline(tip + tender, at('18:00'), [['Pie']], { tip, payments: [{ tender }] }),
    );
  const taxRates = ['A', 'B'].map((name) => ({ name, percent: 100 }));
  expect([
    await withTip('4.00', 'TOKEN'),
    await withTip('4000.00', 'CARD'),
    await withTip('4000.00', 'TOKEN'),
    await sync(['Pie'], at('18:00'), { taxRates }),
  ]).toEqual([[], [], ['LARGE_TIP_OR_TAX'], ['LARGE_TIP_OR_TAX']]);
  expect(await statementAt(admin, eventId)).toMatchObject({
    tokenReimbursement: '8.00',
    tokensHeld: '4016.00',
  });
});
