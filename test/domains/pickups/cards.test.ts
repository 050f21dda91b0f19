import Stripe from 'stripe';
import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import type { TestMarket } from '../../support/market.js';
import { setUpBakery } from '../../support/pickups.js';
import { eventually } from '../../support/programs.js';
import { byTender, cash, expectedIn } from '../../support/stall.js';
import { FakeStripe, STRIPE_KEY } from '../../support/stripe.js';

const SIGNING_SECRET = 'whsec_ourSecret';
const ONLINE = { pay: 'ONLINE' } as const;

async function setUpCards(openMarket: (settings: object) => Promise<TestMarket>, settings = {}) {
  const stripe = await FakeStripe.start();
  const market = await openMarket({ MARKETDAY_STRIPE_URL: stripe.url, ...settings });
  const bakery = await setUpBakery(market);
  const { admin } = market;
  await admin.ask(op.SetStripeKey, {
    input: { vendorId: bakery.vendorId, key: STRIPE_KEY, signingSecret: SIGNING_SECRET },
  });
  /** The clock stands still, so this ends the worker's waits. */
  const until = (check: () => unknown) =>
    eventually(async () => {
      await market.sql('UPDATE card_payments SET retry_at = NULL');
      await check();
    });
  const becomes = (order: { read: () => Promise<object> }, expected: object) =>
    until(async () => expect(await order.read()).toMatchObject(expected));
  const orderAndPay = async () => {
    const order = await bakery.orderAhead([['Loaf', 2]], ONLINE);
    stripe.pay(order.paymentUrl);
    await becomes(order, { status: 'PLACED' });
    return order;
  };
  const settled = () =>
    until(async () =>
      expect(
        await market.sql(
          `SELECT FROM card_payments WHERE status = 'OPEN' OR refund_due > refunded + repaid_elsewhere`,
        ),
      ).toEqual([]),
    );
  return { stripe, market, admin, bakery, until, becomes, orderAndPay, settled };
}

test('a card pays with no webhook, and each refund goes back to it', async ({ openMarket }) => {
  const { stripe, market, admin, bakery, settled } = await setUpCards(openMarket);
  const drawer = await bakery.openDrawer('10.00');
  const order = await bakery.orderAhead([['Loaf', 2]], { ...ONLINE, tip: '1.00' });
  const { id } = order;
  expect([order.status, await bakery.held()]).toEqual(['AWAITING_PAYMENT', 2]);
  expect(stripe.sessions).toMatchObject([
    {
      amount_total: 900,
      currency: 'usd',
      success_url: expect.stringContaining(order.token) as string,
    },
  ]);
  expect((await admin.refusal(op.AdvanceOrder, { id, status: 'COMPLETED' })).message).toBe(
    'Order 1 is not paid yet',
  );

  stripe.pay(order.paymentUrl);
  market.wait(0.1);
  await eventually(async () =>
    expect(await order.read()).toMatchObject({ status: 'PLACED', paymentUrl: null }),
  );
  expect(
    await admin.refusal(op.AdvanceOrder, { id, status: 'COMPLETED', payments: [cash()] }),
  ).toMatchObject({ field: 'payments' });
  const { payments, lines } = await order.advance('COMPLETED');
  expect([byTender(payments), await expectedIn(admin, drawer)]).toEqual([['CARD 9.00'], '10.00']);
  expect(
    await admin.refusal(op.CorrectPayment, { id: payments[0].id, tender: 'CASH' }),
  ).toMatchObject({ code: 'CONFLICT' });

  await admin.ask(op.RefundOrder, {
    input: { orderId: id, lines: [{ orderLineId: lines[0].id, quantity: 1 }] },
  });
  await eventually(() => expect(stripe.totals.refunded).toEqual([400]));
  await admin.ask(op.RefundOrder, { input: { orderId: id } });
  await settled();
  expect(stripe.totals).toEqual({ charged: [900], refunded: [400, 500] });
  expect(stripe.userAgents.join()).not.toMatch(/telemetry_id|last_request_metrics/);
  expect(await market.problems()).toEqual([]);
  await market.sql('UPDATE card_payments SET refund_due = 0');
  expect(await market.problems()).toEqual(['the card payment of order 1 does not match the order']);
});

test('a paid order that is cancelled, by anyone or by closing, is refunded once', async ({
  openMarket,
}) => {
  const { stripe, market, admin, bakery, orderAndPay, settled } = await setUpCards(openMarket);
  await market.anyone.ask(op.CancelPickup, await orderAndPay());
  await (await orderAndPay()).advance('CANCELLED');
  const uncollected = await orderAndPay();
  await admin.ask(op.CloseEvent, { id: bakery.eventId });
  await settled();
  expect(stripe.totals).toEqual({ charged: [800, 800, 800], refunded: [800, 800, 800] });
  expect(await uncollected.read()).toMatchObject({ cancelReason: 'NOT_COLLECTED', refund: '8.00' });
  expect(await market.problems()).toEqual([]);
});

