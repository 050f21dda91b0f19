import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { holdLocks } from '../../support/locks.js';
import { setUpBill } from '../../support/scenes.js';

const addLine = (invoiceId: string, itemId: string) => `
  INSERT INTO invoice_items (invoice_id, item_id, quantity, unit_price, created_at, updated_at)
  VALUES (${invoiceId}, ${itemId}, 1, 100, now(), now())`;

test('the database refuses a line of no invoice or no item, and keeps what a line or a sale names', async ({
  market,
  admin,
}) => {
  const { invoiceId, charge } = await setUpBill(admin);
  const { id: itemId } = await admin.ask(op.CreateItem, { input: { name: 'Jam', price: 1 } });
  await market.sql(addLine(invoiceId, itemId));
  const assertRefused = (statement: string) =>
    expect(market.sql(statement), statement).rejects.toMatchObject({ code: '23503' });

  await assertRefused(addLine('99', itemId));
  await assertRefused(addLine(invoiceId, '99'));
  await assertRefused('UPDATE invoice_items SET item_id = 99');
  await assertRefused('UPDATE invoice_items SET invoice_id = 99');
  await assertRefused(`DELETE FROM items WHERE id = ${itemId}`);
  await admin.ask(op.CreateTransaction, charge('SUCCESS'));
  await assertRefused('DELETE FROM invoices');
});

test('an unpaid bill is deleted with its lines', async ({ market, admin }) => {
  const { invoiceId } = await setUpBill(admin);
  await admin.ask(op.DeleteInvoice, { id: invoiceId });
  expect(await market.sql('SELECT FROM invoices UNION ALL SELECT FROM invoice_items')).toEqual([]);
});

test('an item is not deleted under a line that is still being added', async ({
  market,
  admin,
  environment,
}) => {
  const { invoiceId } = await setUpBill(admin);
  const { id } = await admin.ask(op.CreateItem, { input: { name: 'Jam', price: 1 } });
  const adding = await holdLocks(environment.DATABASE_URL!, addLine(invoiceId, id));
  const deleting = admin.ask(op.DeleteItem, { id });
  await adding.untilBlocked();
  await adding.commit();
  await deleting;
  expect(await market.sql(`SELECT archived FROM items WHERE id = ${id}`)).toEqual([
    { archived: true },
  ]);
});
