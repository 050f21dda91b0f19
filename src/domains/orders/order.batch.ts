import type { Context } from '../../platform/context.js';
import { keyReused, type IdempotencyKey } from '../../platform/database/idempotency.js';
import { MovementKind, type CountedSale, type SaleMovement } from '../inventory/index.js';
import type { Invoice } from '../invoicing/index.js';
import type { Levels, Menus, WantedMenus } from '../menus/index.js';
import type { PricedDraft } from './order.draft.js';
import { Entries } from './order.entries.js';
import type { Shortage } from './order.results.js';
import { addOrders, type OrderRows } from './order.rows.js';

/** What is stored under a request's idempotency key. */
export interface Answer {
  /** Empty if nothing was sold. */
  saleIds: string[];
  readonly shortages?: Shortage[];
  /** For `sell`. */
  readonly remaining?: number;
  /** For an order: a fingerprint of what was bought, by which a till's offline copy finds it. */
  readonly basket?: string;
  /** For an order that a till made offline. */
  readonly shortfall?: number;
}

export interface Outcome {
  readonly answer: Answer;
  /** Missing if nothing was sold, or if an earlier request with the same key did the selling. */
  readonly rows?: OrderRows & { readonly invoices?: Invoice[] };
}

/** One call of placeOrder, checkout or sell. */
export interface OrderRequest {
  readonly context: Context;
  readonly wanted: WantedMenus;
  readonly key: RequestKey | null;
  /** It may be called again with fresher menus. It throws a refusal before it adds anything. */
  readonly plan: (batch: Batch) => Outcome;
}

export interface RequestKey {
  readonly key: string;
  readonly fingerprint: string;
  /** Whether an answer to another request under this key is this one's answer too. */
  readonly accepts?: (answer: Answer) => boolean;
}

/** Plans requests in turn, each as if it had come alone after those before it. */
export class Batch {
  readonly entries: Entries = new Entries();
  /** Their stock is what the requests so far have left. */
  readonly menus: Menus;
  /** The time of all its orders. */
  readonly now: Date;

  private readonly levels: Map<string, Levels>;
  private readonly keys: Map<string, IdempotencyKey>;

  constructor(menus: Menus, usedKeys: readonly IdempotencyKey[]) {
    this.now = menus.now;
    this.levels = new Map(menus.levels);
    this.menus = { ...menus, levels: this.levels };
    this.keys = new Map(usedKeys.map((used) => [`${used.actor} ${used.key}`, used]));
  }

  plan({ context, key: requestKey, plan }: OrderRequest): Outcome {
    if (requestKey === null) return plan(this);

    const { key, fingerprint, accepts } = requestKey;
    const { actor } = context.caller;
    const used = this.keys.get(`${actor} ${key}`);
    if (used) {
      const answer = used.answer as Answer;
      if (used.fingerprint !== fingerprint && !accepts?.(answer)) throw keyReused(key);
      return { answer };
    }
    const outcome = plan(this);
    const entry = { actor, key, fingerprint, answer: outcome.answer, createdAt: this.now };
    this.keys.set(`${actor} ${key}`, entry);
    this.entries.addKey(entry);
    return outcome;
  }

  /** The caller has checked that there is stock for them. */
  sell(context: Context, drafts: readonly PricedDraft[]): OrderRows {
    return addOrders(context, this.entries, drafts, (sale) => this.takeStock(sale));
  }

  private takeStock(sale: CountedSale): SaleMovement[] {
    const { foodTruckId, itemId, vendorId, quantity, occurredAt } = sale;
    const levels = { ...this.levels.get(itemId) };
    levels[foodTruckId] = (levels[foodTruckId] ?? 0) - quantity;
    this.levels.set(itemId, levels);
    const kind = MovementKind.SOLD;
    return [{ kind, foodTruckId, itemId, vendorId, quantity: -quantity, note: null, occurredAt }];
  }
}

export function saleIdsOf({ sales }: OrderRows): string[] {
  return sales.map(({ id }) => id);
}
