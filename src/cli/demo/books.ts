// The sample's token programs, closed books and vendors' accounts.
import { placeOrder } from '../../domains/orders/index.js';
import { Tender } from '../../domains/sales/index.js';
import {
  accountOf,
  adjustAccount,
  closeEvent,
  handInTokens,
  recordAccountPayment,
  reportSales,
} from '../../domains/settlement/index.js';
import { createTokenProgram, issueTokens } from '../../domains/tokens/index.js';
import { transaction, type Context } from '../../platform/context.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { HOURS } from './buyers.js';
import { IDS } from './ids.js';
import type { Day } from './tills.js';

const VENDOR_IDS = [IDS.tacoTide, IDS.crepeEscape, IDS.orchardCart];

/** Returns the id of the one that buyers ask for. */
export async function addTokenPrograms(context: Context): Promise<string> {
  const match = await createTokenProgram(context, {
    name: 'Produce Match',
    categories: ['Produce'],
    taxExempt: true,
  });
  const snap = await createTokenProgram(context, {
    name: 'SNAP',
    categories: ['Produce', 'Bakery'],
    taxExempt: true,
    match: { programId: match.id, cap: new Money(2000n), step: new Money(200n) },
  });
  return snap.id;
}

/** A buyer gets tokens at the booth, and spends some of them on apples. */
export async function spendTokens({ eventId, after }: Day, programId: string): Promise<void> {
  await issueTokens(after(0.25), { eventId, programId, amount: new Money(1500n) });
  await placeOrder(after(0.75), {
    eventId,
    foodTruckId: IDS.orchardCart,
    lines: [{ itemId: IDS.apples, weight: Decimal.parse('4.5') }],
    payments: [
      { tender: Tender.TOKEN, tokenProgramId: programId, amount: new Money(1200n) },
      { tender: Tender.CASH },
    ],
  });
}

/** Closes every day but the last, which is left for the reader. All but the last two are paid up. */
export async function closeBooks(days: readonly Day[], programId: string): Promise<void> {
  const closed = days.slice(0, -1);
  for (const [index, { eventId, after }] of closed.entries()) {
    const evening = after(HOURS + 1);
    const fromEnd = closed.length - index;
    if (fromEnd === 1) {
      const amount = new Money(1200n);
      await handInTokens(evening, { eventId, vendorId: IDS.orchardCart, programId, amount });
    }
    await closeEvent(evening, eventId);
    if (fromEnd === 1) await adjustLate({ eventId, after });
    else if (fromEnd % 4 === 3) await payUp(after(HOURS + 20));
  }
}

async function adjustLate({ eventId, after }: Day): Promise<void> {
  const nextDay = after(HOURS + 14);
  await reportSales(nextDay, { eventId, vendorId: IDS.crepeEscape, amount: new Money(48_000n) });
  const charge = { amount: new Money(-1500n), note: 'Electricity' };
  await adjustAccount(nextDay, { vendorId: IDS.tacoTide, ...charge });
}

/** It is a transaction so that each balance is read afresh. */
function payUp(outer: Context): Promise<void> {
  return transaction(outer, async (context) => {
    for (const vendorId of VENDOR_IDS) {
      const amount = (await accountOf(context, vendorId)).balance.times(-1);
      if (amount.minorUnits === 0n) continue;
      await recordAccountPayment(context, { vendorId, amount, note: 'Bank transfer' });
    }
  });
}
