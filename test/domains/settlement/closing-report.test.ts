import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import type { TestMarket } from '../../support/market.js';
import { setUpEvent } from '../../support/scenes.js';

/** Such as '14T09:00', in June 2025. */
const time = (dayAndTime: string) => `2025-06-${dayAndTime}:00Z`;
const hours = (from: string, to: string) => ({ opensAt: time(from), closesAt: time(to) });
const pies = (quantity: number, more = {}) => ({
  input: { foodTruckId: '1', itemId: '1', quantity, ...more },
});

function toolsOf(market: TestMarket) {
  const { admin } = market;
  return {
    at: (dayAndTime: string) => (market.now = new Date(time(dayAndTime))),
    report: async (id: string) => (await admin.ask(op.ClosingReport, { id })).closingReport!,
    async nextEvent(input: Partial<op.CreateEventInput>) {
      const { id } = await admin.ask(op.CreateEvent, { input: { name: 'Next', ...input } });
      await admin.ask(op.AddTruck, { eventId: id, foodTruckId: '1' });
      return id;
    },
  };
}

test.for([
  ['with hours', hours('14T11:00', '14T14:00'), hours('14T17:00', '14T21:00')],
  ['with none', {}, {}],
] as const)(
  'lunch and evening on one day each get their own stock, %s',
  async ([, lunchHours, eveningHours], { market, admin }) => {
    const { at, report, nextEvent } = toolsOf(market);
    at('14T09:00');
    const lunch = await setUpEvent(admin, { Cart: { Pie: 50 } }, {}, lunchHours);
    const evening = await nextEvent(eveningHours);
    at('14T12:00');
    await lunch.sell('Pie', 4);
    at('14T15:00');
    await admin.ask(op.Stock, pies(50));
    at('14T18:00');
    await lunch.sell('Pie', 10, { eventId: evening });
    await admin.ask(op.RecordWaste, pies(1));

    const plain = { adjusted: 0 };
    expect(await report(lunch.eventId)).toMatchObject([
      { ...plain, brought: 50, sold: 4, wasted: 0, left: 46 },
    ]);
    expect(await report(evening)).toMatchObject([
      { ...plain, brought: 96, sold: 10, wasted: 1, left: 85 },
    ]);
  },
);

test.for([
  ['with hours', hours('13T18:00', '14T01:00')],
  ['with none', {}],
] as const)(
  "a night market that sells after midnight does not get the morning's delivery, %s",
  async ([, given], { market, admin }) => {
    const { at, report } = toolsOf(market);
    at('13T16:00');
    const friday = await setUpEvent(admin, { Cart: { Pie: 100 } }, {}, given);
    at('14T00:30');
    await friday.sell('Pie', 3);
    at('14T06:00');
    await admin.ask(op.Stock, pies(200));
    expect(await report(friday.eventId)).toMatchObject([
      { brought: 100, sold: 3, adjusted: 0, left: 97 },
    ]);
  },
);

test('a festival with no hours keeps the deliveries of the days on which the truck sold', async ({
  market,
  admin,
}) => {
  const { at, report } = toolsOf(market);
  at('13T10:00');
  const festival = await setUpEvent(admin, { Cart: { Pie: 10 } });
  await festival.sell('Pie', 10);
  at('14T08:00');
  await admin.ask(op.Stock, pies(20));
  at('14T12:00');
  await festival.sell('Pie', 15);
  at('14T22:00');
  await admin.ask(op.RecordWaste, pies(5));
  expect(await report(festival.eventId)).toMatchObject([
    { brought: 30, sold: 25, wasted: 5, left: 0, soldOutAt: null },
  ]);
});

test("waste and counts are the event's for six hours after it, or until the next opens", async ({
  market,
  admin,
}) => {
  const { at, report, nextEvent } = toolsOf(market);
  at('14T08:00');
  const { eventId } = await setUpEvent(
    admin,
    { Cart: { Pie: 50 } },
    {},
    hours('14T09:00', '14T13:00'),
  );
  for (const [when, quantity] of [
    ['14T14:00', 1],
    ['14T18:59', 2],
    ['14T19:00', 4],
  ] as const) {
    at(when);
    await admin.ask(op.RecordWaste, pies(quantity));
  }
  at('14T15:00');
  await admin.ask(op.CountStock, pies(40));
  expect(await report(eventId)).toMatchObject([{ wasted: 3, adjusted: -3, left: 44 }]);

  const evening = await nextEvent(hours('14T17:00', '14T21:00'));
  expect(await report(eventId)).toMatchObject([{ wasted: 1, adjusted: -3, left: 46 }]);
  expect(await report(evening)).toMatchObject([{ brought: 46, wasted: 6, left: 40 }]);
});

