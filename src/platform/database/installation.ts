import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import type { Config } from '../config/config.js';
import { SetupError } from '../errors.js';
import { Currency } from '../values/money.js';
import { ianaZone } from '../values/time.js';
import type { Database } from './database.js';

export interface Installation {
  readonly currency: Currency;
  /** The zone of an event that is given none. */
  readonly timeZone: string;
}

/** What the first start decided. */
@Entity('installation')
@Check('installation_is_single_check', 'is_single')
export class InstallationRow {
  @PrimaryColumn('boolean', { default: true })
  isSingle!: boolean;

  @Column('text')
  currency!: string;

  @Column('text')
  timeZone!: string;
}

export async function loadInstallation(
  { manager }: Database,
  config: Config,
): Promise<Installation> {
  const machineZone = ianaZone(Intl.DateTimeFormat().resolvedOptions().timeZone) ?? 'UTC';
  await manager
    .createQueryBuilder()
    .insert()
    .into(InstallationRow)
    .values({ currency: config.currency ?? 'USD', timeZone: config.timeZone ?? machineZone })
    .orIgnore()
    .execute();

  const stored = await manager.findOneByOrFail(InstallationRow, { isSingle: true });
  const conflict = currencyConflictOf(config, stored);
  if (conflict) throw new SetupError(conflict);
  return { currency: new Currency(stored.currency), timeZone: config.timeZone ?? stored.timeZone };
}

export function currencyConflictOf(
  { currency }: Config,
  stored: Pick<InstallationRow, 'currency'>,
): string | undefined {
  if (!currency || currency === stored.currency) return undefined;
  return (
    `MARKETDAY_CURRENCY is ${currency}, but this installation's amounts are in ` +
    `${stored.currency}. The currency is fixed at first start: unset it, or use a new database.`
  );
}
