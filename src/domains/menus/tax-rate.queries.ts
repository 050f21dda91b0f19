import { Ctx, Query, Resolver } from 'type-graphql';
import { Allow, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { listRecords } from '../../platform/records/index.js';
import { TaxRate, taxRates } from './tax-rate.entity.js';

@Resolver()
export class TaxRateQueries {
  @Allow(staff)
  @Query(() => [TaxRate], {
    description: "The tax rates, oldest first. Staff get their own vendor's, and everyone's.",
  })
  taxRates(@Ctx() context: Context): Promise<TaxRate[]> {
    return listRecords(context, taxRates);
  }
}
