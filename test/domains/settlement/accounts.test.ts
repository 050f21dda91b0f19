import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { accountOf, addProgram, statementAt } from '../../support/books.js';
import { test } from '../../support/fixtures.js';
import { textOfPdf } from '../../support/pdf.js';
import { setUpRivals } from '../../support/people.js';
import { setUpEvent, times } from '../../support/scenes.js';

test('a fee of 5%, at least 25.00, is on the greater of reported and net sales', async ({
  admin,
}) => {
  const fair = await setUpEvent(admin, { A: {}, B: {}, C: {}, D: { Pie: 9 } }, { Pie: '100.00' });
  const { eventId, vendors } = fair;
  await admin.ask(op.SetFeeTerms, { eventId, terms: { percent: 5, minimum: 25 } });
  await fair.sell('Pie', 9);
  const reports = Object.entries({ A: 0, B: 500, C: 800, D: 600 }).map(([name, amount]) => ({
    eventId,
    vendorId: vendors[name],
    amount,
  }));
  const statements = await admin.ask(op.ReportSalesOfVendors, { reports });
  expect(statements.map(({ reported, fee }) => `${reported} ${fee}`)).toEqual([
    '0.00 25.00',
    '500.00 25.00',
    '800.00 40.00',
    '600.00 45.00',
  ]);
  const again = await admin.ask(op.ReportSales, { input: { ...reports[2], amount: 700 } });
  expect(again).toMatchObject({ net: '0.00', reported: '700.00', fee: '35.00' });
});

test("a manager reports their own vendor's sales, and a bad report saves none", async ({
  market,
  admin,
}) => {
  const { fair, manager } = await setUpRivals(admin);
  const { eventId, vendors } = fair;
  const absent = await admin.ask(op.CreateVendor, { input: { name: 'Absent' } });
  expect(await manager.ask(op.ReportSales, { input: { eventId, amount: 12 } })).toMatchObject({
    vendor: { name: 'Ours' },
    reported: '12.00',
  });

  const before = await market.dump();
  const good = { eventId, vendorId: vendors.Theirs, amount: 1 };
  expect(await manager.refusal(op.ReportSales, { input: good })).toMatchObject({
    code: 'FORBIDDEN',
  });
  for (const [bad, message] of [
    [{ amount: -1 }, 'amount must not be below zero'],
    [{ vendorId: null }, 'vendorId must be given by an admin, who has no vendor'],
    [{ vendorId: absent.id }, 'vendorId is "Absent", which had no truck at "Fair"'],
    [{ eventId: 'x' }, 'eventId: there is no event "x"'],
  ] as const) {
    const reports = [good, { ...good, ...bad }];
    expect((await admin.refusal(op.ReportSalesOfVendors, { reports })).message).toBe(
      `Report 2: ${message}`,
    );
  }
  expect(await admin.ask(op.ReportSalesOfVendors, { reports: [] })).toEqual([]);
  expect(await market.dump()).toEqual(before);
});

test('a balance carries from event to event, with payments both ways, charges and credits', async ({
  admin,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 50 }, Van: {} });
  const { Cart: vendorId } = fair.vendors;
  const next = await admin.ask(op.CreateEvent, { input: { name: 'Next' } });
  await admin.ask(op.AddTruck, { eventId: next.id, foodTruckId: fair.trucks.Cart });
  await fair.sell('Pie', 45, { eventId: next.id, tender: 'TOKEN' });
  for (const id of [fair.eventId, next.id]) {
    await admin.ask(op.SetFeeTerms, { eventId: id, terms: { flat: 20 } });
    await admin.ask(op.CloseEvent, { id });
  }
  await admin.ask(op.RecordAccountPayment, { input: { vendorId, amount: 15, note: 'Check 12' } });
  await admin.ask(op.AdjustAccount, { input: { vendorId, amount: -8, note: 'Electricity' } });
  await admin.ask(op.AdjustAccount, { input: { vendorId, amount: 3, note: 'Rain' } });
  await admin.ask(op.RecordAccountPayment, { input: { vendorId, amount: -10 } });
  expect(await accountOf(admin, vendorId)).toEqual([
    'STATEMENT -20.00',
    'STATEMENT 25.00',
    'PAYMENT 15.00',
    'ADJUSTMENT -8.00',
    'ADJUSTMENT 3.00',
    'PAYMENT -10.00',
    '5.00',
  ]);
  expect(await admin.ask(op.VendorAccounts)).toEqual([
    { vendor: { name: 'Van' }, balance: '-20.00' },
    { vendor: { name: 'Cart' }, balance: '5.00' },
  ]);
});

