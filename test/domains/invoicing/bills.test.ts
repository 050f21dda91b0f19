import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { setUpBill, times } from '../../support/scenes.js';

const someone = { input: { firstName: 'Test', lastName: 'Buyer' } };

test("a bill counts when it is paid, once, on the bill's date, and moves no stock", async ({
  market,
  admin,
}) => {
  const { fair, invoiceId, charge } = await setUpBill(admin);
  await admin.ask(op.CreateTransaction, charge('FAILED'));
  expect(await admin.ask(op.GetInvoice, { id: invoiceId })).toMatchObject({
    total: '6.00',
    paidInFull: false,
    status: 'PENDING',
  });
  expect(await admin.ask(op.TopVendors)).toEqual([]);

  market.now = new Date('2025-07-01T00:00:00Z');
  await admin.ask(op.CreateTransaction, charge('SUCCESS'));
  await admin.ask(op.UpdateInvoice, { id: invoiceId, input: { status: 'RETURNED' } });
  expect(await admin.ask(op.RevenueByDay)).toEqual([
    { date: '2025-06-14', revenue: '6.00', units: 2 },
  ]);
  expect(await admin.ask('{ sale(id: 1) { invoice { paidInFull } } }')).toEqual({
    invoice: { paidInFull: true },
  });
  expect(await fair.levels('Pie')).toEqual([5]);
});

test("a bill is dated at its vendor's home market", async ({ market, admin }) => {
  const { id: marketId } = await admin.ask(op.CreateMarket, {
    input: { name: 'Loop', timeZone: 'America/Chicago' },
  });
  const { id: vendorId } = await admin.ask(op.CreateVendor, { input: { name: 'Dairy', marketId } });
  market.now = new Date('2024-12-31T19:50:00-06:00');
  expect((await admin.ask(op.CreateInvoice, { input: { vendorId } })).businessDate).toBe(
    '2024-12-31',
  );
});

test('of several payments at the same moment, one succeeds', async ({ admin, openMarket }) => {
  const { charge } = await setUpBill(admin);
  const failed = await admin.ask(op.CreateTransaction, charge('FAILED'));
  const other = await openMarket();
  const answers = await Promise.all([
    ...times(4, (n) => [admin, other.admin][n % 2].send(op.CreateTransaction, charge('SUCCESS'))),
    other.admin.send(op.UpdateTransaction, { id: failed.id, input: { result: 'SUCCESS' } }),
  ]);
  expect(answers.map(({ errors }) => errors?.[0].extensions.code ?? 'PAID').sort()).toEqual([
    ...times(4, () => 'CONFLICT'),
    'PAID',
  ]);
  expect(await admin.ask(op.Revenue)).toBe('6.00');
});

test('a payment sent again with its key gives its first answer', async ({ admin }) => {
  const { charge } = await setUpBill(admin);
  const payment = charge('SUCCESS', { idempotencyKey: 'a', creditCardNumber: '4111111111111111' });
  const answers = await Promise.all(times(3, () => admin.ask(op.CreateTransaction, payment)));
  expect(answers).toEqual(times(3, () => answers[0]));
  expect(
    await admin.refusal(op.CreateTransaction, {
      input: { ...payment.input, creditCardNumber: '5111111111111111' },
    }),
  ).toMatchObject({ field: 'idempotencyKey' });
});

test('a change to a paid bill posts a correction, and a payment taken back counts nowhere', async ({
  admin,
}) => {
  const { fair, line, charge } = await setUpBill(admin);
  const payment = await admin.ask(op.CreateTransaction, charge('SUCCESS'));
  await admin.ask(op.UpdateLine, { id: line.id, input: { quantity: 5 } });
  expect((await admin.ask(op.ListSales)).nodes).toMatchObject([
    { kind: 'SALE', amount: '6.00' },
    { kind: 'CORRECTION', amount: '-6.00', original: { id: '1' } },
    { kind: 'SALE', amount: '15.00' },
  ]);
  expect(await admin.ask(op.ItemReport, { id: fair.items.Pie })).toMatchObject({
    revenue: '15.00',
    numberOfSales: 1,
  });

  await admin.ask(op.UpdateTransaction, { id: payment.id, input: { result: 'FAILED' } });
  for (const report of [op.TopVendors, op.TopItems, op.RevenueByDay])
    expect(await admin.ask(report as typeof op.TopItems)).toEqual([]);
});

test('an update moves updatedAt, never createdAt, and changes only what it names', async ({
  market,
  admin,
}) => {
  const { invoiceId, line, charge } = await setUpBill(admin);
  const customer = await admin.ask(op.CreateCustomer, someone);
  const invoice = await admin.ask(op.GetInvoice, { id: invoiceId });
  const card = { creditCardNumber: '4111111111111111', creditCardExpirationDate: '02/27' };
  const updatedAt = '2025-06-15T00:00:00.000Z';
  const payment = await admin.ask(op.CreateTransaction, charge('FAILED', card));
  market.now = new Date(updatedAt);

  expect(
    await admin.ask(op.UpdateCustomer, { id: customer.id, input: { lastName: 'Payer' } }),
  ).toEqual({ ...customer, lastName: 'Payer', updatedAt });
  expect(
    await admin.ask(op.UpdateInvoice, { id: invoiceId, input: { status: 'SHIPPED' } }),
  ).toMatchObject({ createdAt: invoice.createdAt, status: 'SHIPPED', updatedAt });
  expect(await admin.ask(op.UpdateLine, { id: line.id, input: { unitPrice: 1 } })).toEqual({
    ...line,
    unitPrice: '1.00',
    updatedAt,
  });
  expect(
    await admin.ask(op.UpdateTransaction, { id: payment.id, input: { creditCardNumber: null } }),
  ).toEqual({ ...payment, creditCardLastFour: null, creditCardExpirationDate: '0227', updatedAt });
});

