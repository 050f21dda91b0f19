import pg from 'pg';
import { expect, vi } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { accountOf } from '../../support/people.js';
import { names } from '../../support/scenes.js';

const ITEMS =
  'query ($filter: ItemFilter) { items(filter: $filter) { nodes { name } totalCount } }';
const MARKETS = 'query ($text: String) { markets(filter: { search: $text }) { nodes { name } } }';

test('contains reads a name as people type it, and equals does not', async ({ admin }) => {
  const menu = [
    'Crêpe',
    'Nan’s Jam',
    "Pop's Corn",
    'Smørrebrød',
    'Bœuf',
    'Phở Bò',
    'Борщ',
    'がんも',
  ];
  for (const name of menu)
    await admin.ask(op.CreateItem, { input: { name, price: 1, color: name } });
  const find = async (filter: object) => names((await admin.ask(ITEMS, { filter })).nodes);

  for (const [contains, ...found] of [
    ['crepe', 'Crêpe'],
    ['CRE\u0302PE', 'Crêpe'],
    ['êp', 'Crêpe'],
    ["nan's", 'Nan’s Jam'],
    ['nan´s', 'Nan’s Jam'],
    ['pop’s', "Pop's Corn"],
    ["'s ", 'Nan’s Jam', "Pop's Corn"],
    ['smorrebrod', 'Smørrebrød'],
    ['boeuf', 'Bœuf'],
    ['pho bo', 'Phở Bò'],
    ['БОРЩ', 'Борщ'],
    ['がんも', 'がんも'],
    // In Japanese, the mark makes another letter.
    ['かんも'],
    ['nans'],
    ['c%e'],
  ]) {
    expect([contains, ...(await find({ name: { contains } }))]).toEqual([contains, ...found]);
    expect([contains, ...(await find({ color: { contains } }))]).toEqual([contains, ...found]);
  }
  expect(await find({ name: { equals: 'crepe' } })).toEqual([]);
  expect(await find({ name: { equals: "nan's jam" } })).toEqual([]);
  expect(await find({ name: { equals: 'CRÊPE' } })).toEqual(['Crêpe']);
});

test("search finds a market by its own name or a vendor's, as people type it", async ({
  admin,
}) => {
  await admin.ask(op.CreateMarket, { input: { name: 'San José Downtown' } });
  const { id: marketId } = await admin.ask(op.CreateMarket, { input: { name: 'Harbor' } });
  await admin.ask(op.CreateVendor, { input: { name: 'Nan’s Crêpes', marketId } });
  const find = async (text: string) => names((await admin.ask(MARKETS, { text })).nodes);
  expect(await find('san jose')).toEqual(['San José Downtown']);
  expect(await find("nan's crepes")).toEqual(['Harbor']);
});

test('a search among 100,000 items reads only those that match', async ({ market, admin }) => {
  await market.sql(`
    INSERT INTO items (name, created_at, updated_at)
    SELECT CASE WHEN n % 40000 = 0 THEN 'Crêpe ' ELSE 'Pie ' END || n, now(), now()
    FROM generate_series(1, 100000) AS n;
    ANALYZE items`);
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  expect(await admin.ask(ITEMS, { filter: { name: { contains: 'crepe' } } })).toEqual({
    nodes: [{ name: 'Crêpe 40000' }, { name: 'Crêpe 80000' }],
    totalCount: 2,
  });

  const searches = spy.mock.calls.filter(([text]) => String(text).includes('search_text'));
  expect(searches).toHaveLength(2);
  for (const [text, values] of searches) {
    const plan = JSON.stringify(await market.sql(`EXPLAIN ANALYZE ${text}`, values));
    expect(plan).toContain('items_search_idx');
    expect(plan).not.toContain('Rows Removed by Filter');
  }
});

test('search finds a customer or a user by any part of their name', async ({ admin }) => {
  const input = { firstName: 'José', lastName: 'Peña' };
  await admin.ask(op.CreateCustomer, { input });
  await admin.ask(op.SignUp, { input: { ...accountOf('cook'), ...input } });
  const counts = async (search: string) => {
    const filter = `filter: { search: ${JSON.stringify(search)} }`;
    const { data } = await admin.send(
      `{ customers(${filter}) { totalCount } users(${filter}) { totalCount } }`,
    );
    return [data.customers.totalCount, data.users.totalCount];
  };
  expect(await counts('jose pena')).toEqual([1, 1]);
  expect(await counts('cook@')).toEqual([0, 1]);
  expect(await counts('%')).toEqual([0, 0]);
});
