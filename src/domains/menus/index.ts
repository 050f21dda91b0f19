import type { Domain } from '../../platform/domain.js';
import { Hold } from './hold.entity.js';
import { MenuChange } from './menu-change.entity.js';
import { marksMatchMenus, uncountedItemsHaveNoStock } from './menu-entry.audits.js';
import { MenuEntryRow } from './menu-entry.entity.js';
import { MenuEntryMutations } from './menu-entry.mutations.js';
import { EventMenuFields, MenuEntryFields, TruckMenuFields } from './menu-entry.queries.js';
import { Modifier, ModifierGroup, ModifierGroupItem } from './modifier.entity.js';
import { modifierGroupMutations } from './modifier.mutations.js';
import { ModifierGroupQueries } from './modifier.queries.js';
import { PastPrice } from './past-price.entity.js';
import { SoldOutMark } from './sold-out-mark.entity.js';
import { PastTaxRate, TaxRate } from './tax-rate.entity.js';
import { taxRateMutations } from './tax-rate.mutations.js';
import { TaxRateQueries } from './tax-rate.queries.js';

export { unitsHeld } from './hold.entity.js';
export { MenuEntry, menuEntryOf } from './menu-entry.entity.js';
export { menuOfTruck, readMenuEntries } from './menu-entry.loaders.js';
export { setMenuEntry } from './menu-entry.service.js';
export { menuCacheOf, type MenuCache } from './menus.cache.js';
export * from './menus.js';
export { Modifier, showsOnTrucksOf } from './modifier.entity.js';
export { createModifierGroup, MAX_MODIFIERS } from './modifier.service.js';
export { taxApplies } from './tax-rate.entity.js';
export { createTaxRate, MAX_TAX_RATES, readTaxRateHistory } from './tax-rate.service.js';

export const menusDomain: Domain = {
  entities: [
    MenuEntryRow,
    Hold,
    SoldOutMark,
    ModifierGroup,
    Modifier,
    ModifierGroupItem,
    TaxRate,
    PastTaxRate,
    PastPrice,
    MenuChange,
  ],
  sqlFolder: 'src/domains/menus/sql',
  resolvers: [
    ModifierGroupQueries,
    TaxRateQueries,
    EventMenuFields,
    MenuEntryFields,
    TruckMenuFields,
    MenuEntryMutations,
    modifierGroupMutations,
    taxRateMutations,
  ],
  audits: [uncountedItemsHaveNoStock, marksMatchMenus],
};
