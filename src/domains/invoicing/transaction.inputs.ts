import { Field, ID, InputType } from 'type-graphql';
import { IdempotencyKeyField } from '../../platform/database/idempotency.js';
import { Optional, RecordFilter, TextFilter } from '../../platform/records/index.js';
import { TransactionResult } from './transaction.entity.js';

@InputType()
export abstract class CardDetails {
  @Optional(
    String,
    '12 to 19 digits, with or without spaces. Only the last four and a keyed fingerprint are kept.',
  )
  creditCardNumber?: string | null;

  @Optional(String, 'MMYY.')
  creditCardExpirationDate?: string | null;
}

@InputType({ description: 'A charge. A second successful one for an invoice is a CONFLICT.' })
export class CreateTransactionInput extends CardDetails {
  @Field(() => ID, { description: 'The bill.' })
  invoiceId!: string;

  @Field(() => TransactionResult, { description: 'How it ended.' })
  result!: TransactionResult;

  @IdempotencyKeyField()
  idempotencyKey?: string | null;
}

@InputType({
  description: 'Changes to a charge. An omitted field stays as it is, and null clears it.',
})
export class UpdateTransactionInput extends CardDetails {
  @Optional(TransactionResult, 'How it ended.')
  result?: TransactionResult | null;
}

@InputType({ description: 'Which transactions to list.' })
export class TransactionFilter extends RecordFilter {
  @Optional(ID, 'By invoice.')
  invoiceId?: string | null;

  @Optional(TransactionResult, 'By result.')
  result?: TransactionResult | null;

  @Optional(String, "By the card's whole number, with or without spaces.")
  creditCardNumber?: string | null;

  @Optional(TextFilter, 'By its last four digits.')
  creditCardLastFour?: TextFilter | null;

  @Optional(TextFilter, 'By its expiry, as MMYY.')
  creditCardExpirationDate?: TextFilter | null;
}
