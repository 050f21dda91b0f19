import type { Route } from 'playwright-core';
import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { csv } from '../support/files.js';
import type { TestMarket } from '../support/market.js';
import { setUpRivals } from '../support/people.js';
import { times } from '../support/scenes.js';
import { test, type Device } from './devices.js';

const HOUR_MS = 3_600_000;

async function openTill(
  market: TestMarket,
  open: (url: string, screen: 'phone') => Promise<Device>,
) {
  market.now = new Date();
  const rivals = await setUpRivals(market.admin);
  const till = await open(`${await market.origin()}/till#token=${rivals.cashier.token}`, 'phone');
  await till.press('Ours');
  const sellPies = async (count: number) => {
    for (let pie = 0; pie < count; pie++) await till.press(/^Pie \$/);
    await till.press(/^Cash/);
  };
  const onPlaceOrder = (meddle: (route: Route) => unknown) =>
    till.page.route('**/graphql', (route) =>
      route.request().postDataJSON().operationName === 'PlaceOrder'
        ? meddle(route)
        : route.fallback(),
    );
  const stored = () =>
    till.page.evaluate<string[]>(
      "Object.keys(localStorage).filter((key) => key.startsWith('marketday:order:'))",
    );
  const untilSent = () => expect.poll(stored).toEqual([]);
  const ledger = async () =>
    (await market.sql('SELECT amount FROM sales ORDER BY id')).map(({ amount }) => amount);
  return { ...rivals, till, sellPies, onPlaceOrder, stored, untilSent, ledger };
}

test('an order whose answer was lost counts once', async ({ market, open }) => {
  const { till, sellPies, onPlaceOrder, untilSent, ledger } = await openTill(market, open);
  await onPlaceOrder(async (route) => {
    await route.fetch();
    await route.abort();
  });
  await sellPies(2);
  await till.sees('Sold for $4.00, and kept on this device');
  await untilSent();
  expect(await ledger()).toEqual(['400']);
});

test('an order that arrives after the till gave up on it counts once, at the price that was paid', async ({
  market,
  admin,
  open,
}) => {
  const { till, cashier, sellPies, onPlaceOrder, untilSent, ledger } = await openTill(market, open);
  let held: { query: string; variables: object };
  await onPlaceOrder((route) => (held = route.request().postDataJSON()));
  await sellPies(2);
  await admin.ask(op.UpdateItem, { id: '1', input: { price: '9.00' } });
  await till.sees('Sold for $4.00, and kept on this device');
  await untilSent();
  // It has the key of the order that was synced, so it is a retry of that one.
  expect(await cashier.ask(held!.query, held!.variables)).toMatchObject({ order: { id: '1' } });
  expect(await ledger()).toEqual(['400']);
});

test('an order during which the page was closed counts once, with two tabs open', async ({
  market,
  open,
}) => {
  const { till, sellPies, onPlaceOrder, stored, untilSent, ledger } = await openTill(market, open);
  await (await till.page.context().newPage()).goto('/till');
  await onPlaceOrder(() => undefined);
  await sellPies(3);
  await till.visit();
  expect(await stored()).toHaveLength(1);
  await till.sees('Tap an item to start a sale');
  await untilSent();
  expect(await ledger()).toEqual(['600']);
});

test('too little stock sells nothing, and keeps the basket', async ({ market, open }) => {
  const { till, fair, manager, sellPies, untilSent, ledger } = await openTill(market, open);
  await manager.ask(op.Sell, fair.order('Pie', 9));
  await sellPies(2);
  await till.sees(/Nothing was sold: Pie has 1 left.*2 × Pie/, 'Basket');
  await till.press('One Pie fewer');
  await till.press('Cash $2.00');
  await till.sees('sold for $2.00.');
  await untilSent();
  expect(await ledger()).toEqual(['1800', '200']);
});

test('waiting sales outlast an ended session, and one that is refused is kept and shown', async ({
  market,
  admin,
  open,
}) => {
  const { till, fair, cashier, sellPies, stored, untilSent, ledger } = await openTill(market, open);
  await till.sees('10 left');
  await till.page.context().setOffline(true);
  await sellPies(1);
  await cashier.ask(op.SignOut);
  // By the server's clock, the truck was another vendor's when the sale was made.
  const handOver = (vendorId: string) =>
    admin.ask(
      'mutation ($id: ID!, $vendorId: ID!) { updateFoodTruck(id: $id, input: { vendorId: $vendorId }) { id } }',
      { id: fair.trucks.Ours, vendorId },
    );
  market.now = new Date(Date.now() - 2 * HOUR_MS);
  await handOver(fair.vendors.Theirs);
  market.now = new Date();
  await till.page.context().setOffline(false);
  await till.press('Sign in');
  await till.signIn('cashier');
  await till.sees(/Not recorded: 1 × Pie at \$2\.00.*not yours/);
  expect([await stored(), await admin.ask('{ revenue }')]).toEqual([[expect.any(String)], '0.00']);

  market.now = new Date(Date.now() - HOUR_MS);
  await handOver(fair.vendors.Ours);
  market.now = new Date();
  await till.press('Send again');
  await untilSent();
  expect(await ledger()).toEqual(['200']);
});

test('a till that was left open asks for its event again the next day', async ({
  market,
  open,
}) => {
  const { till } = await openTill(market, open);
  await till.sees('10 left');
  await till.page.clock.setFixedTime(Date.now() + 86_400_000);
  await till.sees('Which truck?');
  await till.visit();
  await till.sees('Which truck?');
});

test('a sale can be made with the keyboard alone', async ({ market, open }) => {
  const { till } = await openTill(market, open);
  const { keyboard } = till.page;
  const tabTo = async (text: string) => {
    const focused = () =>
      till.page.evaluate<string>(
        '(document.activeElement.labels?.[0] ?? document.activeElement).innerText',
      );
    for (let step = 0; step < 30 && !(await focused()).startsWith(text); step++)
      await keyboard.press('Tab');
  };
  await till.sees('10 left');
  await tabTo('Pie');
  await keyboard.press('Enter');
  await keyboard.press('Space');
  await tabTo('Pay');
  await keyboard.press('Enter');
  await till.sees('To pay $4.00');
  await tabTo('Card');
  await keyboard.press('Enter');
  await till.sees('sold for $4.00');
  await tabTo('Orders');
  await keyboard.press('Enter');
  await till.sees(/2 × Pie .* Card \$4\.00/, 'Orders');
});

test('a sale that is made as the session ends is kept, and sent after signing in', async ({
  market,
  open,
}) => {
  const { till, cashier, untilSent, ledger } = await openTill(market, open);
  await till.press(/^Pie \$/);
  await cashier.ask(op.SignOut);
  await till.saveCoverage();
  await till.press(/^Cash/);
  await till.sees(/This device holds 1 sale .* Password/);
  await till.signIn('cashier');
  await untilSent();
  expect(await ledger()).toEqual(['200']);
});

test('nothing moves under a finger as the basket fills, and the basket outlasts a reload', async ({
  market,
  open,
}) => {
  const { till } = await openTill(market, open);
  await market.import({
    'menu.csv': csv('truck,item,price,quantity', ...times(40, (n) => `Ours,Dish ${n + 10},1.00,5`)),
  });
  await till.visit();
  await till.sees('Dish 49');
  const before = await till.part('Basket').boundingBox();
  for (const dish of [10, 11, 12, 13]) await till.press(new RegExp(`^Dish ${dish}`));
  expect(await till.part('Basket').boundingBox()).toEqual(before);
  await till.visit();
  await till.sees('Cash $4.00');
});
