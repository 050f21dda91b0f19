import { transaction, type Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import { findRecord, notFound } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { mainTender } from '../../pricing/index.js';
import { correctionOf, type Tender } from '../sales/index.js';
import type { Order } from './order.entity.js';
import { Entries } from './order.entries.js';
import { lockOrder, type OrderState } from './order.state.js';
import { assertNoTokenProgram } from './order.validation.js';
import { paymentEntries, PaymentKind } from './payment.entity.js';
import type { CorrectPaymentArgs } from './payment.inputs.js';

/** Moves a payment to another tender, on its own date and in its own drawer. */
export function correctPayment(outer: Context, args: CorrectPaymentArgs): Promise<Order> {
  const { id, tender } = args;
  assertNoTokenProgram(args);
  return transaction(outer, async (context) => {
    const original = await findRecord(context, paymentEntries, id);
    if (original?.kind === PaymentKind.REFUND)
      throw badInput('id', "is a refund's payment: only an order's own can be corrected");
    if (original?.kind !== PaymentKind.PAYMENT) throw notFound(paymentEntries, id, 'id');

    const state = await lockOrder(context, original.orderId, 'id');
    const before = nonNull(state.payments.find((payment) => payment.id === id)).tender;
    if (before === tender) return state.order;

    const entries = new Entries();
    const correction = {
      ...original,
      kind: PaymentKind.CORRECTION,
      originalId: id,
      recordedAt: context.clock(),
      actor: context.caller.actor,
    };
    entries.add('payments', { ...correction, tender: before, amount: original.amount.times(-1) });
    entries.add('payments', { ...correction, tender });
    repostSales(context, entries, state, mainTenderAfter(state, args));
    await entries.write(context.db);
    return state.order;
  });
}

function mainTenderAfter({ payments }: OrderState, corrected: CorrectPaymentArgs): Tender {
  const kept = payments.map(({ id, tender, amount }) => ({
    tender: id === corrected.id ? corrected.tender : tender,
    amount: amount.minorUnits,
  }));
  return nonNull(mainTender(kept));
}

/** The revenue ledger only grows, so a sale gets its new tender by being taken back and posted again. */
function repostSales(
  { caller: { actor } }: Context,
  entries: Entries,
  { lines }: OrderState,
  tender: Tender,
): void {
  for (const { sale } of lines) {
    if (sale.tender === tender) continue;
    // No stock moves.
    entries.add('sales', { ...sale, ...correctionOf(sale), movementId: null, actor });
    entries.add('sales', { ...sale, tender, movementId: null, actor });
  }
}
