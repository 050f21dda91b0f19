import sql from 'sql-template-tag';
import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { Allow, anyone, thePublic } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Decimal } from '../../platform/values/decimal.js';
import type { Class } from '../../platform/domain.js';
import { PageArgs, pageOf, recordQueries, type Page } from '../../platform/records/index.js';
import { Vendor } from '../markets/index.js';
import { ReviewConnection, reviews, type Review } from './review.entity.js';
import { ReviewFilter } from './review.inputs.js';
import { averageRating, listReviews } from './review.service.js';

export const reviewQueries: Class = recordQueries(reviews, {
  rule: thePublic,
  connection: ReviewConnection,
  filter: ReviewFilter,
  list: listReviews,
});

@Resolver(() => Vendor)
export class VendorReviewFields {
  @Allow(anyone)
  @FieldResolver(() => ReviewConnection, { description: 'What people think of it.' })
  reviews(
    @Ctx() context: Context,
    @Root() vendor: Vendor,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Review>> {
    return pageOf(context, reviews, page, {
      where: sql`vendor_id = parent.id`,
      parentId: vendor.id,
    });
  }

  @Allow(anyone)
  @FieldResolver(() => Decimal, {
    nullable: true,
    description: 'To two places; null with no reviews.',
  })
  averageRating(@Ctx() context: Context, @Root() vendor: Vendor): Promise<Decimal | undefined> {
    return averageRating(context, vendor.id);
  }
}