test('an unpaid order frees its stock after 15 minutes, and can then not be paid', async ({
  openMarket,
}) => {
  const { stripe, market, bakery, becomes, settled } = await setUpCards(openMarket);
  const order = await bakery.orderAhead([['Loaf', 5]], ONLINE);
  market.wait(14.9);
  await market.runJobs();
  expect(await bakery.held()).toBe(5);
  market.wait(0.1);
  await becomes(order, { status: 'CANCELLED', cancelReason: 'UNPAID', paymentUrl: null });
  await settled();
  expect([await bakery.held(), stripe.pay(order.paymentUrl)]).toEqual([0, false]);
});

test('a payment in the last second counts', async ({ openMarket }) => {
  const { stripe, market, bakery, becomes } = await setUpCards(openMarket);
  const order = await bakery.orderAhead([['Loaf']], ONLINE);
  void stripe.interrupt(/expire/, 'before', () => stripe.pay(order.paymentUrl));
  market.wait(15);
  await becomes(order, { status: 'PLACED' });
  expect(stripe.totals).toEqual({ charged: [400], refunded: [] });
});

test('while Stripe is down the hold still ends, and a payment that lands after it is refunded', async ({
  openMarket,
  mailbox,
}) => {
  const { stripe, market, admin, bakery, becomes, settled, until } = await setUpCards(
    openMarket,
    mailbox.settings,
  );
  const order = await bakery.orderAhead([['Loaf', 5]], ONLINE);
  stripe.isDown = true;
  market.wait(15);
  await becomes(order, { status: 'CANCELLED' });
  await bakery.place([['Loaf', 5]]);
  await until(async () =>
    expect(await admin.ask(op.StuckCardPayments, {})).toMatchObject([{ error: 'Stripe is down' }]),
  );
  expect(await admin.refusal(op.DeleteStripeKey, bakery)).toMatchObject({ code: 'CONFLICT' });

  expect(stripe.pay(order.paymentUrl)).toBe(true);
  stripe.isDown = false;
  await settled();
  expect(stripe.totals).toEqual({ charged: [2000], refunded: [2000] });
  expect((await mailbox.take())[0].text).toContain('20.00 USD is going back to your card');
  expect(await market.problems()).toEqual([]);
});

test('when Stripe gives no page, nothing is held, and the same request can be sent again', async ({
  openMarket,
}) => {
  const { stripe, market, bakery } = await setUpCards(openMarket);
  const request = bakery.request([['Loaf', 5]], { ...ONLINE, idempotencyKey: 'a' });
  stripe.isDown = true;
  expect(await market.anyone.refusal(op.OrderAhead, request)).toMatchObject({
    code: 'UNAVAILABLE',
    field: 'pay',
  });
  expect(await bakery.held()).toBe(0);
  stripe.isDown = false;
  const results = await Promise.all([
    market.anyone.ask(op.OrderAhead, request),
    market.anyone.ask(op.OrderAhead, request),
  ]);
  expect(results[0]).toEqual(results[1]);
  expect(stripe.sessions).toHaveLength(1);

  expect(
    await market.anyone.refusal(
      op.OrderAhead,
      bakery.request([['Soup']], { ...ONLINE, email: 'a@gmail' }),
    ),
  ).toMatchObject({ code: 'BAD_USER_INPUT', field: 'email' });
  await bakery.set('Soup', { price: '0.49' });
  expect(
    (await market.anyone.refusal(op.OrderAhead, bakery.request([['Soup']], ONLINE))).message,
  ).toContain('below the least');
});

test('a webhook that is forged, doubled, early or late changes nothing that Stripe does not confirm', async ({
  openMarket,
}) => {
  const { stripe, market, bakery, settled } = await setUpCards(openMarket);
  const order = await bakery.orderAhead([['Loaf']], ONLINE);
  const payload = JSON.stringify({
    object: 'event',
    type: 'checkout.session.completed',
    data: { object: { ...stripe.sessions[0], payment_status: 'paid' } },
  });
  const send = async (secret: string, secondsAgo = 0, vendorId = bakery.vendorId) => {
    const timestamp = market.now.getTime() / 1000 - secondsAgo;
    const headers = {
      'content-type': 'application/json',
      'stripe-signature': Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp }),
    };
    return (
      await market.http.inject({ method: 'POST', url: `/stripe/${vendorId}`, headers, payload })
    ).statusCode;
  };
  expect([
    await send('whsec_forged'),
    await send(SIGNING_SECRET, 301),
    await send(SIGNING_SECRET, 0, 'x'),
  ]).toEqual([400, 400, 400]);
  expect(await send(SIGNING_SECRET)).toBe(204);
  await market.runJobs();
  expect((await order.read()).status).toBe('AWAITING_PAYMENT');

  // The clock stands still, so only a webhook makes the worker ask.
  stripe.pay(order.paymentUrl);
  await eventually(async () => {
    await Promise.all([send(SIGNING_SECRET), send(SIGNING_SECRET)]);
    expect((await order.read()).status).toBe('PLACED');
  });
  await order.advance('COMPLETED');
  expect(await send(SIGNING_SECRET)).toBe(204);
  await settled();
  expect([(await order.read()).status, stripe.totals]).toEqual([
    'COMPLETED',
    { charged: [400], refunded: [] },
  ]);
});

