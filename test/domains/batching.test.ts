import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { stockSheet, times } from '../support/scenes.js';

const sheetOf = (items: number) =>
  stockSheet(...times(items, (n) => `Fair ${n % 20},2025-06-14,Truck ${n % 50},Item ${n},1.00,60`));

test('an answer takes as many statements for 500 items as for 5', async ({ market, anyone }) => {
  const counts = async () => [
    await market.countStatements(() => anyone.ask(op.ListEvents)),
    await market.countStatements(() => anyone.ask(op.TotalInventory, { eventId: '1' })),
    await market.countStatements(() => anyone.ask(op.ListItems, { first: 1000 })),
    await market.countStatements(() => anyone.ask(op.ListMenus)),
  ];
  await market.import({ 'few.csv': sheetOf(5) });
  const forFew = await counts();
  await market.import({ 'many.csv': sheetOf(500) });
  expect(await counts()).toEqual(forFew);

  const { nodes } = await anyone.ask(op.ListEvents);
  expect(nodes.flatMap(({ totalInventory }) => totalInventory).length).toBeGreaterThanOrEqual(500);
  expect(Math.min(...forFew)).toBeGreaterThan(0);
  // Ten read the records, and one reads whether stock levels are public.
  expect(Math.max(...forFew)).toBeLessThanOrEqual(11);
});
