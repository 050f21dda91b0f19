import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { Allow, managers, staff } from '../../../platform/access/rules.js';
import type { Context } from '../../../platform/context.js';
import { InputArg } from '../../../platform/records/index.js';
import { Sale } from '../../sales/index.js';
import { SentAtArg } from '../offline/inputs.js';
import { checkout, sell } from './basket.js';
import { CheckoutInput, OfflineSaleInput, RefundInput, SellInput } from './inputs.js';
import { syncOfflineSales } from './offline-sales.js';
import { refund } from './refund.js';
import { CheckoutResult, OfflineSaleResult, SellResult } from './results.js';

/** The simpler ways to sell. Each makes orders, with the same pricing and writer as placeOrder. */
@Resolver()
export class SaleMutations {
  @Allow(staff)
  @Mutation(() => SellResult, {
    description:
      "Sells all of the quantity or none. It drains trucks in the order they were added, or the one truck named. Staff draw on their own vendor's trucks alone.",
  })
  sell(@Ctx() context: Context, @InputArg(SellInput) input: SellInput): Promise<SellResult> {
    return sell(context, input);
  }

  @Allow(staff)
  @Mutation(() => CheckoutResult, {
    description: 'Sells a whole basket or none of it, with a paid receipt for each vendor.',
  })
  checkout(
    @Ctx() context: Context,
    @InputArg(CheckoutInput) input: CheckoutInput,
  ): Promise<CheckoutResult> {
    return checkout(context, input);
  }

  @Allow(managers)
  @Mutation(() => Sale, {
    description:
      'Gives money back, never for more than was sold. Returns the new entry, which is below zero.',
  })
  refund(@Ctx() context: Context, @InputArg(RefundInput) input: RefundInput): Promise<Sale> {
    return refund(context, input);
  }

  @Allow(staff)
  @Mutation(() => [OfflineSaleResult], {
    description:
      'Records what a till sold with no connection. Returns a result for each, in order.',
  })
  syncOfflineSales(
    @Ctx() context: Context,
    @Arg('sales', () => [OfflineSaleInput], { description: 'Up to 1,000, in any order.' })
    sales: OfflineSaleInput[],
    @SentAtArg() sentAt?: Date | null,
  ): Promise<OfflineSaleResult[]> {
    return syncOfflineSales(context, sales, sentAt ?? null);
  }
}
