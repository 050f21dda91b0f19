import * as fc from 'fast-check';
import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import type { Client } from '../support/client.js';
import { DayModel, ITEMS, TRUCKS, type ModelSale } from '../support/day-model.js';
import { test } from '../support/fixtures.js';
import { marketday } from '../support/programs.js';
import { dollars, SEED, sum } from '../support/properties.js';
import { setUpEvent } from '../support/scenes.js';

const MOVES = [
  'stock',
  'stock',
  'sell',
  'checkout',
  'refund',
  'offline',
  'waste',
  'transfer',
] as const;

/** Every step has all the values, and each kind takes those it needs. */
const steps = <Kind extends string>(kinds: readonly Kind[]) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      truck: fc.constantFrom(...TRUCKS),
      item: fc.constantFrom(...ITEMS),
      quantity: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 40 })),
      secondLine: fc.tuple(fc.constantFrom(...ITEMS), fc.integer({ min: 1, max: 5 })),
      tender: fc.constantFrom('CASH', 'TOKEN'),
      number: fc.nat(2500),
      flag: fc.boolean(),
    }),
    { minLength: 15, maxLength: 40, size: 'max' },
  );
const anySteps = steps([...MOVES, 'count', 'reprice', 'join', 'leave']);
type Step = typeof anySteps extends fc.Arbitrary<(infer Value)[]> ? Value : never;

async function setUpDay(admin: Client) {
  const model = new DayModel();
  const fair = await setUpEvent(admin, model.held);
  await admin.ask(op.SetFeeTerms, { eventId: fair.eventId, terms: { flat: 2, percent: 7 } });
  return { model, fair, saleIds: new Map<ModelSale, string>() };
}
type Day = Awaited<ReturnType<typeof setUpDay>>;

const otherThan = (truck: string) => TRUCKS[(TRUCKS.indexOf(truck) + 1) % TRUCKS.length];

/** Sends a step, and answers its result or the code of its refusal. */
async function send(client: Client, { fair, saleIds }: Day, step: Step, sale?: ModelSale) {
  const { eventId, trucks, items } = fair;
  const { quantity, tender, flag } = step;
  const foodTruckId = trucks[step.truck];
  const itemId = items[step.item];
  const place = { input: { foodTruckId, itemId, quantity } };
  const from = { tender, foodTruckId: flag ? foodTruckId : null };
  const offline = {
    ...place.input,
    eventId,
    tender,
    unitPrice: dollars(step.number),
    purchaseTime: '2025-06-14T18:00:00Z',
    idempotencyKey: crypto.randomUUID(),
  };
  const [operation, variables] = {
    stock: [op.Stock, place],
    waste: [op.RecordWaste, place],
    count: [op.CountStock, place],
    transfer: [
      op.TransferStock,
      {
        input: {
          fromFoodTruckId: foodTruckId,
          toFoodTruckId: trucks[otherThan(step.truck)],
          itemId,
          quantity,
        },
      },
    ],
    sell: [op.Sell, fair.order(step.item, quantity, from)],
    checkout: [op.Checkout, fair.basket([[step.item, quantity], step.secondLine], from)],
    refund: [op.Refund, { input: { saleId: saleIds.get(sale!) ?? '0', quantity, restock: flag } }],
    offline: [op.SyncOfflineSales, { sales: [offline, offline] }],
    reprice: [op.UpdateItem, { id: itemId, input: { price: dollars(step.number) } }],
    join: [op.AddTruck, { eventId, foodTruckId }],
    leave: [op.RemoveTruck, { eventId, foodTruckId }],
  }[step.kind] as [string, object];
  const { data, errors } = await client.send(operation, variables);
  return errors?.[0].extensions.code ?? Object.values(data!)[0];
}

/** Whether the model allows a step that can be refused, and else the refusal's code. */
function refusalOf(model: DayModel, { kind, truck, item, quantity, flag }: Step, sale?: ModelSale) {
  if (kind === 'refund')
    return !sale ? 'NOT_FOUND' : sale.refunded + quantity > sale.quantity ? 'CONFLICT' : null;
  if ((kind === 'waste' || kind === 'transfer') && quantity > model.held[truck][item])
    return 'BAD_USER_INPUT';
  if ((kind === 'sell' || kind === 'checkout') && flag && !model.present.includes(truck))
    return 'BAD_USER_INPUT';
  return null;
}

/** What a step does to the model, but for selling from stock. */
function apply(model: DayModel, step: Step, shortfall: number, sale?: ModelSale) {
  const { kind, truck, item, quantity, tender } = step;
  const held = model.held[truck];
  if (kind === 'stock') held[item] += quantity;
  if (kind === 'count') held[item] = quantity;
  if (kind === 'count') model.counts[truck][item]++;
  if (kind === 'waste' || kind === 'transfer') held[item] -= quantity;
  if (kind === 'waste') model.wasted[truck][item] += quantity;
  if (kind === 'transfer') model.held[otherThan(truck)][item] += quantity;
  if (kind === 'reprice') model.cents[item] = step.number;
  if (kind === 'join') model.present = [...new Set([...model.present, truck])];
  if (kind === 'leave') model.present = model.present.filter((name) => name !== truck);
  if (kind === 'refund') sale!.refunded += quantity;
  if (kind === 'refund' && step.flag) model.held[sale!.truck][sale!.item] += quantity;
  if (kind !== 'offline') return;
  held[item] += shortfall;
  return model.record({ truck, item, quantity, tender, cents: step.number });
}

