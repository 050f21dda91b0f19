import { compareIds } from '../../platform/records/index.js';
import type { Levels, Menus, Versioned } from './menus.js';

/** The parts of some menus that each have a version. */
export function partsOf({ rules, events, items }: Menus): Versioned[] {
  return [rules, ...events.values(), ...items.values()];
}

/** What the SQL function `check_menus` compares. Each list is in the order of its ids. */
export function describeVersions(menus: Menus, allMenus: string | undefined): object {
  const { rules, events, items, levels } = menus;
  const eventIds = [...events.keys()].sort(compareIds);
  const itemIds = [...items.keys()].sort(compareIds);
  return {
    allMenus,
    eventIds: eventIds.join(' '),
    itemIds: itemIds.join(' '),
    rules: rules.version,
    events: eventIds.map((id) => events.get(id)?.version).join(' '),
    items: itemIds.map((id) => items.get(id)?.version).join(' '),
    levels: itemIds.flatMap((id) => describeLevels(id, levels.get(id))).join(' '),
  };
}

function describeLevels(itemId: string, levels: Levels = {}): string[] {
  const truckIds = Object.keys(levels).sort(compareIds);
  return truckIds.map((truckId) => `${itemId}:${truckId}:${String(levels[truckId])}`);
}
