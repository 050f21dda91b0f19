// `syncOfflineSales`: each sale is an order of one line. Its buyer paid no tax and no rounding.
import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import {
  fingerprintOf,
  idempotencyKey,
  keyReused,
} from '../../../platform/database/idempotency.js';
import { findRecord } from '../../../platform/records/index.js';
import { nonNull } from '../../../platform/values/collections.js';
import { amountOf, price, validate, wholeNumber } from '../../../platform/values/validation.js';
import { sales, Tender } from '../../sales/index.js';
import type { OfflineBatch } from '../offline/batch.js';
import { syncOffline, type KeyedSale, type Recorder } from '../offline/sync.js';
import { priceDraft } from '../order.draft.js';
import { entryOf } from '../order.menu.js';
import type { OfflineSaleInput } from './inputs.js';
import type { OfflineSaleResult } from './results.js';
import { settleUnanswered } from './unanswered.js';

const saleRules = z.object({
  idempotencyKey,
  insteadOf: idempotencyKey,
  quantity: wholeNumber(1),
  unitPrice: price,
});

export async function syncOfflineSales(
  context: Context,
  inputs: readonly OfflineSaleInput[],
  sentAt: Date | null = null,
): Promise<OfflineSaleResult[]> {
  const keyed = inputs.map((input) => ({
    ...input,
    key: input.idempotencyKey,
    itemIds: [input.itemId],
    tillTime: input.purchaseTime,
  }));
  const results = await syncOffline(context, { sales: keyed, sentAt, field: 'sales' }, (batch) =>
    recorderOf(batch, inputs),
  );
  return Promise.all(
    results.map(async (each) => ({ ...each, sale: await findRecord(context, sales, each.saleId) })),
  );
}

async function recorderOf(
  batch: OfflineBatch,
  inputs: readonly OfflineSaleInput[],
): Promise<Recorder<OfflineSaleInput & KeyedSale>> {
  const valid = inputs.filter((input) => saleRules.safeParse(input).success);
  const earlierSaleOf = await settleUnanswered(batch.context, valid);

  return (input, earlier) => {
    validate(saleRules, input);
    const { eventId, foodTruckId, itemId, quantity, unitPrice, purchaseTime } = input;
    const tender = input.tender ?? Tender.CASH;
    // Stored keys hold this fingerprint, so what goes into it can never change.
    const request = [eventId, foodTruckId, itemId, quantity, unitPrice, purchaseTime, tender];
    const fingerprint = fingerprintOf(['offline', ...request]);

    const saleId = earlierSaleOf(input);
    if (saleId) return { fingerprint, answer: () => ({ saleId }) };
    if (earlier && earlier.fingerprint !== fingerprint) throw keyReused(input.key);
    if (earlier) return earlier;

    const circumstances = batch.circumstancesOf(input, 'purchaseTime');
    const item = batch.requireItem(itemId, circumstances.placedAt);
    amountOf(unitPrice, quantity);
    const { counted } = entryOf(batch.menus, circumstances.seller.truck, item);
    const order = priceDraft(batch.context.installation.currency, {
      ...circumstances,
      lines: [{ index: 0, item, counted, quantity, unitPrice, rates: [] }],
      payments: [{ tender }],
      cashRounding: null,
    });
    const { sales: made, shortfall } = batch.add(order);
    return { fingerprint, isNew: true, answer: () => ({ saleId: nonNull(made[0]).id, shortfall }) };
  };
}
