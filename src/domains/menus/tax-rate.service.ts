import sql from 'sql-template-tag';
import { MoreThan } from 'typeorm';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import {
  createRecord,
  deleteRecord,
  listRecords,
  lockOwned,
  requireReference,
  updateRecord,
} from '../../platform/records/index.js';
import { id, name, percentage, validate } from '../../platform/values/validation.js';
import { categoryList } from '../catalog/index.js';
import { chooseVendor, markets } from '../markets/index.js';
import { PastTaxRate, TaxRate, taxRates, type TaxRule } from './tax-rate.entity.js';
import type { CreateTaxRateInput, UpdateTaxRateInput } from './tax-rate.inputs.js';

/** For each vendor, and for the rates that are everyone's. Every order is tested against them all. */
export const MAX_TAX_RATES = 100;

const rateRules = z.object({
  name,
  // Without zeros at the end, so that 8.50 and 8.5 are one rate in a report.
  percent: percentage.transform((percent) => percent.trimmed()),
  included: z.boolean(),
  marketId: id.nullish(),
  categories: categoryList,
});

export function createTaxRate(outer: Context, input: CreateTaxRateInput): Promise<TaxRate> {
  const values = validate(rateRules, { ...input, included: input.included ?? false });
  return transaction(outer, async (context) => {
    const vendorId = await chooseVendor(context, input.vendorId);
    await requireReference(context, markets, values, 'marketId');
    const own = await listRecords(
      context,
      taxRates,
      sql`vendor_id IS NOT DISTINCT FROM ${vendorId}`,
    );
    if (own.length >= MAX_TAX_RATES) {
      const message = `There are already ${MAX_TAX_RATES} such tax rates: delete one first`;
      throw new MarketError('LIMIT_EXCEEDED', message);
    }
    return createRecord(context, taxRates, { ...values, vendorId });
  });
}

export function updateTaxRate(
  outer: Context,
  rateId: string,
  input: UpdateTaxRateInput,
): Promise<TaxRate> {
  const changes = validate(rateRules.partial(), input);
  return updateRecord(outer, taxRates, rateId, async (rate, context) => {
    await requireReference(context, markets, changes, 'marketId');
    await rememberRate(context, rate);
    // An empty edit must be written too, or the rate and its past version would overlap.
    return { ...changes, updatedAt: context.clock() };
  });
}

export function deleteTaxRate(outer: Context, rateId: string): Promise<string> {
  return transaction(outer, async (context) => {
    await rememberRate(context, await lockOwned(context, taxRates, rateId));
    return deleteRecord(context, taxRates, rateId);
  });
}

async function rememberRate({ db, clock }: Context, rate: TaxRate): Promise<void> {
  const past = { ...rate, id: undefined, validFrom: rate.updatedAt, validUntil: clock() };
  await db.manager.insert(PastTaxRate, past);
}

/** Every vendor's, whoever asks. */
export function readTaxRates({ db }: Context): Promise<TaxRate[]> {
  return db.manager.find(TaxRate, { order: { id: 'ASC' } });
}

/** Returns a function that gives the rates that were in force at any time after `since`. */
export async function readTaxRateHistory(
  context: Context,
  since: Date,
): Promise<(time: Date) => TaxRule[]> {
  const current = await readTaxRates(context);
  const past = await context.db.manager.find(PastTaxRate, {
    where: { validUntil: MoreThan(since) },
    order: { id: 'ASC' },
  });
  return (time) => [
    ...past.filter(({ validFrom, validUntil }) => validFrom <= time && time < validUntil),
    ...current.filter(({ updatedAt }) => updatedAt <= time),
  ];
}
