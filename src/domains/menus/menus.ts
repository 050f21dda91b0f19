import type { Money } from '../../platform/values/money.js';
import type { Item } from '../catalog/index.js';
import type { Event } from '../events/index.js';
import type { FoodTruck } from '../inventory/index.js';
import type { TokenProgram } from '../tokens/index.js';
import type { TimedHold } from './hold.entity.js';
import type { MenuEntryRow } from './menu-entry.entity.js';
import type { Modifier, ModifierGroup } from './modifier.entity.js';
import type { TaxRule } from './tax-rate.entity.js';

/** The version that a view in sql/menu_versions.sql gave just before the rest was read. */
export interface Versioned {
  readonly version: string;
}

export interface TruckAtEvent extends FoodTruck {
  /** The event's market, else its vendor's home. */
  readonly marketId: string | null;
}

export interface EventWithTrucks extends Event, Versioned {
  /** By id, in join order. */
  readonly trucks: ReadonlyMap<string, TruckAtEvent>;
}

export interface GroupWithModifiers extends ModifierGroup {
  readonly modifiers: readonly Modifier[];
}

export interface ItemOnMenus extends Item, Versioned {
  /** By truck. */
  readonly menuRows: ReadonlyMap<string, MenuEntryRow>;
  /** Of every vendor. */
  readonly modifierGroups: readonly GroupWithModifiers[];
  readonly holds: readonly TimedHold[];
}

export interface PriceRules {
  readonly cashRounding: Money | null;
  /** Of every vendor. */
  readonly taxRates: readonly TaxRule[];
}

export interface CurrentRules extends PriceRules, Versioned {
  /** The deleted ones too. */
  readonly tokenPrograms: readonly TokenProgram[];
}

/** One item's stock, by truck. */
export type Levels = Readonly<Record<string, number>>;

/** All that it takes to price and fill some orders. An id that names nothing is left out. */
export interface Menus {
  readonly rules: CurrentRules;
  readonly events: ReadonlyMap<string, EventWithTrucks>;
  /** Those that were named, at one of these events or not. */
  readonly trucks: ReadonlyMap<string, FoodTruck>;
  readonly items: ReadonlyMap<string, ItemOnMenus>;
  /** By item. */
  readonly levels: ReadonlyMap<string, Levels>;
  /** It decides which holds count. */
  readonly now: Date;
}

export interface WantedMenus {
  readonly eventIds: readonly string[];
  readonly truckIds: readonly string[];
  readonly itemIds: readonly string[];
}