test("a refund that failed is shown and not repeated, and one from Stripe's dashboard counts", async ({
  openMarket,
}) => {
  const { stripe, admin, orderAndPay, until, settled } = await setUpCards(openMarket);
  stripe.refundStatus = 'failed';
  await (await orderAndPay()).advance('CANCELLED');
  await until(async () =>
    expect(await admin.ask(op.StuckCardPayments, {})).toMatchObject([
      { refundDue: '8.00', refunded: '0.00' },
    ]),
  );
  stripe.refundStatus = 'succeeded';
  stripe.createRefund('pi_cs_test_1', 800);
  await settled();
  expect(stripe.refunds.map(({ status }) => status)).toEqual(['failed', 'succeeded']);
  expect(await admin.ask(op.StuckCardPayments, {})).toEqual([]);
});

test('a refund that succeeds and later fails is found, and the vendor can settle it', async ({
  openMarket,
}) => {
  const { stripe, market, admin, orderAndPay, settled } = await setUpCards(openMarket);
  const order = await orderAndPay();
  await order.advance('CANCELLED');
  await settled();
  stripe.refunds[0].status = 'failed';
  await eventually(async () => {
    market.wait(24 * 60);
    await market.runJobs();
    expect(await admin.ask(op.StuckCardPayments, {})).toMatchObject([{ refunded: '0.00' }]);
  });
  await admin.ask(op.MarkCardPaymentSettled, order);
  expect(await admin.ask(op.MarkCardPaymentSettled, order)).toMatchObject({
    repaidElsewhere: '8.00',
  });
  expect(await admin.ask(op.StuckCardPayments, {})).toEqual([]);
  expect([stripe.refunds.length, await market.problems()]).toEqual([1, []]);
});

test('a refund that Stripe answered with a 500 is made after an hour', async ({ openMarket }) => {
  const { stripe, market, admin, orderAndPay, until, settled } = await setUpCards(openMarket);
  const order = await orderAndPay();
  stripe.failsOnce = true;
  await order.advance('CANCELLED');
  await until(async () => expect(await admin.ask(op.StuckCardPayments, {})).toHaveLength(1));
  expect(stripe.refunds).toEqual([]);
  market.wait(60);
  await settled();
  expect(stripe.totals.refunded).toEqual([800]);
});

test("a refund for an earlier account's payment does not lock the key", async ({ openMarket }) => {
  const { admin, bakery, orderAndPay, until } = await setUpCards(openMarket);
  const order = await orderAndPay();
  await order.advance('COMPLETED');
  const otherKey = { input: { vendorId: bakery.vendorId, key: 'rk_test_otherKey' } };
  await admin.ask(op.SetStripeKey, otherKey);
  await admin.ask(op.RefundOrder, { input: { orderId: order.id } });
  await until(async () => expect(await admin.ask(op.StuckCardPayments, {})).toHaveLength(1));
  await admin.ask(op.SetStripeKey, otherKey);
  await admin.ask(op.MarkCardPaymentSettled, order);
  expect(await admin.ask(op.DeleteStripeKey, bakery)).toBe(bakery.vendorId);
});

test('a payment that has no page yet is neither cancelled by its twin, nor left behind by a new key', async ({
  openMarket,
}) => {
  const { stripe, market, admin, bakery } = await setUpCards(openMarket);
  const request = bakery.request([['Loaf']], { ...ONLINE, idempotencyKey: 'a' });
  stripe.isKeyInUse = true;
  expect((await market.anyone.refusal(op.OrderAhead, request)).message).toContain(
    'is being placed',
  );
  stripe.isKeyInUse = false;
  expect(
    await admin.refusal(op.SetStripeKey, {
      input: { vendorId: bakery.vendorId, key: 'rk_test_otherKey' },
    }),
  ).toMatchObject({ code: 'CONFLICT' });
  expect(await admin.refusal(op.MarkCardPaymentSettled, (await bakery.queue())[0])).toMatchObject({
    code: 'CONFLICT',
  });
  expect((await market.anyone.ask(op.OrderAhead, request)).pickup).toMatchObject({
    number: 1,
    status: 'AWAITING_PAYMENT',
  });
});

