import sql from 'sql-template-tag';
import { MoreThan } from 'typeorm';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import type { Money } from '../../platform/values/money.js';
import { name, positiveAmount, validate } from '../../platform/values/validation.js';
import { PastCashRounding, Settings } from './settings.entity.js';
import type { SettingsInput } from './settings.inputs.js';

const DEFAULTS: Settings = { name: 'Marketday', cashRounding: null };

const settingsRules = z.object({ name, cashRounding: positiveAmount.nullable() }).partial();

export async function readSettings({ db }: Context): Promise<Settings> {
  return (await db.manager.findOneBy(Settings, { isSingle: true })) ?? DEFAULTS;
}

export function updateSettings(outer: Context, input: SettingsInput): Promise<Settings> {
  const changes = validate(settingsRules, input);
  return transaction(outer, async (context) => {
    const { db, clock } = context;
    // There may be no row to lock yet. Readers do not wait for this.
    await db.rows(sql`LOCK settings IN EXCLUSIVE MODE`);
    const before = await readSettings(context);
    const { name = before.name, cashRounding = before.cashRounding } = changes;
    if (cashRounding?.minorUnits !== before.cashRounding?.minorUnits) {
      const past = { cashRounding: before.cashRounding, validUntil: clock() };
      await db.manager.insert(PastCashRounding, past);
    }
    await db.manager.upsert(Settings, { isSingle: true, name, cashRounding }, ['isSingle']);
    return { name, cashRounding };
  });
}

/** Returns a function that gives the smallest coin at any time after `since`. */
export async function readCashRoundingHistory(
  context: Context,
  since: Date,
): Promise<(time: Date) => Money | null> {
  const current = await readSettings(context);
  const past = await context.db.manager.find(PastCashRounding, {
    where: { validUntil: MoreThan(since) },
    order: { id: 'ASC' },
  });
  return (time) => (past.find(({ validUntil }) => time < validUntil) ?? current).cashRounding;
}
