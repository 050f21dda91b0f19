// The one event that every backend holds. An id is an index plus one.
export const CONNECTIONS = 16;
export const EVENT_ID = 1;
export const STOCK_PER_ROW = 10_000_000;
const LINES_PER_ORDER = 3;

export interface DatasetItem {
  readonly id: number;
  readonly name: string;
  readonly cents: number;
  readonly price: string;
  /** In join order. */
  readonly truckIds: readonly number[];
}

export interface Order {
  readonly truckId: number;
  /** One unit of each, on a line of its own. */
  readonly items: readonly DatasetItem[];
}

export const dollars = (cents: number): string => (cents / 100).toFixed(2);

export const truckName = (id: number): string => `Truck ${id}`;

export const TRUCK_IDS: readonly number[] = Array.from({ length: 30 }, (_, index) => index + 1);

export const ITEMS: readonly DatasetItem[] = Array.from({ length: 200 }, (_, index) => ({
  id: index + 1,
  name: `Item ${String(index + 1).padStart(3, '0')}`,
  cents: 250 + index * 5,
  price: dollars(250 + index * 5),
  truckIds: [1, 11, 21].map((first) => first + (index % 10)),
}));

/** The items that each truck stocks. */
export const MENUS = TRUCK_IDS.map((truckId) => ({
  truckId,
  items: ITEMS.filter(({ truckIds }) => truckIds.includes(truckId)),
}));

export function pick<Value>(values: readonly Value[], index: number): Value {
  const value = values[index % values.length];
  if (value === undefined) throw new Error('There is nothing to pick from');
  return value;
}

/** The same numbers from 0 to 1 on every run. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function pickRandom<Value>(values: readonly Value[], random: () => number): Value {
  return pick(values, Math.floor(random() * values.length));
}

/** Different items of one truck. They are unsorted, so each backend must order its own locks. */
export function randomOrder(random: () => number): Order {
  const menu = pickRandom(MENUS, random);
  const items = new Set<DatasetItem>();
  while (items.size < LINES_PER_ORDER) items.add(pickRandom(menu.items, random));
  return { truckId: menu.truckId, items: [...items] };
}

/** The lines as Marketday and PostGraphile both take them. */
export function linesOf({ items }: Order): { itemId: number; quantity: number }[] {
  return items.map(({ id }) => ({ itemId: id, quantity: 1 }));
}
