// A vendor with a till of its own reports, imports and hands in, and rings up nothing here.
import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { accountOf, addProgram } from '../../support/books.js';
import { test } from '../../support/fixtures.js';
import { textOfPdf } from '../../support/pdf.js';
import { addPerson } from '../../support/people.js';
import { setUpEvent } from '../../support/scenes.js';

const salesIn = (tender: string) =>
  `event,date,vendor,item,quantity,amount,tender\nFair,2025-06-14,Cart,Pie,1,20.00,${tender}`;

test('after closing, only an admin can import sales in tokens', async ({ market, admin }) => {
  const { eventId, vendors } = await setUpEvent(admin, { Cart: { Pie: 1 } });
  const manager = await addPerson(admin, 'cook', { access: 'MANAGER', vendorId: vendors.Cart });
  await admin.ask(op.CloseEvent, { id: eventId });
  const upload = async (token: string | undefined, body: string, query = '') =>
    fetch(`${await market.origin()}/import${query}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
      body,
    });

  for (const query of ['', '?dry-run']) {
    const refused = await upload(manager.token, salesIn('token'), query);
    expect([refused.status, await refused.text()]).toEqual([
      403,
      expect.stringContaining('only an admin can import its sales in tokens'),
    ]);
  }
  expect((await upload(manager.token, salesIn('cash'))).status).toBe(200);
  expect((await upload(admin.token, salesIn('token').replace('20.00', '30.00'))).status).toBe(200);
  expect((await accountOf(admin, vendors.Cart)).at(-1)).toBe('30.00');
});

test('imported tokens that are also handed in are on the checklist', async ({ market, admin }) => {
  const { eventId, vendors } = await setUpEvent(admin, { Cart: { Pie: 1 } });
  const { id: programId } = await addProgram(admin, 'SNAP');
  const checklist = async () =>
    (
      await admin.ask(
        '{ event(id: 1) { closingChecklist { doubleCountedTokens { plainTokens tokenReimbursement } } } }',
      )
    ).closingChecklist.doubleCountedTokens;
  await market.import({ 'sales.csv': salesIn('SNAP') });
  expect(await checklist()).toEqual([]);
  await admin.ask(op.HandInTokens, {
    input: { eventId, vendorId: vendors.Cart, programId, amount: 18 },
  });
  expect(await checklist()).toEqual([{ plainTokens: '20.00', tokenReimbursement: '38.00' }]);
});

test('the fee of a vendor that reported sales is not waived by taking its truck off', async ({
  admin,
}) => {
  const { eventId, vendors, trucks } = await setUpEvent(admin, { Cart: { Pie: 1 } });
  const report = (amount: number) =>
    admin.ask(op.ReportSales, { input: { eventId, vendorId: vendors.Cart, amount } });
  const removal = { eventId, foodTruckId: trucks.Cart, waiveFee: true };
  await report(800);
  expect(await admin.refusal(op.RemoveTruck, removal)).toMatchObject({
    code: 'CONFLICT',
    field: 'waiveFee',
  });
  await report(0);
  await admin.ask(op.RemoveTruck, removal);
  expect((await admin.ask(op.Books, { id: eventId })).settlement).toEqual([]);
});

test('the PDF of a vendor whose first sales came after closing says so, and lists its tokens', async ({
  market,
  admin,
}) => {
  const { eventId, vendors, trucks } = await setUpEvent(admin, { Cart: { Pie: 1 } });
  await admin.ask(op.RemoveTruck, { eventId, foodTruckId: trucks.Cart, waiveFee: true });
  await admin.ask(op.CloseEvent, { id: eventId });
  await market.import({ 'sales.csv': salesIn('token') });
  const response = await fetch(
    `${await market.origin()}/statements/${eventId}/${vendors.Cart}.pdf`,
    { headers: { authorization: `Bearer ${admin.token}` } },
  );
  const text = await textOfPdf(Buffer.from(await response.arrayBuffer()));
  expect(text).toMatch(
    /all of this came after closing.*No program 20\.00.*Due to the vendor 20\.00/s,
  );
});
