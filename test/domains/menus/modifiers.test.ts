import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { names } from '../../support/scenes.js';
import { setUpStall, tillOf } from '../../support/stall.js';

test('modifiers add to each unit, and past orders keep them through an update and a delete', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Latte: { price: 4 } });
  const { id, ids } = await stall.choice(
    'Latte',
    'Milk',
    { Oat: '0.60', Soy: '0.40' },
    { min: 1, max: 1 },
  );
  const first = await stall.place([['Latte', { quantity: 3, modifierIds: [ids.Oat] }]]);
  expect(first.lines).toMatchObject([
    { unitPrice: '4.00', gross: '13.80', modifiers: [{ name: 'Oat', price: '0.60' }] },
  ]);

  const modifiers = [{ name: 'Whole' }, { id: ids.Oat, name: 'Oat milk', price: '0.75' }];
  expect(
    await admin.ask(op.UpdateModifierGroup, { id, input: { modifiers, max: null } }),
  ).toMatchObject({
    name: 'Milk',
    min: 1,
    max: null,
    modifiers: [
      { name: 'Whole', price: '0.00' },
      { id: ids.Oat, price: '0.75' },
    ],
  });
  expect((await stall.place([['Latte', { modifierIds: [ids.Oat] }]])).total).toBe('4.75');
  expect(
    await admin.refusal(op.PlaceOrder, stall.order([['Latte', { modifierIds: [ids.Soy] }]])),
  ).toMatchObject({ field: 'modifierIds' });
  for (const input of [
    { min: 3 },
    { min: 2, max: 1 },
    { min: -1 },
    { modifiers: [] },
    { name: ' ' },
  ])
    expect(await admin.refusal(op.UpdateModifierGroup, { id, input })).toMatchObject({
      code: 'BAD_USER_INPUT',
    });

  await admin.ask(op.DeleteModifierGroup, { id });
  expect((await stall.place([['Latte']])).total).toBe('4.00');
  expect(await admin.ask(op.GetOrder, first)).toEqual(first);
  expect(await market.problems()).toEqual([]);
});

test("a vendor's choice on a shared item shows on their trucks alone, and is theirs to change", async ({
  market,
  admin,
  anyone,
}) => {
  const { fair, manager, rival } = await setUpRivals(admin);
  const ours = tillOf(manager, { ...fair, foodTruckId: fair.trucks.Ours });
  const theirs = tillOf(rival, { ...fair, foodTruckId: fair.trucks.Theirs });
  const group = await ours.choice('Pie', 'Topping', { Cream: '0.50' }, { min: 1 });
  const everyones = await tillOf(admin, ours).choice('Pie', 'Wrapping', { Box: '0.25' });
  const own = await theirs.choice('Pie', 'Heat', { Warm: '0' });

  const shown = async (id: string) =>
    names((await anyone.ask(op.GetMenu, { id })).menu[0].modifierGroups);
  expect(await shown(ours.foodTruckId)).toEqual(['Topping', 'Wrapping']);
  expect(await shown(theirs.foodTruckId)).toEqual(['Wrapping', 'Heat']);
  expect(names(await rival.ask(op.ListModifierGroups))).toEqual(['Wrapping', 'Heat']);
  expect((await theirs.place([['Pie', { modifierIds: [everyones.ids.Box] }]])).total).toBe('2.25');
  // These have no way to name a modifier, and sell as they always did.
  expect((await manager.ask(op.Sell, fair.order('Pie', 1))).sold).toBe(true);

  const before = await market.dump();
  await rival.refusal(op.PlaceOrder, theirs.order([['Pie', { modifierIds: [group.ids.Cream] }]]));
  await rival.refusal(op.UpdateModifierGroup, {
    id: own.id,
    input: { modifiers: [{ id: group.ids.Cream, name: 'Mine' }] },
  });
  await rival.refusal(op.CreateModifierGroup, {
    input: {
      vendorId: fair.vendors.Ours,
      name: 'X',
      itemIds: [fair.items.Pie],
      modifiers: [{ name: 'Y' }],
    },
  });
  for (const { id } of [group, everyones]) {
    await rival.refusal(op.UpdateModifierGroup, { id, input: { name: 'Mine' } });
    await rival.refusal(op.DeleteModifierGroup, { id });
  }
  expect(await market.dump()).toEqual(before);
});
