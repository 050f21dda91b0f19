import { usersOnly } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { reviews } from './review.entity.js';
import { CreateReviewInput, UpdateReviewInput } from './review.inputs.js';
import { createReview, updateReview } from './review.service.js';

export const reviewMutations: Class = recordMutations(reviews, {
  rule: usersOnly,
  create: {
    input: CreateReviewInput,
    run: createReview,
    description: 'Reviews a vendor that you do not work for, once.',
  },
  update: {
    input: UpdateReviewInput,
    run: updateReview,
    description: 'Changes a review of your own.',
  },
  delete: { description: "Deletes a review of your own or, for an admin, anyone's." },
});
