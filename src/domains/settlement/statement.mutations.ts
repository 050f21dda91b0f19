import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow, managers } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { InputArg } from '../../platform/records/index.js';
import { HandInTokensInput } from '../tokens/index.js';
import { VendorStatement } from './statement.entity.js';
import { ReportSalesInput } from './statement.inputs.js';
import { handInTokens, reportSales, reportSalesOfVendors } from './statement.service.js';

@Resolver()
export class StatementMutations {
  @Allow(managers)
  @Mutation(() => VendorStatement, {
    description: 'Records the one figure of a vendor that rings up on a till of its own.',
  })
  reportSales(
    @Ctx() context: Context,
    @InputArg(ReportSalesInput) input: ReportSalesInput,
  ): Promise<VendorStatement> {
    return reportSales(context, input);
  }

  @Allow(admins)
  @Mutation(() => [VendorStatement], { description: 'As reportSales, for many: all or none.' })
  reportSalesOfVendors(
    @Ctx() context: Context,
    @Arg('reports', () => [ReportSalesInput], { description: 'Up to 1,000.' })
    reports: ReportSalesInput[],
  ): Promise<VendorStatement[]> {
    return reportSalesOfVendors(context, reports);
  }

  @Allow(admins)
  @Mutation(() => VendorStatement, {
    description: 'Counts tokens in from a vendor. They add to what it handed in before.',
  })
  handInTokens(
    @Ctx() context: Context,
    @InputArg(HandInTokensInput) input: HandInTokensInput,
  ): Promise<VendorStatement> {
    return handInTokens(context, input);
  }
}
