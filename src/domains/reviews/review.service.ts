import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { Decimal } from '../../platform/values/decimal.js';
import { MarketError } from '../../platform/errors.js';
import { loadBy } from '../../platform/batching/loaders.js';
import {
  assertAuthor,
  byId,
  byNumber,
  byText,
  byTimestamps,
  createRecord,
  filteredList,
  requireReference,
  updateRecord,
  type Lister,
} from '../../platform/records/index.js';
import { text, validate, wholeNumber } from '../../platform/values/validation.js';
import { currentUserId } from '../accounts/index.js';
import { vendors } from '../markets/index.js';
import { reviews, type Review } from './review.entity.js';
import type { CreateReviewInput, ReviewFilter, UpdateReviewInput } from './review.inputs.js';

const reviewRules = z.object({ content: text(5000), rating: wholeNumber(1, 5) }).partial();

export const listReviews: Lister<Review, ReviewFilter> = filteredList(reviews, {
  ...byTimestamps,
  vendorId: byId('vendor_id'),
  authorId: byId('author_id'),
  content: byText('content'),
  rating: byNumber('rating'),
});

export function checkReview(input: UpdateReviewInput): Partial<Review> {
  return validate(reviewRules, input);
}

export function createReview(outer: Context, input: CreateReviewInput): Promise<Review> {
  const values = {
    ...checkReview(input),
    vendorId: input.vendorId,
    authorId: currentUserId(outer),
  };
  assertNotOwnVendor(outer, input);
  return transaction(outer, async (context) => {
    await requireReference(context, vendors, input, 'vendorId');
    return createRecord(context, reviews, values);
  });
}

export function updateReview(
  context: Context,
  id: string,
  input: UpdateReviewInput,
): Promise<Review> {
  return updateRecord(context, reviews, id, (review) => {
    assertAuthor(context, reviews, review);
    assertNotOwnVendor(context, review);
    return checkReview(input);
  });
}

function assertNotOwnVendor({ caller }: Context, { vendorId }: { vendorId: string }): void {
  if (caller.vendorId === vendorId)
    throw new MarketError('FORBIDDEN', "A vendor's own staff cannot review it", 'vendorId');
}

export function averageRating(context: Context, vendorId: string): Promise<Decimal | undefined> {
  return loadBy(context, ['rating'], vendorId, async (ids) => {
    const rows = await context.db.rows<Record<'id' | 'stars' | 'count', string>>(sql`
      SELECT vendor_id AS id, sum(rating) AS stars, count(*) FROM reviews WHERE vendor_id = ANY(${ids}) GROUP BY 1`);
    return new Map(
      rows.map(({ id, stars, count }) => [id, Decimal.quotient(BigInt(stars), BigInt(count), 2)]),
    );
  });
}
