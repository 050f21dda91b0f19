import * as op from '../generated/operations.js';
import { addProgram } from '../support/books.js';
import type { TestMarket } from '../support/market.js';
import { setUpEvent } from '../support/scenes.js';

/** Tokens with a match, a closing, a late report, a charge and a payout. */
export async function keepBooks(market: TestMarket) {
  const { admin } = market;
  const fair = await setUpEvent(admin, { Cart: { Pie: 100 } });
  const { eventId } = fair;
  const vendorId = fair.vendors.Cart;
  const match = { programId: (await addProgram(admin, 'Match')).id, cap: 10 };
  const { id: programId } = await addProgram(admin, 'SNAP', { match });
  await admin.ask(op.SetFeeTerms, { eventId, terms: { percent: 10 } });
  await admin.ask(op.IssueTokens, { input: { eventId, programId, amount: 40 } });
  await fair.sell('Pie', 100);
  await admin.ask(op.HandInTokens, { input: { eventId, vendorId, programId, amount: 30 } });
  await admin.ask(op.CloseEvent, { id: eventId });
  market.now = new Date('2025-06-16T09:00:00Z');
  await admin.ask(op.ReportSales, { input: { eventId, vendorId, amount: 150 } });
  await admin.ask(op.AdjustAccount, { input: { vendorId, amount: -2, note: '=Power' } });
  await admin.ask(op.RecordAccountPayment, { input: { vendorId, amount: -13 } });
}
