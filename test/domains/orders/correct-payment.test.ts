import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import type { Client } from '../../support/client.js';
import {
  addTax,
  byTender,
  card,
  expectedIn,
  refundOf,
  setUpStall,
  tokens,
} from '../../support/stall.js';

/** A stall with 10% tax and a float of 50.00, and every figure that a tender bears on. */
async function setUpBooks(admin: Client) {
  const stall = await setUpStall(admin, { Honey: { price: 10, stock: 9 } });
  await addTax(admin, '10');
  const drawer = await stall.openDrawer('50');
  const books = async () => {
    const { revenue, tenders } = await admin.ask(op.GetTakings);
    const [statement] = (await admin.ask(op.Settlement, { id: stall.eventId })).settlement!;
    const { gross, refunds, tokenReimbursement } = statement;
    return {
      drawer: await expectedIn(admin, drawer),
      tenders: byTender(tenders),
      revenue,
      gross,
      refunds,
      tokenReimbursement,
    };
  };
  return { stall, books };
}

test('a corrected tender moves the money in the drawer, the takings, the ledger and the statement', async ({
  market,
  admin,
}) => {
  const { stall, books } = await setUpBooks(admin);
  const order = await stall.place([['Honey', 2]]);
  const [{ id }] = order.payments;

  for (const [tender, drawer, tokenReimbursement] of [
    ['TOKEN', '50.00', '22.00'],
    ['TOKEN', '50.00', '22.00'],
    ['CARD', '50.00', '0.00'],
    ['CASH', '72.00', '0.00'],
  ] as const) {
    const corrected = await admin.ask(op.CorrectPayment, { id, tender });
    expect(corrected.payments).toEqual([{ id, tender, amount: '22.00' }]);
    expect(corrected.sales.at(-1)).toMatchObject({ kind: 'SALE', tender, amount: '20.00' });
    expect.soft(await books()).toEqual({
      drawer,
      tenders: [`${tender} 22.00`],
      revenue: '20.00',
      gross: '20.00',
      refunds: '0.00',
      tokenReimbursement,
    });
  }
  expect(await admin.ask(op.ItemReport, { id: stall.items.Honey })).toMatchObject({
    numberOfSales: 1,
    unitsSold: 2,
    unitsUnsold: 7,
  });
  expect((await admin.ask(op.ClosingReport, { id: stall.eventId })).closingReport).toMatchObject([
    { sold: 2, left: 7 },
  ]);
  expect(await market.problems()).toEqual([]);
});

test('a correction after a refund leaves the refund as it was paid, and the rest follows the new tender', async ({
  market,
  admin,
}) => {
  const { stall, books } = await setUpBooks(admin);
  const order = await stall.place([['Honey', 3]]);
  await admin.ask(op.RefundOrder, refundOf(order, [1]));
  await admin.ask(op.CorrectPayment, { id: order.payments[0].id, tender: 'CARD' });
  expect(await books()).toMatchObject({
    drawer: '39.00',
    tenders: ['CASH -11.00', 'CARD 33.00'],
    revenue: '20.00',
    gross: '30.00',
  });

  // The sale's first id still names it.
  const input = { saleId: order.sales[0].id, quantity: 1 };
  expect(await admin.ask(op.Refund, { input })).toMatchObject({ amount: '-10.00', tender: 'CARD' });
  expect(byTender((await admin.ask(op.RefundOrder, refundOf(order))).payments)).toEqual([
    'CARD 11.00',
  ]);
  await admin.refusal(op.Refund, { input });
  expect(await books()).toMatchObject({ drawer: '39.00', revenue: '0.00' });
  expect(await market.problems()).toEqual([]);
});

test('a statement reimburses the tokens that were paid, whichever tender paid most', async ({
  market,
  admin,
}) => {
  const { stall, books } = await setUpBooks(admin);
  const order = await stall.place([['Honey']], { payments: [tokens('4'), card()] });
  expect(order.sales).toMatchObject([{ tender: 'CARD' }]);
  expect((await books()).tokenReimbursement).toBe('4.00');

  const corrected = await admin.ask(op.CorrectPayment, {
    id: order.payments[0].id,
    tender: 'CASH',
  });
  expect(corrected.sales).toEqual(order.sales);
  expect(await books()).toMatchObject({ drawer: '54.00', tokenReimbursement: '0.00' });
  expect(await admin.refusal(op.CorrectPayment, { id: '999', tender: 'CASH' })).toMatchObject({
    code: 'NOT_FOUND',
  });
  expect(await market.problems()).toEqual([]);
});
