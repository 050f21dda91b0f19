import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { eventually } from '../../support/programs.js';
import { stockSheet } from '../../support/scenes.js';
import { watch } from '../../support/sockets.js';

const setPublic = (admin: Client, stockLevelsPublic: boolean) =>
  admin.ask(op.UpdateSettings, { input: { stockLevelsPublic } });

const OF_TRUCK = [
  'inventory { quantity }',
  'checkStock(itemId: 1)',
  'potentialRevenue',
  'menu { held }',
].map((field) => `{ foodTruck(id: 2) { ${field} } }`);
const OF_EVENT = [
  '{ event(id: 1) { potentialRevenue } }',
  '{ event(id: 1) { totalInventory { quantity } } }',
  '{ event(id: 1) { overstockItems(threshold: 19) { id } } }',
  '{ totalInventory(eventId: 1) { quantity } }',
  '{ overstockItems(eventId: 1, threshold: 19) { id } }',
];

async function countRefused(caller: Client, queries: string[]) {
  const responses = await Promise.all(queries.map((query) => caller.send(query)));
  const codes = responses.map(({ errors }) => errors?.[0].extensions.code ?? '');
  return codes.filter((code) => /FORBIDDEN|UNAUTHENTICATED/.test(code)).length;
}

test("private stock levels are closed to all but admins and the truck's staff, on every node", async ({
  admin,
  anyone,
  openMarket,
}) => {
  const { member, rival, cashier } = await setUpRivals(admin);
  const refused = (queries: string[]) =>
    Promise.all(
      [anyone, member, rival, cashier, admin].map((caller) => countRefused(caller, queries)),
    );
  expect(await refused([...OF_TRUCK, ...OF_EVENT])).toEqual([0, 0, 0, 0, 0]);

  await setPublic((await openMarket()).admin, false);
  expect(await refused(OF_TRUCK)).toEqual([4, 4, 4, 0, 0]);
  expect(await refused(OF_EVENT)).toEqual([5, 5, 5, 5, 0]);
  expect(
    await anyone.ask('{ event(id: 1) { sortedItemList foodTrucks { menu { available } } } }'),
  ).toEqual({
    sortedItemList: ['Pie'],
    foodTrucks: [{ menu: [{ available: true }] }, { menu: [{ available: true }] }],
  });
});

test("nothing that a rival is told, or can export, changes with another vendor's sale", async ({
  market,
  admin,
}) => {
  const { fair, rival, cashier } = await setUpRivals(admin);
  await setPublic(admin, false);
  const { eventId, trucks, items } = fair;
  const ours = { foodTruckId: trucks.Ours };
  const tooMany = { itemId: items.Pie, quantity: 15 };
  const headers = { authorization: `Bearer ${rival.token}` };
  const adminsSheet = (await market.export('stock')).toString().replaceAll(',10,', ',99,');
  const observe = async () => {
    const asked = [
      rival.send(op.Sell, fair.order('Pie', 15)),
      rival.send(op.Sell, fair.order('Pie', 15, ours)),
      rival.send(op.Checkout, fair.basket([['Pie', 15]])),
      rival.send(op.PlaceOrder, { input: { eventId, ...ours, lines: [tooMany] } }),
      rival.send(op.RecordWaste, { input: { ...ours, ...tooMany } }),
      rival.send(op.TransferStock, {
        input: { fromFoodTruckId: trucks.Ours, toFoodTruckId: trucks.Theirs, ...tooMany },
      }),
      rival.send(op.ItemReport, { id: items.Pie }),
      rival.send(op.ClosingReport, { id: eventId }),
    ];
    const exported = ['stock', 'menus', 'items'].map((kind) =>
      market.http.inject({ url: `/export/${kind}`, headers }),
    );
    const imported = [adminsSheet, stockSheet('Fair,2025-06-14,Ours,Pie,2,-15')].map((payload) =>
      market.http.inject({ method: 'POST', url: '/import?dry-run&name=a.csv', headers, payload }),
    );
    const files = await Promise.all([...exported, ...imported]);
    return [await Promise.all(asked), files.map(({ body }) => body)];
  };
  const before = await observe();
  await cashier.ask(op.Sell, fair.order('Pie', 3));
  expect(await observe()).toEqual(before);
});

test('making stock levels private ends the subscriptions that watch them, and refuses new ones', async ({
  market,
  admin,
}) => {
  const { fair, rival } = await setUpRivals(admin);
  const origin = await market.origin();
  const subscribe = (token?: string) =>
    watch(origin, op.InventoryChanged, { eventId: fair.eventId, includeCurrent: true }, token);
  const [ofAnyone, ofRival, ofAdmin] = [undefined, rival.token, admin.token].map(subscribe);
  await eventually(() =>
    expect([ofAnyone, ofRival, ofAdmin].map(({ values }) => values.length)).toEqual([1, 1, 1]),
  );

  await setPublic(admin, false);
  await fair.sell('Pie', 3);
  const late = subscribe(rival.token);
  await eventually(() => {
    expect(ofAdmin.values.at(-1)).toMatchObject({ quantity: 17 });
    expect([ofAnyone, ofRival, late].map(({ isOver }) => isOver)).toEqual([true, true, true]);
  });
  expect(
    [ofAnyone, ofRival, late].map(({ values }) => values.map(({ quantity }) => quantity)),
  ).toEqual([[20], [20], []]);
});