test('a key is tried, stored encrypted, and replaced only by one that can refund', async ({
  openMarket,
}) => {
  const { stripe, market, admin, bakery, orderAndPay, settled } = await setUpCards(openMarket);
  const { vendorId } = bakery;
  expect(JSON.stringify(await market.dump())).not.toMatch(/ourKey|ourSecret/);
  const order = await orderAndPay();
  const refusalOf = async (key: string) =>
    (await admin.refusal(op.SetStripeKey, { input: { vendorId, key } })).message;
  expect(await refusalOf('sk_live_everything')).toBe(
    'key must be a restricted key, which starts with rk_',
  );
  expect(await refusalOf('rk_test_wrong')).toContain('refused by Stripe');
  expect(await refusalOf('rk_test_cannotRefund')).toContain('refused by Stripe');
  expect(await refusalOf('rk_test_otherKey')).toContain('another Stripe account');
  await admin.ask(op.SetStripeKey, { input: { vendorId, key: 'rk_test_newKey' } });
  expect((await admin.ask(op.StripeAccount, { id: vendorId })).stripeAccount).toMatchObject({
    isLive: false,
    hasSigningSecret: true,
  });

  stripe.accounts.delete(STRIPE_KEY);
  await order.advance('CANCELLED');
  await settled();
  await admin.ask(op.DeleteStripeKey, { vendorId });
  expect((await bakery.offer()).takesCards).toBe(false);
});

test.for([
  ['JPY', 400],
  ['ISK', 40_000],
] as const)('400 %s is %i to Stripe', async ([currency, amount], { openMarket }) => {
  const { stripe, bakery, becomes, settled } = await setUpCards(openMarket, {
    MARKETDAY_CURRENCY: currency,
  });
  await bakery.set('Loaf', { price: '400' });
  const order = await bakery.orderAhead([['Loaf']], ONLINE);
  stripe.pay(order.paymentUrl);
  await becomes(order, { status: 'PLACED' });
  await order.advance('CANCELLED');
  await settled();
  expect(stripe.totals).toEqual({ charged: [amount], refunded: [amount] });
});

const STEPS = {
  'opening the page': /POST .*sessions$/,
  'asking for the payment': /GET .*cs_test/,
  'listing refunds': /GET .*refunds/,
  refunding: /POST .*refunds/,
};

test.for(
  Object.keys(STEPS).flatMap((step) =>
    (['before', 'after'] as const).map((when) => [when, step as keyof typeof STEPS] as const),
  ),
)(
  'a server that is killed %s %s charges once and refunds once',
  async ([when, step], { environment, serve, openMarket }) => {
    const stripe = await FakeStripe.start();
    const settings = {
      MARKETDAY_STRIPE_URL: stripe.url,
      MARKETDAY_PUBLIC_URL: 'https://market.example.com',
    };
    const server = await serve({ ...environment, ...settings });
    const bakery = await setUpBakery(server, {
      opensAt: new Date().toISOString(),
      closesAt: new Date(Date.now() + 3_600_000).toISOString(),
    });
    await server.admin.ask(op.SetStripeKey, {
      input: { vendorId: bakery.vendorId, key: STRIPE_KEY },
    });
    const killed = stripe.interrupt(STEPS[step], when, () => server.program.stop('SIGKILL'));

    // The buyer orders, pays if they get a page, and cancels. They send again whatever got no answer.
    const request = bakery.request([['Loaf', 2]], { ...ONLINE, idempotencyKey: 'a' });
    const play = async (anyone: typeof server.anyone) => {
      const { token, pickup } = await anyone.ask(op.OrderAhead, request);
      if (pickup!.paymentUrl) stripe.pay(pickup!.paymentUrl);
      await anyone.ask(op.CancelPickup, { token: token! });
    };
    await Promise.all([play(server.anyone).catch(() => undefined), killed]);

    const market = await openMarket(settings);
    const tick = () => (market.now = new Date(Date.now() + 60_000));
    tick();
    await play(market.anyone);
    await eventually(async () => {
      // A job that ran during the cancellation looks again seconds later, so the clock has to run.
      tick();
      expect((await market.admin.ask(op.Kitchen, {})).nodes).toMatchObject([
        { pickup: { cardPayment: { refunded: '8.00' } } },
      ]);
    });
    expect(stripe.totals).toEqual({ charged: [800], refunded: [800] });
    expect(await market.problems()).toEqual([]);
  },
);
