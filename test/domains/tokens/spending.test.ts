import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { addProgram, inTokens, statementAt } from '../../support/books.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';
import {
  addTax,
  at,
  byTender,
  card,
  cash,
  refundOf,
  setUpStall,
  tokens,
  type Line,
} from '../../support/stall.js';

const ALL: Line[] = [['Kale'], ['Soda'], ['Soup']];

/** Kale is eligible and untaxed, Soda eligible and taxed, and Soup not eligible and taxed. */
async function setUp(admin: Client) {
  const stall = await setUpStall(admin, {
    Kale: { price: 10, category: 'Produce' },
    Soda: { price: 10, category: 'Drinks' },
    Soup: { price: 10, category: 'Hot food' },
  });
  await addTax(admin, '10', { categories: ['Drinks', 'Hot food'] });
  const snap = await addProgram(admin, 'SNAP', {
    categories: ['produce', 'drinks'],
    taxExempt: true,
  });
  const match = await addProgram(admin, 'Match', { categories: ['Produce'] });
  const refund = async (...args: Parameters<typeof refundOf>) =>
    (await admin.ask(op.RefundInTokens, refundOf(...args))).payments.map(
      ({ tokenProgram, tender, amount }) => `${tokenProgram?.name ?? tender} ${amount}`,
    );
  return { ...stall, snap, match, refund };
}

test('tax-exempt tokens pay for taxed lines first, and the tax report leaves that out', async ({
  market,
  admin,
}) => {
  const { place, snap, refund } = await setUp(admin);
  const order = await place(ALL, { payments: [inTokens(snap, '8'), cash()] });
  expect([order.tax, ...byTender(order.payments)]).toEqual(['1.20', 'TOKEN 8.00', 'CASH 23.20']);
  expect((await admin.ask(op.GetTakings)).taxes).toMatchObject([{ taxable: '12.00', tax: '1.20' }]);
  expect(await refund(order, [0, 1, 0])).toEqual(['CASH 2.20', 'SNAP 8.00']);
  expect((await admin.ask(op.GetTakings)).taxes).toMatchObject([{ taxable: '10.00', tax: '1.00' }]);
  expect(await market.problems()).toEqual([]);
});

test('tokens for more than the eligible lines are refused, and so is a wrong program', async ({
  market,
  admin,
}) => {
  const { order, snap, match } = await setUp(admin);
  const gone = await addProgram(admin, 'Gone');
  await admin.ask(op.DeleteTokenProgram, gone);
  const before = await market.dump();
  for (const [payments, message] of [
    [
      [inTokens(snap, '21'), cash()],
      'payments in tokens are 1.00 more than their eligible lines come to',
    ],
    [[inTokens(snap)], 'payments in tokens are 11.00 more'],
    [[inTokens(snap, '15'), inTokens(match, '6'), cash()], 'payments in tokens are 1.00 more'],
    [[{ ...inTokens(snap), ...card() }], 'tokenProgramId can only be given with the tender TOKEN'],
    [[inTokens(gone)], 'was deleted'],
    [[inTokens({ id: '9' })], 'there is no token program "9"'],
  ] as const) {
    expect(
      (await admin.refusal(op.PlaceOrder, order(ALL, { payments: [...payments] }))).message,
    ).toContain(message);
  }
  expect(await market.dump()).toEqual(before);
});

test("what a program's tokens paid for goes back in them, whatever the program says by then", async ({
  admin,
}) => {
  const { place, snap, match, refund } = await setUp(admin);
  const lines: Line[] = [['Soup'], ['Kale'], ['Soda']];
  const order = await place(lines, {
    payments: [inTokens(snap, '14'), inTokens(match, '6'), cash()],
  });
  await admin.ask(op.UpdateTokenProgram, { id: snap.id, input: { categories: ['Hot food'] } });
  expect(await refund(order, [1, 0, 0])).toEqual(['CASH 11.00']);
  expect(await refund(order, [0, 1, 0])).toEqual(['Match 6.00', 'SNAP 4.00']);
  expect(await refund(order)).toEqual(['SNAP 10.00']);
  expect((await place([['Soup']], { payments: [inTokens(snap)] })).total).toBe('10.00');
});

test("a program's tokens are reimbursed when handed in, and others follow the till", async ({
  admin,
}) => {
  const { place, snap, eventId, vendorId } = await setUp(admin);
  await place([['Kale']], { payments: [inTokens(snap, '7'), tokens()] });
  expect(await statementAt(admin, eventId)).toMatchObject({
    tokenReimbursement: '3.00',
    tokenCounts: [{ taken: '7.00', handedIn: '0.00' }],
  });
  const input = { eventId, vendorId, programId: snap.id, amount: 6 };
  expect((await admin.ask(op.HandInTokens, { input })).tokenReimbursement).toBe('9.00');
  expect(byTender((await admin.ask(op.GetTakings)).tenders)).toEqual(['TOKEN 10.00']);
});

test('a tender is corrected only if the tax stays and the lines are eligible', async ({
  market,
  admin,
}) => {
  const { place, snap, match, refund, eventId } = await setUp(admin);
  const correction = ({ payments }: op.OrderFieldsFragment, program?: { id: string }) =>
    ({
      id: payments[0].id,
      tender: program ? 'TOKEN' : 'CASH',
      tokenProgramId: program?.id,
    }) as const;
  const exempt = await place([['Soda']], { payments: [inTokens(snap)] });
  const taxed = await place([['Soda']], { payments: [cash('5'), card()] });
  for (const change of [correction(exempt), correction(taxed, snap)])
    expect((await admin.refusal(op.CorrectPayment, change)).message).toContain(
      'change the tax on "Soda"',
    );
  expect((await admin.refusal(op.CorrectPayment, correction(taxed, match))).message).toBe(
    'tokenProgramId is "Match", which cannot pay for 5.00 of this payment',
  );

  const kale = await place([['Soup'], ['Kale']], { payments: [cash('10'), card()] });
  await admin.ask(op.CorrectPayment, correction(kale, match));
  await admin.ask(op.CorrectPayment, correction(kale, snap));
  expect((await statementAt(admin, eventId)).tokenCounts).toMatchObject([
    { program: { name: 'SNAP' }, taken: '20.00' },
  ]);
  expect(await refund(kale, [0, 1])).toEqual(['SNAP 10.00']);
  expect(await market.problems()).toEqual([]);
});

test("an offline order keeps the till's token rules, also of a program that was deleted since", async ({
  admin,
}) => {
  const { offline, snap, items } = await setUp(admin);
  await admin.ask(op.UpdateTokenProgram, {
    id: snap.id,
    input: { categories: ['Produce'], taxExempt: false },
  });
  await admin.ask(op.DeleteTokenProgram, snap);
  const soda = (key: string) =>
    offline(key, at('17:00'), [['Soda']], { payments: [inTokens(snap)] });
  const tokenPrograms = [{ id: snap.id, taxExempt: true, itemIds: [items.Soda] }];
  expect(
    await admin.ask(op.SyncOfflineOrders, {
      orders: [{ ...soda('told'), tokenPrograms }, soda('untold')],
    }),
  ).toMatchObject([
    { order: { total: '10.00', tax: '0.00' } },
    { order: null, errorCode: 'BAD_USER_INPUT' },
  ]);
});
