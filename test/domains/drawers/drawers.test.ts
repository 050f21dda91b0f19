import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { times } from '../../support/scenes.js';
import { card, cash, expectedIn, refundOf, setUpStall, tillOf } from '../../support/stall.js';

test("a drawer holds the cash of its own truck's orders while it is open, and no other", async ({
  market,
  admin,
}) => {
  const { fair, cashier, manager, rival } = await setUpRivals(admin);
  const till = tillOf(cashier, { ...fair, foodTruckId: fair.trucks.Ours });
  const earlier = await till.place([['Pie']]);
  const { id } = await till.openDrawer('30');

  await till.place([['Pie', 2]], { payments: [card('1'), cash('10')] });
  await cashier.ask(op.Sell, fair.order('Pie', 3));
  await rival.ask(op.Sell, fair.order('Pie', 5));
  await manager.ask(op.RefundOrder, refundOf(earlier));
  const move = { input: { drawerId: id, amount: '-4.25', note: 'Napkins', idempotencyKey: 'n' } };
  await Promise.all(times(3, () => cashier.ask(op.MoveCash, move)));
  expect(await cashier.ask(op.GetDrawer, { id })).toMatchObject({
    expected: '32.75',
    counted: null,
    difference: null,
  });

  const closed = await manager.ask(op.CloseDrawer, { id, counted: '32.50' });
  expect(closed).toMatchObject({
    difference: '-0.25',
    opener: { name: 'cashier Tester' },
    closer: { name: 'manager Tester' },
    moves: [{ amount: '-4.25', note: 'Napkins', user: { name: 'cashier Tester' } }],
  });
  await manager.ask(op.RefundOrder, refundOf(await till.place([['Pie', 2]]), [1]));
  expect(await manager.ask(op.CloseDrawer, { id, counted: '32.50' })).toEqual(closed);
  expect(await expectedIn(cashier, await till.openDrawer('10'))).toBe('10.00');
  expect(await market.problems()).toEqual([]);
});

test('a truck has one open drawer, and a counted one takes no more', async ({ market, admin }) => {
  const stall = await setUpStall(admin, {});
  const { eventId, foodTruckId } = stall;
  const opening = (float: number) => ({ input: { eventId, foodTruckId, float } });
  const answers = await Promise.all(times(4, () => admin.send(op.OpenDrawer, opening(5))));
  expect(answers.flatMap(({ errors }) => errors?.[0].extensions.code ?? [])).toEqual(
    times(3, () => 'CONFLICT'),
  );
  const [{ id }] = (await admin.ask(op.ListDrawers, { filter: { open: true } })).nodes;
  await admin.ask(op.CloseDrawer, { id, counted: 5 });

  const before = await market.dump();
  const move = (amount: number, note: string) => ({ input: { drawerId: id, amount, note } });
  expect([
    await admin.refusal(op.CloseDrawer, { id, counted: 6 }),
    await admin.refusal(op.MoveCash, move(1, 'Late')),
    await admin.refusal(op.MoveCash, move(0, 'Nothing')),
    await admin.refusal(op.MoveCash, move(1, ' ')),
    await admin.refusal(op.OpenDrawer, opening(-1)),
  ]).toMatchObject([
    { code: 'CONFLICT' },
    { code: 'CONFLICT' },
    { field: 'amount' },
    { field: 'note' },
    { field: 'float' },
  ]);
  expect(await market.dump()).toEqual(before);
});
