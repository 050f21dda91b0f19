import type { DatasetItem, Order } from './dataset.js';

export interface Named {
  readonly id: string | number;
  readonly name: string;
}

export interface PricedItem extends Named {
  readonly price: string;
}

export interface InventoryEntry {
  readonly item: PricedItem;
  readonly quantity: number;
  readonly foodTrucks: readonly Named[];
}

/** Marketday has two ways to sell an order. A peer has one, and uses it for both. */
export type OrderMutation = 'placeOrder' | 'checkout';

/** One connection. */
export interface Session {
  item(item: DatasetItem): Promise<PricedItem>;
  inventory(): Promise<readonly InventoryEntry[]>;
  /** Sells one unit. Returns what was charged, or undefined if it was not sold. */
  sell(item: DatasetItem, key: string): Promise<string | undefined>;
  /** Returns the total, or undefined if the order was not sold. */
  order(order: Order, key: string, mutation: OrderMutation): Promise<string | undefined>;
  close(): Promise<unknown>;
}

export interface Server {
  readonly origin: string;
  readonly pid: number;
  stop(): Promise<unknown>;
}

/** A system that is measured: Marketday or one of its peers. */
export interface Backend {
  readonly name: string;
  /** If false, it is left out of every workload that has orders. */
  readonly supportsOrders: boolean;
  /** Fills its database with the dataset. */
  setUp(): Promise<void>;
  /** Resolves at its first response. Bare SQL has no server. */
  start?(): Promise<Server>;
  connect(origin: string): Promise<Session>;
}
