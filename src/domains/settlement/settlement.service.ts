import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { percentOf } from '../../pricing/index.js';
import { badInput } from '../../platform/errors.js';
import { Money } from '../../platform/values/money.js';
import { assertExists, insertRecord, notFound, selectByIds } from '../../platform/records/index.js';
import { percentage, price, validate } from '../../platform/values/validation.js';
import { events, type Event } from '../events/index.js';
import { vendors } from '../markets/index.js';
import { feeTerms, type FeeTerms } from './settlement.entity.js';
import type { FeeTermsInput, FeeTermsArgs } from './settlement.inputs.js';

const termsRules = z.object({
  flat: price.nullish(),
  percent: percentage.nullish(),
  minimum: price.nullish(),
  maximum: price.nullish(),
});

export function feeOn(net: Money, terms: FeeTerms | null): Money {
  const { flat, percent, minimum, maximum } = terms ?? {};
  const share = percent ? percentOf(net.minorUnits, percent) : 0n;
  const fee = (flat?.minorUnits ?? 0n) + share;
  if (minimum && fee < minimum.minorUnits) return minimum;
  return maximum && fee > maximum.minorUnits ? maximum : new Money(fee);
}

/** Replaces the terms or, with null, removes them. What was deleted can still be settled. */
export function setFeeTerms(
  outer: Context,
  { eventId, vendorId = null }: FeeTermsArgs,
  input: FeeTermsInput | null,
): Promise<Event> {
  const terms = input && validate(termsRules, input);
  if (terms?.minimum && terms.maximum && terms.minimum.minorUnits > terms.maximum.minorUnits) {
    throw badInput('minimum', 'must not be above maximum');
  }
  return transaction(outer, async (context) => {
    const event = (await selectByIds(context, events, [eventId], 'NO KEY UPDATE')).get(eventId);
    if (!event) throw notFound(events, eventId, 'eventId');
    if (vendorId !== null) await assertExists(context, vendors, vendorId, 'vendorId');
    await context.db.rows(
      sql`DELETE FROM fee_terms WHERE event_id = ${eventId} AND vendor_id IS NOT DISTINCT FROM ${vendorId}`,
    );
    if (terms) await insertRecord(context, feeTerms, { ...terms, eventId, vendorId });
    return event;
  });
}
