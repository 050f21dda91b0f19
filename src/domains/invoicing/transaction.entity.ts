import { Field, ObjectType, registerEnumType } from 'type-graphql';
import { Check, Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { OptionalText } from '../../platform/database/columns.js';
import type { Class } from '../../platform/domain.js';
import { connectionOf, EditableRecord, Relation, Table } from '../../platform/records/index.js';
import { invoices, invoiceChildPolicy } from './invoice.entity.js';

export enum TransactionResult {
  SUCCESS = 'SUCCESS',
  FAILED = 'FAILED',
}

registerEnumType(TransactionResult, {
  name: 'TransactionResult',
  description: 'How a charge ended.',
  valuesConfig: {
    SUCCESS: { description: 'It paid the invoice in full.' },
    FAILED: { description: 'It counts nowhere.' },
  },
});

@Entity('transactions')
@Index(['invoiceId', 'id'])
@Check('transactions_credit_card_last_four_check', 'length(credit_card_last_four) = 4')
@Allow(anyone)
@ObjectType({
  description:
    "The record of a charge made elsewhere. The card's number is never stored or returned.",
  simpleResolvers: true,
})
export class Transaction extends EditableRecord {
  @Relation(() => invoices, { onDelete: 'CASCADE', description: 'The invoice that it was to pay.' })
  invoiceId!: string;

  @Field(() => TransactionResult, { description: 'How it ended.' })
  @Column('text')
  result!: TransactionResult;

  @OptionalText("The last four digits of the card's number.")
  creditCardLastFour!: string | null;

  @Index({ where: 'credit_card_fingerprint IS NOT NULL' })
  @Column('text', { nullable: true, select: false })
  creditCardFingerprint?: string | null;

  @OptionalText('MMYY.')
  creditCardExpirationDate!: string | null;
}

export const TransactionConnection: Class = connectionOf(Transaction);

export const transactions: Table<Transaction> = new Table(
  Transaction,
  invoiceChildPolicy('transaction'),
);
