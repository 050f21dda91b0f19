import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { setUpBill, setUpEvent, times } from '../../support/scenes.js';

const ofFirstSale = (quantity: number, more: Partial<op.RefundInput> = {}) => ({
  input: { saleId: '1', quantity, ...more },
});

test('of two refunds of 3 at once, on a sale of 5, one succeeds', async ({ admin, openMarket }) => {
  await (await setUpEvent(admin, { A: { Pie: 5 } })).sell('Pie', 5);
  const answers = await Promise.all(
    [admin, (await openMarket()).admin].map((node) => node.send(op.Refund, ofFirstSale(3))),
  );
  expect(answers.flatMap(({ errors = [] }) => errors)).toMatchObject([
    { extensions: { code: 'CONFLICT', field: 'quantity' } },
  ]);
  expect(await admin.ask(op.Revenue)).toBe('2.00');
});

test('a refund restocks only when told, and never beyond what was sold', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { A: { Pie: 10 } });
  await fair.sell('Pie', 2);
  await admin.ask(op.Refund, ofFirstSale(1, { restock: true }));
  await admin.ask(op.Refund, ofFirstSale(1));
  expect((await admin.refusal(op.Refund, ofFirstSale(1, { restock: true }))).message).toContain(
    "0 of this sale's 2",
  );
  expect((await admin.refusal(op.Refund, ofFirstSale(1, { saleId: '2' }))).field).toBe('saleId');
  expect(await fair.levels('Pie')).toEqual([9]);
  expect(await admin.ask(op.ItemReport, { id: '1' })).toMatchObject({
    unitsSold: 0,
    numberOfSales: 1,
  });
  expect(await market.problems()).toEqual([]);
});

test("a refund is at the price paid, in the sale's tender, on the day that it is made", async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(
    admin,
    { A: { Pie: 10 } },
    { Pie: '5.00' },
    { timeZone: 'America/Chicago' },
  );
  await fair.sell('Pie', 1, { tender: 'TOKEN' });
  await admin.ask(op.UpdateItem, { id: '1', input: { price: '7.00' } });
  await fair.sell('Pie', 1);
  market.now = new Date('2025-06-15T22:00:00-05:00');
  const answers = await Promise.all(
    times(3, () => admin.ask(op.Refund, ofFirstSale(1, { idempotencyKey: 'a' }))),
  );
  expect(answers).toMatchObject(
    times(3, () => ({
      id: '3',
      kind: 'REFUND',
      amount: '-5.00',
      quantity: -1,
      tender: 'TOKEN',
      businessDate: '2025-06-15',
      original: { id: '1' },
    })),
  );
  expect(await admin.ask(op.Revenue)).toBe('7.00');
});

test('a sale is refundable after its item, truck and event are deleted', async ({
  market,
  admin,
}) => {
  await (await setUpEvent(admin, { A: { Pie: 2 } })).sell('Pie', 2);
  for (const operation of [op.DeleteItem, op.DeleteTruck, op.DeleteEvent])
    await admin.ask(operation as typeof op.DeleteItem, { id: '1' });
  await admin.ask(op.Refund, ofFirstSale(1, { restock: true }));
  expect(await admin.ask(op.TopItems)).toMatchObject([{ item: { name: 'Pie' }, revenue: '1.00' }]);
  expect(await market.problems()).toEqual([]);
});

test("a bill's sale is not refunded, and an imported one has no truck to restock", async ({
  market,
  admin,
}) => {
  await market.import({ 'sales.csv': '1,250,2025-06-14 10:00:00 +0000,,' });
  await admin.ask(op.CreateTransaction, (await setUpBill(admin)).charge('SUCCESS'));
  expect((await admin.refusal(op.Refund, ofFirstSale(1, { saleId: '2' }))).message).toContain(
    'change the bill',
  );
  expect((await admin.refusal(op.Refund, ofFirstSale(1, { restock: true }))).field).toBe('restock');
  expect((await admin.ask(op.Refund, ofFirstSale(1))).amount).toBe('-2.50');
  await expect(
    market.import({ 'sales.csv': '1,100,2025-06-14 10:00:00 +0000,,' }, { update: true }),
  ).rejects.toThrow('has been refunded');
});

test("a rival's sale cannot be refunded", async ({ admin }) => {
  const { fair, cashier, rival } = await setUpRivals(admin);
  await cashier.ask(op.Sell, fair.order('Pie', 1));
  expect((await rival.refusal(op.Refund, ofFirstSale(1))).code).toBe('NOT_FOUND');
});
