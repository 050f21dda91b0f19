// The two files of a Le Wagon exercise. A restaurant is a vendor.
import { checkVendor, vendors } from '../../domains/markets/index.js';
import { checkReview, reviews } from '../../domains/reviews/index.js';
import type { Layout } from '../layout.js';
import { recordLayout } from '../records/record-layout.js';

export const restaurantLayouts: readonly Layout[] = [
  recordLayout({
    name: 'restaurants',
    family: 'restaurants',
    // By its header alone, it could as well be a price list.
    fileName: /restaurant/i,
    needsFileName: true,
    columns: { id: [], name: [], price: ['price level'] },
    table: vendors,
    read: (row) =>
      checkVendor({
        name: row.text('name'),
        priceLevel: row.optional('price')?.count('price') ?? null,
      }),
  }),
  recordLayout({
    name: 'reviews',
    family: 'restaurants',
    columns: { id: [], content: [], rating: [], restaurant_id: [] },
    table: reviews,
    references: { restaurant_id: vendors },
    read: (row) => ({
      ...checkReview({ content: row.text('content'), rating: row.count('rating') }),
      vendorId: row.reference('restaurant_id'),
    }),
  }),
];