test('an unpaid bill is deleted whole, and a paid one is archived with its revenue', async ({
  market,
  admin,
}) => {
  const unpaid = await setUpBill(admin);
  const paid = await setUpBill(admin);
  await admin.ask(op.CreateTransaction, paid.charge('SUCCESS'));
  for (const { invoiceId: id } of [unpaid, paid]) await admin.ask(op.DeleteInvoice, { id });
  expect(await admin.ask(op.GetLine, unpaid.line)).toBeNull();
  expect(await admin.ask(op.GetInvoice, { id: paid.invoiceId })).toMatchObject({
    archived: true,
    total: '6.00',
  });
  expect(await admin.refusal(op.DeleteLine, paid.line)).toMatchObject({ code: 'NOT_FOUND' });
  expect(await admin.ask(op.Revenue)).toBe('6.00');
  expect(await market.problems()).toEqual([]);
});

test('bad lines and charges name their field', async ({ market, admin }) => {
  const { invoiceId, line, charge } = await setUpBill(admin);
  const before = await market.dump();
  const refusals = await Promise.all([
    admin.refusal(op.CreateLine, { input: { invoiceId, itemId: '1', quantity: 0 } }),
    admin.refusal(op.CreateLine, { input: { invoiceId: '9', itemId: '1', quantity: 1 } }),
    admin.refusal(op.UpdateLine, { id: line.id, input: { unitPrice: '9999999999999.99' } }),
    admin.refusal(op.UpdateLine, { id: line.id, input: { unitPrice: null } }),
    admin.refusal(op.UpdateInvoice, { id: invoiceId, input: { status: null } }),
    admin.refusal(op.CreateInvoice, { input: { vendorId: '1', customerId: '9' } }),
    admin.refusal(op.CreateTransaction, charge('SUCCESS', { creditCardExpirationDate: '1327' })),
    admin.refusal(op.DeleteTransaction, { id: '9' }),
  ]);
  expect(refusals.map(({ field }) => field)).toEqual([
    'quantity',
    'invoiceId',
    'quantity',
    'unitPrice',
    'status',
    'customerId',
    'creditCardExpirationDate',
    'id',
  ]);
  expect(await market.dump()).toEqual(before);
});

test('verify finds a paid bill that the ledger does not bear out', async ({ market, admin }) => {
  await admin.ask(op.CreateTransaction, (await setUpBill(admin)).charge('SUCCESS'));
  await market.sql('UPDATE invoice_items SET quantity = 3');
  expect(await market.problems()).toEqual([
    'invoice 1 should have (amount, units) of (900,3) for item 1, but its entries add up to (600,2)',
  ]);
});

test('all of it is private to its vendor, and a customer to those who made or billed them', async ({
  admin,
}) => {
  const { fair, cashier, manager, rival } = await setUpRivals(admin);
  const customer = await manager.ask(op.CreateCustomer, someone);
  const billTo = (vendorId: string) => ({ input: { vendorId, customerId: customer.id } });
  const invoice = await manager.ask(op.CreateInvoice, billTo(fair.vendors.Ours));
  const newLine = { input: { invoiceId: invoice.id, itemId: fair.items.Pie, quantity: 1 } };
  const line = await manager.ask(op.CreateLine, newLine);
  const creditCardNumber = '4111111111111111';
  const payment = await manager.ask(op.CreateTransaction, {
    input: { invoiceId: invoice.id, result: 'SUCCESS', creditCardNumber },
  });

  const everything = `{ customers { totalCount } invoices { totalCount } invoiceItems { totalCount } transactions(filter: { creditCardNumber: "${creditCardNumber}" }) { totalCount }
    customer(id: 1) { id } invoice(id: 1) { id } invoiceItem(id: 1) { id } transaction(id: 1) { id } }`;
  expect(Object.values((await manager.send(everything)).data!)).toEqual([
    ...times(4, () => ({ totalCount: 1 })),
    ...times(4, () => ({ id: '1' })),
  ]);
  expect(Object.values((await rival.send(everything)).data!)).toEqual([
    ...times(4, () => ({ totalCount: 0 })),
    ...times(4, () => null),
  ]);
  expect(await cashier.ask('{ sale(id: 1) { amount invoice { id } } }')).toEqual({
    amount: '2.00',
    invoice: null,
  });

  const refusals = await Promise.all([
    rival.refusal(op.CreateInvoice, billTo(fair.vendors.Theirs)),
    rival.refusal(op.CreateLine, newLine),
    rival.refusal(op.DeleteLine, line),
    rival.refusal(op.DeleteTransaction, payment),
    rival.refusal(op.DeleteInvoice, invoice),
    rival.refusal(op.DeleteCustomer, customer),
  ]);
  expect(refusals.map(({ code }) => code)).toEqual(times(6, () => 'NOT_FOUND'));
  expect((await rival.refusal(op.CreateInvoice, billTo(fair.vendors.Ours))).code).toBe('FORBIDDEN');

  await admin.ask(op.CreateInvoice, billTo(fair.vendors.Theirs));
  expect((await rival.ask(op.GetCustomer, customer)).invoices.totalCount).toBe(1);
  expect(
    (await rival.refusal(op.UpdateCustomer, { id: customer.id, input: { firstName: 'X' } })).code,
  ).toBe('FORBIDDEN');
});
