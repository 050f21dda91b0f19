import { describe, expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import type { TestMarket } from '../../support/market.js';
import { at, expectedIn, setUpStall } from '../../support/stall.js';

/** A stall with this many pears at 18:00, and a till that syncs one sale of them at 1.00 each. */
async function setUpTill(market: TestMarket, mutation: string, stock: number) {
  const { admin } = market;
  const stall = await setUpStall(admin, { Pear: { price: 1, stock } });
  let sales = 0;
  async function sync(quantity: number, time: string, sentAt?: string) {
    const idempotencyKey = `sale ${++sales}`;
    if (mutation === 'syncOfflineOrders') {
      const orders = [stall.offline(idempotencyKey, time, [['Pear', { quantity, unitPrice: 1 }]])];
      return (await admin.ask(op.SyncOfflineOrders, { orders, sentAt }))[0];
    }
    const sale = {
      ...stall.entry('Pear'),
      eventId: stall.eventId,
      idempotencyKey,
      quantity,
      unitPrice: 1,
      purchaseTime: time,
    };
    const [result] = await admin.ask(op.SyncOfflineSalesAt, { sales: [sale], sentAt });
    return { ...result, order: result.sale?.order };
  }
  return {
    stall,
    sync,
    pears: (quantity: number) => ({ input: { ...stall.entry('Pear'), quantity } }),
    waitUntil: (time: string) => (market.now = new Date(at(time))),
  };
}

describe.for(['syncOfflineSales', 'syncOfflineOrders'])('%s', (mutation) => {
  test('a count has already seen the sales before it, but not those after it', async ({
    market,
    admin,
  }) => {
    const { stall, sync, pears, waitUntil } = await setUpTill(market, mutation, 40);
    waitUntil('20:00');
    await admin.ask(op.CountStock, pears(28));
    waitUntil('21:00');
    expect([(await sync(12, at('19:00'))).shortfall, await stall.level('Pear')]).toEqual([0, 28]);
    expect([(await sync(3, at('20:30'))).shortfall, await stall.level('Pear')]).toEqual([0, 25]);
    expect((await admin.ask(op.ClosingReport, { id: stall.eventId })).closingReport).toMatchObject([
      { sold: 15, adjusted: 0, left: 25 },
    ]);

    // A count that found what was on record is a count too.
    await admin.ask(op.CountStock, pears(25));
    waitUntil('22:00');
    await sync(2, at('20:45'));
    expect(await stall.level('Pear')).toBe(25);
    expect(await market.problems()).toEqual([]);
  });

  test('a later delivery does not cover a shortfall', async ({ market, admin }) => {
    const { stall, sync, pears, waitUntil } = await setUpTill(market, mutation, 6);
    waitUntil('20:00');
    await admin.ask(op.Stock, pears(70));
    waitUntil('21:00');
    expect([(await sync(14, at('19:00'))).shortfall, await stall.level('Pear')]).toEqual([8, 70]);
    expect([(await sync(1, at('19:30'))).shortfall, await stall.level('Pear')]).toEqual([1, 70]);
    expect(await market.problems()).toEqual([]);
  });

  test('whoever owned the truck at the time earns the sale', async ({ market, admin }) => {
    const { stall, sync, waitUntil } = await setUpTill(market, mutation, 40);
    const { id: vendorId } = await admin.ask(op.CreateVendor, { input: { name: 'Buyer' } });
    waitUntil('20:00');
    await admin.ask(op.UpdateTruck, { id: stall.foodTruckId, input: { vendorId } });
    waitUntil('21:00');
    expect((await sync(5, at('19:00'))).order?.vendor.name).toBe('Stall');
    expect((await sync(2, at('20:30'))).order?.vendor.name).toBe('Buyer');
    expect(await admin.ask(op.Revenue, { vendorId: stall.vendorId })).toBe('5.00');
    expect(await market.problems()).toEqual([]);
  });

  test("a till's wrong clock neither loses a sale nor books it before its event", async ({
    market,
    admin,
  }) => {
    const { sync, waitUntil } = await setUpTill(market, mutation, 40);
    waitUntil('21:00');
    const tillTime = '2019-03-03T08:00:00.000Z';
    expect((await sync(1, tillTime, '2019-03-03T09:30:00Z')).order).toMatchObject({
      placedAt: at('19:30'),
      tillTime,
    });
    expect((await sync(1, '2031-01-01T08:00:00Z', '2031-01-01T08:15:00Z')).order?.placedAt).toBe(
      at('20:45'),
    );
    expect((await sync(1, tillTime)).order).toMatchObject({ businessDate: '2025-06-14', tillTime });
    expect(await admin.ask(op.RevenueByDay)).toMatchObject([
      { date: '2025-06-14', revenue: '3.00' },
    ]);
    expect(await market.problems()).toEqual([]);
  });

  test('late cash is in the drawer that was open when it was paid', async ({ market, admin }) => {
    const { stall, sync, waitUntil } = await setUpTill(market, mutation, 40);
    waitUntil('18:30');
    const early = await stall.openDrawer('20');
    waitUntil('19:30');
    expect((await admin.ask(op.CloseDrawer, { id: early.id, counted: 22 })).difference).toBe(
      '2.00',
    );
    waitUntil('20:00');
    const late = await stall.openDrawer('30');
    waitUntil('21:00');
    for (const [quantity, time] of [
      [1, '18:15'],
      [2, '19:00'],
      [4, '19:45'],
      [8, '20:30'],
    ] as const)
      await sync(quantity, at(time));

    expect(await admin.ask(op.GetDrawer, early)).toMatchObject({
      expected: '22.00',
      difference: '0.00',
    });
    expect(await expectedIn(admin, late)).toBe('38.00');
    expect(await market.problems()).toEqual([]);
  });
});
