import type { Domain } from '../../platform/domain.js';
import { Review } from './review.entity.js';
import { reviewMutations } from './review.mutations.js';
import { reviewQueries, VendorReviewFields } from './review.queries.js';

export { reviews } from './review.entity.js';
export { checkReview, createReview } from './review.service.js';

export const reviewsDomain: Domain = {
  entities: [Review],
  sqlFolder: 'src/domains/reviews/sql',
  resolvers: [reviewQueries, VendorReviewFields, reviewMutations],
};
