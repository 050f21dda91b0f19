import { Field, ID, InputType, Int } from 'type-graphql';
import { Money } from '../../platform/values/money.js';
import { IntFilter, MoneyFilter, Optional, RecordFilter } from '../../platform/records/index.js';

@InputType({ description: 'A new line of a bill.' })
export class CreateInvoiceItemInput {
  @Field(() => ID, { description: 'The bill.' })
  invoiceId!: string;

  @Field(() => ID, { description: 'What is billed.' })
  itemId!: string;

  @Field(() => Int, { description: 'How many: 1 or more.' })
  quantity!: number;

  @Optional(Money, "The item's shelf price unless given.")
  unitPrice?: Money | null;
}

@InputType({ description: 'Changes to a line. An omitted field stays as it is.' })
export class UpdateInvoiceItemInput {
  @Optional(Int, 'How many: 1 or more.')
  quantity?: number | null;

  @Optional(Money, 'What each unit is billed at.')
  unitPrice?: Money | null;
}

@InputType({ description: 'Which lines to list.' })
export class InvoiceItemFilter extends RecordFilter {
  @Optional(ID, 'By item.')
  itemId?: string | null;

  @Optional(ID, 'By invoice.')
  invoiceId?: string | null;

  @Optional(IntFilter, 'By quantity.')
  quantity?: IntFilter | null;

  @Optional(MoneyFilter, 'By unit price.')
  unitPrice?: MoneyFilter | null;
}
