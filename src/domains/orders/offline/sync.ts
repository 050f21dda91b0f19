// What both mutations for offline tills do with a request.
import { limitExceeded } from '../../../platform/config/limits.js';
import { transaction, type Context } from '../../../platform/context.js';
import {
  findStoredResults,
  forgetResults,
  idempotencyKey,
  storeResults,
  type StoredResult,
} from '../../../platform/database/idempotency.js';
import { MarketError, resultOrRefusal } from '../../../platform/errors.js';
import { nonNull } from '../../../platform/values/collections.js';
import { menuCacheOf } from '../../menus/index.js';
import type { OfflineResult } from '../order.results.js';
import { OfflineBatch, type OfflineSale } from './batch.js';

/** What is stored under a key. */
export interface Recorded {
  readonly fingerprint: string;
  /** This request recorded it. */
  readonly isNew?: boolean;
  /** Its ids are real only after the write. */
  readonly answer: () => StoredAnswer;
}

/** An order has `saleIds`, and a single sale has `saleId`. */
export interface StoredAnswer {
  readonly saleIds?: readonly string[];
  readonly saleId?: string;
  readonly shortfall?: number;
  readonly basket?: string;
}

export interface KeyedSale extends OfflineSale {
  readonly key: string;
}

/** Records one sale, unless it was recorded before, or throws a refusal. `earlier` has its key. */
export type Recorder<Sale> = (sale: Sale, earlier: Recorded | undefined) => Recorded;

export interface SyncResult extends OfflineResult {
  readonly saleId: string | null;
}

/** Returns a result for each sale, in order. `field` is the argument that holds them. */
export function syncOffline<Sale extends KeyedSale>(
  outer: Context,
  { sales, sentAt, field }: { sales: readonly Sale[]; sentAt: Date | null; field: string },
  prepare: (batch: OfflineBatch) => Promise<Recorder<Sale>>,
): Promise<SyncResult[]> {
  const { limits } = outer.config;
  if (sales.length > limits.batchSales)
    throw limitExceeded(limits, 'batchSales', `${field}: a batch holds # at most`, field);

  const cache = menuCacheOf(outer);
  return transaction(outer, async (context) => {
    // The items' locks come first, so a request that was sent twice at once finds the first's keys.
    const batch = await OfflineBatch.open(context, cache, sales, sentAt);
    const known = await readKeys(context, sales);
    const record = await prepare(batch);

    const added = new Map<string, Recorded>();
    const outcomes = new Map<Sale, Recorded | MarketError>();
    // Oldest first, so that a shortfall falls on the sales that came after the stock ran out.
    for (const sale of sales.toSorted((a, b) => a.tillTime.getTime() - b.tillTime.getTime())) {
      const earlier = added.get(sale.key) ?? known.get(sale.key);
      const outcome = resultOrRefusal(() => record(sale, earlier));
      outcomes.set(sale, outcome);
      if (!(outcome instanceof MarketError) && outcome.isNew) added.set(sale.key, outcome);
    }

    await batch.write();
    // A key that placeOrder used for a shortage now stands for the order.
    await forgetResults(
      context,
      [...added.keys()].filter((key) => known.has(key)),
    );
    await storeResults(context, [...added].map(storedResultOf));
    return sales.map((sale) => resultOf(sale.key, nonNull(outcomes.get(sale))));
  });
}

async function readKeys(
  context: Context,
  sales: readonly KeyedSale[],
): Promise<Map<string, Recorded>> {
  const keys = sales.map(({ key }) => key).filter((key) => idempotencyKey.safeParse(key).success);
  const stored = [...(await findStoredResults<StoredAnswer>(context, keys)).values()];
  return new Map(
    stored.map(({ key, fingerprint, result }) => [key, { fingerprint, answer: () => result }]),
  );
}

function storedResultOf([key, recorded]: [string, Recorded]): StoredResult<StoredAnswer> {
  return { key, fingerprint: recorded.fingerprint, result: recorded.answer() };
}

function resultOf(idempotencyKey: string, outcome: Recorded | MarketError): SyncResult {
  if (outcome instanceof MarketError) {
    const { message: error, code: errorCode } = outcome;
    return { idempotencyKey, saleId: null, shortfall: 0, error, errorCode };
  }
  const { saleId, saleIds, shortfall = 0 } = outcome.answer();
  const firstId = saleId ?? saleIds?.[0] ?? null;
  return { idempotencyKey, saleId: firstId, shortfall, error: null, errorCode: null };
}
