import type { LookupFunction } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { isKnownToBePrivate } from '../../../src/domains/webhooks/webhook.address.js';
import { post } from '../../../src/domains/webhooks/webhook.post.js';
import type { Client } from '../../support/client.js';
import { listenOnLoopback } from '../../support/loopback.js';
import { addPerson } from '../../support/people.js';
import { setUpBakery } from '../../support/pickups.js';
import { eventually } from '../../support/programs.js';
import { times } from '../../support/scenes.js';
import { at } from '../../support/stall.js';

const ALLOW = { MARKETDAY_WEBHOOK_ALLOW: '127.0.0.1' };
const TOPICS = [
  'order.placed',
  'order.cancelled',
  'order.completed',
  'order.refunded',
  'item.sold_out',
  'event.closed',
];

/** A webhook, and the server that it posts to. With a status of 0, that never answers. */
async function addReceiver(caller: Client, topics = TOPICS, status = 200) {
  const received: { body: string; headers: Record<string, string> }[] = [];
  const receiver = { status, received };
  const origin = await listenOnLoopback((request, response) => {
    void text(request).then((body) => {
      received.push({ body, headers: request.headers as Record<string, string> });
      if (receiver.status !== 0)
        response.writeHead(receiver.status, { location: '/elsewhere' }).end();
    });
  });
  const webhook = await caller.ask(op.CreateWebhook, { input: { url: `${origin}/hook`, topics } });
  const log = async () =>
    (await caller.ask(op.WebhookLog, { filter: { webhookId: webhook.id } })).nodes;
  return Object.assign(receiver, webhook, {
    log,
    has: (count: number) => eventually(() => expect(received).toHaveLength(count)),
    logBecomes: (expected: object[]) =>
      eventually(async () => expect(await log()).toMatchObject(expected)),
  });
}

test('each topic is sent, signed, however it came about', async ({ openMarket }) => {
  const market = await openMarket(ALLOW);
  const { admin } = market;
  // The library refuses a signature that is not of just now.
  market.now = new Date();
  const bakery = await setUpBakery(market, {
    closesAt: new Date(Date.now() + 3_600_000).toISOString(),
  });
  const receiver = await addReceiver(admin);
  const order = await bakery.orderAhead([['Loaf', 2]], { name: 'Quill' });
  await order.advance('COMPLETED');
  await admin.ask(op.Sell, {
    input: { eventId: bakery.eventId, itemId: bakery.items.Loaf, quantity: 3 },
  });
  await admin.refusal(op.PlaceOrder, bakery.order([['Soup']], { expectedTotal: '1.00' }));
  await admin.ask(op.RefundOrder, { input: { orderId: order.id } });
  await (await bakery.orderAhead([['Soup']])).advance('CANCELLED');
  await bakery.set('Soup', { soldOut: true });
  await admin.ask(op.CloseEvent, { id: bakery.eventId });

  await receiver.has(9);
  const byId = new Map(
    receiver.received.map(({ body, headers }) => [
      headers['webhook-id'],
      new Webhook(receiver.secret).verify(body, headers),
    ]),
  );
  const lines = [{ name: 'Loaf', quantity: 2, total: '8.00' }];
  expect((await receiver.log()).map(({ messageId }) => byId.get(messageId))).toMatchObject([
    {
      type: 'order.placed',
      data: { id: order.id, number: 1, total: '8.00', currency: 'USD', lines },
    },
    { type: 'order.completed', data: { id: order.id, lines } },
    { type: 'order.completed', data: { number: 2, total: '12.00' } },
    { type: 'item.sold_out', data: { name: 'Loaf', foodTruckId: bakery.foodTruckId } },
    { type: 'order.refunded', data: { id: order.id, refund: { amount: '8.00' } } },
    { type: 'order.placed', data: { number: 3 } },
    { type: 'order.cancelled', data: { number: 3 } },
    { type: 'item.sold_out', data: { name: 'Soup' } },
    { type: 'event.closed', data: { id: bakery.eventId, name: 'Fair' } },
  ]);
  expect(JSON.stringify(receiver.received)).not.toContain('Quill');
  expect(JSON.stringify(await market.dump())).not.toContain(receiver.secret.slice(6));
});

