import type { TillEntryFragment, TillMenuQuery } from '../generated/operations.js';
import { menuWithStock, type WithStock } from '../menus.js';

export type MenuItem = WithStock<TillEntryFragment>;

/** All that the till needs to sell with no connection. */
export interface Menu {
  /** By name. */
  readonly items: readonly MenuItem[];
  readonly cashRounding: string | null;
}

/** Returns null if there is no such truck. */
export function menuOf({ foodTruck, settings }: TillMenuQuery): Menu | null {
  if (!foodTruck) return null;
  return { items: menuWithStock(foodTruck), cashRounding: settings.cashRounding };
}

export function isWeighed({ item }: MenuItem): boolean {
  return item.unit !== 'EACH';
}

/** It cannot go into the basket with one tap. */
export function needsDetails(item: MenuItem): boolean {
  return isWeighed(item) || item.price === null || item.modifierGroups.some(({ min }) => min > 0);
}

export function findByCode({ items }: Menu, code: string): MenuItem | undefined {
  // One scanner sends a UPC with 12 digits, and another with a zero in front.
  const digits = (text: string | null) => text?.replace(/^0+(?=\d{11})/, '');
  const byBarcode = items.find(({ item }) => digits(item.barcode) === digits(code));
  return byBarcode ?? items.find(({ item }) => item.sku === code);
}

/** As the server's search does, it ignores case, accents and the form of an apostrophe. */
export function searchMenu({ items }: Menu, words: string): MenuItem[] {
  const plain = (text: string) =>
    text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();
  const wanted = plain(words.trim());
  return items.filter(({ name, item }) => plain(`${name} ${item.sku ?? ''}`).includes(wanted));
}