test('of two events at once, the first has the waste', async ({ market, admin }) => {
  const { at, report, nextEvent } = toolsOf(market);
  at('14T08:00');
  const first = await setUpEvent(admin, { Cart: { Pie: 50 } }, {}, hours('14T09:00', '14T13:00'));
  const second = await nextEvent(hours('14T10:00', '14T13:00'));
  at('14T11:00');
  await admin.ask(op.RecordWaste, pies(2));
  await first.sell('Pie', 3);
  await admin.ask(op.Refund, { input: { saleId: '1', quantity: 1, restock: true } });
  expect(await report(first.eventId)).toMatchObject([
    { wasted: 2, returned: 1, adjusted: 0, left: 46 },
  ]);
  expect(await report(second)).toMatchObject([{ wasted: 0, returned: 0, adjusted: -4, left: 46 }]);
});

test('a movement belongs to the event that it names', async ({ market, admin }) => {
  const { at, report, nextEvent } = toolsOf(market);
  at('14T08:00');
  const { eventId } = await setUpEvent(
    admin,
    { Cart: { Pie: 50 }, Van: {} },
    {},
    hours('14T09:00', '14T13:00'),
  );
  const sunday = await nextEvent(hours('15T09:00', '15T13:00'));
  at('14T10:00');
  await admin.ask(op.Stock, pies(30, { eventId: sunday }));
  at('15T10:00');
  await admin.ask(op.RecordWaste, pies(5, { eventId }));
  const transfer = { fromFoodTruckId: '1', toFoodTruckId: '2', itemId: '1', quantity: 10, eventId };
  await admin.ask(op.TransferStock, { input: transfer });

  expect(await report(eventId)).toMatchObject([
    { brought: 40, wasted: 5, left: 35 },
    { brought: 10 },
  ]);
  expect(await report(sunday)).toMatchObject([{ brought: 65, wasted: 0, adjusted: 0, left: 65 }]);
  const elsewhere = pies(1, { foodTruckId: '2', eventId: sunday });
  expect(await admin.refusal(op.Stock, elsewhere)).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'eventId',
  });
});

test("one truck's sale on last week's event leaves its rival's report alone", async ({
  market,
  admin,
}) => {
  const { at, report } = toolsOf(market);
  at('07T10:00');
  const fair = await setUpEvent(admin, { Rival: { Pie: 10 }, Stray: { Tea: 10 } });
  await fair.sell('Pie', 2);
  at('12T10:00');
  await admin.ask(op.Stock, pies(30));
  await admin.ask(op.RecordWaste, pies(3));
  const [before] = await report(fair.eventId);
  at('14T10:00');
  await fair.sell('Tea', 1);
  expect(await report(fair.eventId)).toMatchObject([before, { sold: 1, left: 9 }]);
  expect(before).toMatchObject({ brought: 10, wasted: 0, left: 8 });
});

test("a deleted item's stock is written off once, and a late sale of it is no shortfall", async ({
  market,
  admin,
}) => {
  const { at, report, nextEvent } = toolsOf(market);
  at('14T09:00');
  const { eventId } = await setUpEvent(admin, { Cart: { Pie: 12 } });
  at('14T12:00');
  await admin.ask(op.DeleteItem, { id: '1' });
  expect(await report(eventId)).toMatchObject([{ brought: 12, adjusted: -12, left: 0 }]);

  const sale = {
    ...pies(2).input,
    eventId,
    unitPrice: 1,
    purchaseTime: time('14T10:00'),
    idempotencyKey: 'late',
  };
  expect(await admin.ask(op.SyncOfflineSales, { sales: [sale] })).toMatchObject([
    { shortfall: 0, error: null },
  ]);
  expect(await report(eventId)).toMatchObject([{ sold: 2, adjusted: -10, left: 0 }]);

  // A refund puts one back, as release 0.1.0 left all of a deleted item's stock.
  await admin.ask(op.Refund, { input: { saleId: '1', quantity: 1, restock: true } });
  expect(await report(await nextEvent({ startDate: '2025-06-21' }))).toEqual([]);
  expect(await market.problems()).toEqual([]);
});

test("imported sales show as imported, on their vendor's truck", async ({ market, admin }) => {
  const { eventId } = await setUpEvent(admin, { Cart: { Pie: 12 } });
  const rows = ['Fair,2025-06-14,Cart,Pie,3,3.00', 'Fair,2025-06-14,Cart,Jam,2,9.00'];
  await market.import({
    'sales.csv': ['event,date,vendor,item,quantity,amount', ...rows].join('\n'),
  });
  expect(await toolsOf(market).report(eventId)).toMatchObject([
    { item: { name: 'Pie' }, brought: 12, sold: 0, left: 12, imported: 3 },
    { item: { name: 'Jam' }, foodTruck: { name: 'Cart' }, brought: 0, left: 0, imported: 2 },
  ]);
});