test("a manager's webhook gets their vendor's alone, and ends with their access", async ({
  openMarket,
}) => {
  const market = await openMarket(ALLOW);
  const { admin } = market;
  const [ours, theirs] = [await setUpBakery(market), await setUpBakery(market)];
  const manager = await addPerson(admin, 'manager', { access: 'MANAGER', vendorId: ours.vendorId });
  const rival = await addPerson(admin, 'rival', { access: 'MANAGER', vendorId: theirs.vendorId });
  const receiver = await addReceiver(manager, ['order.completed', 'event.closed']);
  await theirs.place([['Loaf', 5]]);
  await admin.ask(op.CloseEvent, { id: theirs.eventId });
  await admin.ask(op.SyncOfflineOrders, {
    orders: [ours.offline('a', at('18:00'), [['Loaf', 5]])],
  });
  await receiver.logBecomes([{ topic: 'order.completed', status: 'DELIVERED' }]);

  expect([
    await rival.ask(op.ListWebhooks, {}),
    (await rival.ask(op.WebhookLog, {})).nodes,
  ]).toEqual([[], []]);
  expect(await rival.refusal(op.DeleteWebhook, { id: receiver.id })).toMatchObject({
    code: 'NOT_FOUND',
  });
  expect(await rival.refusal(op.ResendWebhookMessage, { id: '1' })).toMatchObject({
    code: 'NOT_FOUND',
  });
  await admin.ask(op.AssignUser, { id: manager.id, input: { access: 'CASHIER' } });
  await ours.place([['Soup']]);
  await eventually(async () => expect(await admin.ask(op.ListWebhooks, {})).toEqual([]));
  expect(receiver.received).toHaveLength(1);
});

test('a message is retried after 5 seconds and then for a day, under one id, and follows no redirect', async ({
  openMarket,
}) => {
  const market = await openMarket(ALLOW);
  const bakery = await setUpBakery(market);
  const receiver = await addReceiver(market.admin, TOPICS, 307);
  const start = market.now.getTime();
  await bakery.place([['Soup']]);
  await receiver.logBecomes([
    { attempts: 1, error: 'It answered with the status 307', retryAt: '2025-06-14T18:00:05.000Z' },
  ]);
  for (let attempts = 2; attempts <= 11; attempts++) {
    market.now = new Date((await receiver.log())[0].retryAt!);
    await market.runJobs();
    await receiver.logBecomes([{ attempts }]);
  }
  await receiver.logBecomes([{ status: 'FAILED', retryAt: null }]);
  expect(market.now.getTime() - start).toBeGreaterThan(86_400_000);

  receiver.status = 204;
  await market.admin.ask(op.ResendWebhookMessage, { id: '1' });
  await receiver.logBecomes([{ status: 'DELIVERED', error: null }]);
  expect(receiver.received).toHaveLength(12);
  expect(
    new Set(receiver.received.map(({ body, headers }) => headers['webhook-id'] + body)).size,
  ).toBe(1);
});

test('two nodes send each message once, and an address that hangs delays no other', async ({
  openMarket,
}) => {
  const market = await openMarket(ALLOW);
  const bakery = await setUpBakery(market);
  const silent = await addReceiver(market.admin, TOPICS, 0);
  const receiver = await addReceiver(market.admin);
  await openMarket(ALLOW);
  await Promise.all(times(35, () => bakery.place([['Soup']])));
  await receiver.logBecomes(Array<object>(35).fill({ status: 'DELIVERED', attempts: 1 }));
  expect(receiver.received).toHaveLength(35);
  expect((await silent.log())[0]).toMatchObject({ status: 'WAITING' });
  await market.admin.ask(op.DeleteWebhook, { id: silent.id });
  await bakery.place([['Soup']]);
  await receiver.has(36);
});

