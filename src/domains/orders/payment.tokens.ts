import type { Context } from '../../platform/context.js';
import { badInput, MarketError } from '../../platform/errors.js';
import { getRecord, requireExisting } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { quote } from '../../platform/values/text.js';
import { isTaxed, paidOf, PricingError, spendAll, type PaidLine } from '../../pricing/index.js';
import { items } from '../catalog/index.js';
import { tokenPrograms } from '../tokens/index.js';
import type { OrderState } from './order.state.js';
import { rulesOf } from './order.tokens.js';
import type { Payment } from './payment.entity.js';

/** What a payment pays for in its new program, or in none. The order's tax must stay as it is. */
export async function paidLinesAfterCorrection(
  context: Context,
  state: OrderState,
  payment: Payment,
  programId: string | null,
): Promise<PaidLine[]> {
  const paid = programId === null ? [] : await spendIn(context, state, payment, programId);
  const exemptOf = (index: number, lines: readonly PaidLine[]) =>
    paidOf(
      index,
      lines.filter(({ exempt }) => exempt),
    );
  const changed = state.lines.find(
    (_, index) => exemptOf(index, paid) !== exemptOf(index, payment.paidLines),
  );
  if (!changed) return paid;
  const message = `That would change the tax on ${quote(changed.name)}: refund the order, and ring it up again`;
  throw new MarketError('CONFLICT', message, 'tender');
}

async function spendIn(
  context: Context,
  state: OrderState,
  payment: Payment,
  programId: string,
): Promise<PaidLine[]> {
  const program = await requireExisting(context, tokenPrograms, programId, 'tokenProgramId');
  const byOthers = state.payments.flatMap((each) => (each === payment ? [] : each.paidLines));
  const lines = await Promise.all(
    state.lines.map(async ({ itemId, taxes, total }, index) => ({
      index,
      item: await getRecord(context, items, itemId),
      isTaxed: isTaxed(taxes),
      unpaid: total.minorUnits - paidOf(index, byOthers),
    })),
  );
  try {
    return spendAll(rulesOf(program, lines), payment.amount.minorUnits, lines);
  } catch (error) {
    if (!(error instanceof PricingError)) throw error;
    const excess = context.installation.currency.format(new Money(error.amount));
    throw badInput(
      'tokenProgramId',
      `is ${quote(program.name)}, which cannot pay for ${excess} of this payment`,
    );
  }
}