async function playInTurn(admin: Client, day: Day, step: Step) {
  const { model, saleIds } = day;
  const sale = model.sales[step.number % model.sales.length];
  const answer = await send(admin, day, step, sale);
  const refusal = refusalOf(model, step, sale);
  expect(typeof answer === 'string' ? answer : null).toBe(refusal);
  if (refusal) return;

  if (step.kind === 'sell' || step.kind === 'checkout') {
    const lines: [string, number][] = [
      [step.item, step.quantity],
      ...(step.kind === 'checkout' ? [step.secondLine] : []),
    ];
    const { made, short } = model.sell(
      lines,
      step.flag ? [step.truck] : model.present,
      step.tender,
    );
    const sales = made.map(({ truck: name, quantity, cents }) => ({
      foodTruck: { name },
      quantity,
      amount: dollars(quantity * cents),
    }));
    expect(answer).toMatchObject({ sold: short.length === 0, sales });
    if (step.kind === 'checkout')
      expect(answer.shortages).toMatchObject(short.map((name) => ({ item: { name } })));
    for (const [index, each] of made.entries()) saleIds.set(each, answer.sales[index].id);
    return;
  }
  const shortfall = Math.max(0, step.quantity - model.held[step.truck][step.item]);
  const offline = apply(model, step, shortfall, sale);
  if (!offline) return;
  expect(answer).toMatchObject([{ shortfall }, answer[0]]);
  saleIds.set(offline, answer[0].sale.id);
}

/** At once, the order is the database's to choose: the model takes each answer's word, and the sums must hold. */
async function playAtOnce(client: Client, day: Day, step: Step, sale: ModelSale) {
  const answer = await send(client, day, step, sale);
  if (typeof answer === 'string') {
    expect(answer).toBe(
      { refund: 'CONFLICT', waste: 'BAD_USER_INPUT', transfer: 'BAD_USER_INPUT' }[
        step.kind as string
      ],
    );
  } else if (step.kind === 'sell' || step.kind === 'checkout') {
    const sales = answer.sales as op.SaleFieldsFragment[];
    const wanted = step.quantity + (step.kind === 'checkout' ? step.secondLine[1] : 0);
    expect(sum(sales.map(({ quantity }) => quantity))).toBe(answer.sold ? wanted : 0);
    for (const { foodTruck, item, quantity, tender } of sales)
      day.model.record({ truck: foodTruck!.name, item: item!.name, quantity, tender, cents: 100 });
  } else {
    apply(day.model, step, answer[0]?.shortfall, sale);
  }
}

async function expectClosing(admin: Client, environment: NodeJS.ProcessEnv, { model, fair }: Day) {
  const event = { id: fair.eventId };
  expect(await fair.read()).toMatchObject(model.event());
  expect((await admin.ask(op.Settlement, event)).settlement).toMatchObject(model.settlement());
  expect((await admin.ask(op.ClosingReport, event)).closingReport).toMatchObject(
    model.closingReport(),
  );
  expect(await admin.ask(op.EventRevenue, event)).toEqual({ revenue: dollars(model.net()) });
  expect(await marketday(environment, 'verify')).toMatchObject({ code: 0 });
}

test('a random market day agrees with a simple model', async ({ admin, environment }) => {
  const property = fc.asyncProperty(anySteps, async (all) => {
    const day = await setUpDay(admin);
    for (const step of all) {
      await playInTurn(admin, day, step);
      expect(await day.fair.read()).toMatchObject(day.model.event());
    }
    await expectClosing(admin, environment, day);
  });
  await fc.assert(property, { seed: SEED, numRuns: 15 });
});

test('played all at once through two nodes, it still adds up', async ({
  admin,
  environment,
  openMarket,
}) => {
  const nodes = [admin, (await openMarket()).admin];
  const property = fc.asyncProperty(steps(MOVES), async (all) => {
    const day = await setUpDay(admin);
    await playInTurn(admin, day, {
      ...all[0],
      kind: 'checkout',
      item: 'Pie',
      quantity: 8,
      secondLine: ['Tea', 4],
      flag: false,
    });
    const early = [...day.model.sales];
    await Promise.all(
      all.map((step, n) => playAtOnce(nodes[n % 2], day, step, early[step.number % early.length])),
    );
    for (const { quantity, refunded } of early) expect(refunded).toBeLessThanOrEqual(quantity);
    await expectClosing(admin, environment, day);
  });
  // A race does not repeat, so shrinking would only hide the failure behind a timeout.
  await fc.assert(property, { seed: SEED, numRuns: 10, endOnFailure: true });
});

test('a count at the same moment as sales leaves what was counted, less the sales after it', async ({
  admin,
  openMarket,
}) => {
  const nodes = [admin, (await openMarket()).admin];
  const fair = await setUpEvent(admin, { A: { Pie: 100 } });
  const count = { input: { foodTruckId: '1', itemId: '1', quantity: 50 } };
  await Promise.all(
    Array.from({ length: 21 }, (_, n) =>
      n === 10
        ? nodes[0].ask(op.CountStock, count)
        : nodes[n % 2].ask(op.Sell, fair.order('Pie', 1)),
    ),
  );
  const kinds = (await admin.ask(op.ListMovements, { id: '1' })).movements!.nodes.map(
    ({ kind }) => kind,
  );
  expect(await fair.levels('Pie')).toEqual([50 - kinds.slice(kinds.indexOf('COUNTED') + 1).length]);
});