test('a message outlasts a server that is killed while it sends', async ({
  environment,
  serve,
  openMarket,
}) => {
  const server = await serve({ ...environment, ...ALLOW });
  const bakery = await setUpBakery(server);
  const receiver = await addReceiver(server.admin, TOPICS, 0);
  await bakery.place([['Soup']]);
  await receiver.has(1);
  await server.program.stop('SIGKILL');
  receiver.status = 200;
  (await openMarket(ALLOW)).now = new Date(Date.now() + 15_000);
  await receiver.has(2);
  expect(receiver.received[1].headers['webhook-id']).toBe(
    receiver.received[0].headers['webhook-id'],
  );
});

test('a bad webhook names its cause', async ({ admin }) => {
  const refusalOf = async (url: string, topics = TOPICS) =>
    (await admin.refusal(op.CreateWebhook, { input: { url, topics } })).message;
  for (const url of ['example.com', 'file:///hook', 'http://'])
    expect(await refusalOf(url)).toContain('url must look like');
  for (const host of ['127.0.0.1', 'localhost', '[::1]', '2130706433', '[::ffff:127.0.0.1]'])
    expect(await refusalOf(`http://${host}/`)).toContain('MARKETDAY_WEBHOOK_ALLOW');
  expect(await refusalOf('https://hook.example.com', ['order.eaten'])).toContain(
    'must each be one of order.placed',
  );
  expect(await refusalOf('https://hook.example.com', [])).toContain('at least one');
});

test('a private address is known by its range, unless the operator lists it', () => {
  const isPrivate = (host: string) => isKnownToBePrivate(`http://${host}`, ['10.1.0.0/16']);
  expect(
    ['10.2.0.1', '192.168.1.1', '100.64.0.1', '[fd00::1]', '10.1.0.1', 'hook.example.com'].map(
      isPrivate,
    ),
  ).toEqual([true, true, true, true, false, false]);
});

test('a name is checked at the moment of connecting', async () => {
  let requests = 0;
  const origin = await listenOnLoopback((_, response) => response.end(String(++requests)));
  const resolverOf =
    (address: string, family: number): LookupFunction =>
    (_name, { all }, done) =>
      all ? done(null, [{ address, family }]) : done(null, address, family);
  const named = { url: origin.replace('127.0.0.1', 'hook.test'), headers: {}, body: '' };
  const lookup = resolverOf('127.0.0.1', 4);

  const refusal = /^That is a private address/;
  await expect(post({ ...named, allowed: [], lookup })).rejects.toThrow(refusal);
  await expect(
    post({ ...named, allowed: [], lookup: resolverOf('::ffff:127.0.0.1', 6) }),
  ).rejects.toThrow(refusal);
  await expect(post({ ...named, allowed: ['127.0.0.2'], lookup, url: origin })).rejects.toThrow(
    refusal,
  );
  expect(requests).toBe(0);
  expect([await post({ ...named, allowed: ['127.0.0.0/8'], lookup }), requests]).toEqual([200, 1]);
});

test('a webhook can move and change its topics, but not to a private address', async ({
  openMarket,
}) => {
  const market = await openMarket(ALLOW);
  const { admin } = market;
  const bakery = await setUpBakery(market);
  const { id } = await addReceiver(admin, ['event.closed']);
  expect(
    await admin.refusal(op.UpdateWebhook, {
      id,
      input: { url: 'http://127.0.0.2/', topics: ['event.closed'] },
    }),
  ).toMatchObject({ field: 'url' });
  const received: string[] = [];
  const url = await listenOnLoopback((request, response) => {
    received.push(request.url!);
    response.end();
  });
  await admin.ask(op.UpdateWebhook, {
    id,
    input: { url: `${url}/moved`, topics: ['order.completed'] },
  });
  await bakery.place([['Soup']]);
  await eventually(() => expect(received).toEqual(['/moved']));
});
