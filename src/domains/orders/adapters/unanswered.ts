import type { Context } from '../../../platform/context.js';
import { MarketError } from '../../../platform/errors.js';
import { findStoredResults, storeResults } from '../../../platform/database/idempotency.js';
import { selectByIds } from '../../../platform/records/index.js';
import { sales } from '../../sales/index.js';
import type { OfflineSaleInput } from './inputs.js';

/**
 * Decides, once and for all, whether the requests that offline sales stand in for did sell. One
 * that has not arrived loses its key, so it is refused if it still does. Returns the function that
 * finds the sale that was made, if one was.
 */
export async function settleUnanswered(
  context: Context,
  inputs: readonly OfflineSaleInput[],
): Promise<(input: OfflineSaleInput) => string | undefined> {
  const ownKeys = new Set(inputs.map(({ idempotencyKey }) => idempotencyKey));
  const keys = [...new Set(inputs.flatMap(({ insteadOf }) => insteadOf ?? []))];
  if (keys.length === 0) return () => undefined;

  const answers = await findStoredResults<{ saleIds?: (string | number)[] }>(context, keys);
  const unused = keys.filter((key) => !answers.has(key) && !ownKeys.has(key));
  const withdrawn = unused.map((key) => ({
    key,
    fingerprint: 'withdrawn',
    result: { saleIds: [] },
  }));
  await storeResults(context, withdrawn);
  for (const kept of withdrawn) answers.set(kept.key, kept);
  const made = await selectByIds(
    context,
    sales,
    [...answers.values()].flatMap(({ result }) => result.saleIds?.map(String) ?? []),
  );

  return ({ insteadOf, itemId }) => {
    if (insteadOf == null) return undefined;
    const saleIds = answers.get(insteadOf)?.result.saleIds?.map(String);
    const saleId = saleIds?.find((id) => made.get(id)?.itemId === itemId);
    if (saleId !== undefined || saleIds?.length === 0) return saleId;
    throw new MarketError(
      'CONFLICT',
      'insteadOf is not the key of a sell or checkout of this item',
      'insteadOf',
    );
  };
}
