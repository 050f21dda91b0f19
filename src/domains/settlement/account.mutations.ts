import { Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { InputArg } from '../../platform/records/index.js';
import { VendorAccount } from './account.entity.js';
import { AccountAdjustmentInput, AccountPaymentInput } from './account.inputs.js';
import { adjustAccount, recordAccountPayment } from './account.service.js';

@Resolver()
export class AccountMutations {
  @Allow(admins)
  @Mutation(() => VendorAccount, { description: 'Records a payment, to or from a vendor.' })
  recordAccountPayment(
    @Ctx() context: Context,
    @InputArg(AccountPaymentInput) input: AccountPaymentInput,
  ): Promise<VendorAccount> {
    return recordAccountPayment(context, input);
  }

  @Allow(admins)
  @Mutation(() => VendorAccount, { description: "Charges or credits a vendor's account." })
  adjustAccount(
    @Ctx() context: Context,
    @InputArg(AccountAdjustmentInput) input: AccountAdjustmentInput,
  ): Promise<VendorAccount> {
    return adjustAccount(context, input);
  }
}
