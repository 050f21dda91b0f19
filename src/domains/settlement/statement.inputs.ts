import { Field, ID, InputType } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@InputType({ description: 'What a vendor says that it sold. It replaces an earlier report.' })
export class ReportSalesInput {
  @Field(() => ID, { description: 'The event.' })
  eventId!: string;

  @Optional(ID, "The vendor. Without one: the caller's own.")
  vendorId?: string | null;

  @Field(() => Money, { description: 'All its sales there, after refunds, without tax or tips.' })
  amount!: Money;
}