test('a payment that is sent again with its key is posted once, and a bad one never', async ({
  admin,
}) => {
  const { id: vendorId } = await admin.ask(op.CreateVendor, { input: { name: 'Cart' } });
  const input = { vendorId, amount: 15, idempotencyKey: 'check' };
  await Promise.all(times(4, () => admin.ask(op.RecordAccountPayment, { input })));
  const refusals = [
    await admin.refusal(op.RecordAccountPayment, { input: { ...input, amount: 16 } }),
    await admin.refusal(op.RecordAccountPayment, { input: { vendorId, amount: 0 } }),
    await admin.refusal(op.RecordAccountPayment, { input: { vendorId: '9', amount: 1 } }),
    await admin.refusal(op.AdjustAccount, { input: { vendorId, amount: 1, note: ' ' } }),
  ];
  expect(refusals.map(({ field }) => field)).toEqual([
    'idempotencyKey',
    'amount',
    'vendorId',
    'note',
  ]);
  expect(await accountOf(admin, vendorId)).toEqual(['PAYMENT 15.00', '15.00']);
});

test('an account, a closed report and tokens that were handed in are private by every path', async ({
  market,
  admin,
  anyone,
}) => {
  const { fair, member, cashier, manager, rival } = await setUpRivals(admin);
  const { eventId, vendors } = fair;
  const { id: programId } = await addProgram(admin, 'SNAP');
  await admin.ask(op.CloseEvent, { id: eventId });
  await admin.ask(op.HandInTokens, {
    input: { eventId, vendorId: vendors.Ours, programId, amount: 77 },
  });
  expect(await accountOf(manager, vendors.Ours)).toEqual([
    'STATEMENT 0.00',
    'ADJUSTMENT 77.00',
    '77.00',
  ]);
  for (const caller of [anyone, member, cashier, rival])
    expect((await caller.refusal(op.Account, { id: vendors.Ours })).message).toContain(
      'Vendor.account is for',
    );

  const seenBy = async (caller: typeof admin) => {
    const reads = [
      caller.send(op.Books, { id: eventId }),
      caller.send(op.ClosingReport, { id: eventId }),
      caller.send(op.TokenEntries),
      caller.send(op.TokenPrograms),
    ];
    const exports = ['accounts', 'tokens', 'journal', 'settlements'].map(async (kind) => {
      const headers = { authorization: `Bearer ${caller.token}` };
      return (await market.http.inject({ url: `/export/${kind}`, headers })).body;
    });
    return JSON.stringify(await Promise.all([...reads, ...exports]));
  };
  expect(await seenBy(rival)).not.toMatch(/Ours|77\.00/);
  expect(await seenBy(manager)).not.toMatch(/Theirs|Token reimbursements/);
  expect(await seenBy(admin)).toMatch(/Ours.*77\.00.*Token reimbursements/);
});

test("a statement is a PDF for its vendor's staff, in the script of its name", async ({
  market,
  admin,
  anyone,
}) => {
  const { fair, cashier, manager, rival, member } = await setUpRivals(admin);
  const { eventId, vendors } = fair;
  const { id: programId } = await addProgram(admin, 'Овощи');
  await admin.ask(op.UpdateVendor, { id: vendors.Ours, input: { name: '金龍 Phở' } });
  await admin.ask(op.SetFeeTerms, {
    eventId,
    terms: { flat: 10, percent: 5, minimum: 1, maximum: 99 },
  });
  await cashier.ask(op.Sell, fair.order('Pie', 4));
  await manager.ask(op.ReportSales, { input: { eventId, amount: 100 } });
  await admin.ask(op.HandInTokens, {
    input: { eventId, vendorId: vendors.Ours, programId, amount: 6 },
  });
  const { pathname } = new URL((await statementAt(manager, eventId)).pdfUrl);
  const get = ({ token }: typeof admin, url = pathname) =>
    market.http.inject({ url, headers: token ? { authorization: `Bearer ${token}` } : {} });

  const draft = await get(cashier);
  expect(draft.headers['content-type']).toBe('application/pdf');
  const text = await textOfPdf(draft.rawPayload);
  for (const part of [
    '金龍 Phở',
    'Draft of 2025-06-14',
    'Net sales 8.00',
    'The fee is on 100.00',
    'Овощи 0.00 6.00',
    'Fee (10.00 plus 5%, at least 1.00, at most 99.00) -15.00',
    'Due to the organizer 9.00',
  ])
    expect(text).toContain(part);

  await admin.ask(op.CloseEvent, { id: eventId });
  await admin.ask(op.HandInTokens, {
    input: { eventId, vendorId: vendors.Ours, programId, amount: 20 },
  });
  expect(await textOfPdf((await get(manager)).rawPayload)).toMatch(
    /Final.*Due to the organizer 9\.00.*Tokens handed in: Овощи 20\.00.*Due to the vendor 11\.00/s,
  );
  const others = [
    get(anyone),
    get(member),
    get(rival),
    get(admin, '/statements/x/1.pdf'),
    get(admin, '/statements/1/9.pdf'),
  ];
  expect((await Promise.all(others)).map(({ statusCode }) => statusCode)).toEqual([
    401, 403, 404, 404, 404,
  ]);
});
