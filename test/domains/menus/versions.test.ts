import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { holdLocks } from '../../support/locks.js';
import { roundCashTo, setUpStall } from '../../support/stall.js';

test('every table that a version reads, but stock levels, changes the version of all menus', async ({
  market,
}) => {
  const read = await market.sql(`
    WITH RECURSIVE used (name) AS (
      SELECT unnest('{item_versions,event_versions,price_rules_version}'::name[])
      UNION SELECT table_name::name FROM information_schema.view_table_usage JOIN used ON view_name = name
    )
    SELECT name FROM used JOIN pg_tables ON tablename = name WHERE name <> 'stock_levels' ORDER BY 1`);
  const noted = await market.sql(
    `SELECT tgrelid::regclass::name AS name FROM pg_trigger WHERE tgname = 'note_menu_change' ORDER BY 1`,
  );
  expect(read.length).toBeGreaterThan(10);
  expect(noted).toEqual(read);
});

test("an order of one item does not vouch for another item's old price", async ({ admin }) => {
  const stall = await setUpStall(admin, { Bun: { price: 2 }, Tea: { price: 1 } });
  await stall.place([['Bun'], ['Tea']]);
  await admin.ask(op.UpdateItem, { id: stall.items.Tea, input: { price: 3 } });
  await stall.place([['Bun']]);
  expect((await stall.place([['Bun'], ['Tea']])).total).toBe('5.00');
});

test('a price that is committed late counts, and holds up no other change meanwhile', async ({
  market,
  admin,
  environment,
}) => {
  const stall = await setUpStall(admin, { Bun: { price: 2 }, Tea: { price: 1 } });
  await roundCashTo(admin, '0.05');
  await stall.place([['Bun'], ['Tea']]);
  const late = await holdLocks(
    environment.DATABASE_URL!,
    'UPDATE settings SET cash_rounding = 500',
  );
  await admin.ask(op.UpdateItem, { id: stall.items.Tea, input: { price: 2 } });
  expect((await stall.place([['Bun'], ['Tea']])).total).toBe('4.00');
  await late.commit();
  expect((await stall.place([['Bun'], ['Tea']])).total).toBe('5.00');

  await admin.ask(op.UpdateItem, { id: stall.items.Tea, input: { price: 1 } });
  expect(await market.sql('SELECT FROM menu_changes')).toHaveLength(1);
});
