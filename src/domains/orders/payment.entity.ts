import { GraphQLDateTime } from 'graphql-scalars';
import { Field, ID, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import {
  IdColumn,
  JsonListColumn,
  MoneyColumn,
  type AsJson,
} from '../../platform/database/columns.js';
import { RelationField, Table } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import type { PaidLine } from '../../pricing/index.js';
import { Tender } from '../sales/index.js';
import { tokenPrograms } from '../tokens/index.js';
import { orderChildPolicy } from './order.entity.js';

export enum PaymentKind {
  PAYMENT = 'PAYMENT',
  REFUND = 'REFUND',
  /** These come in pairs: one out of the wrong tender, and then one into the right one. */
  CORRECTION = 'CORRECTION',
}

export interface StoredLine extends Omit<PaidLine, 'amount'> {
  readonly amount: Money;
}

export function toStoredLine(line: PaidLine): StoredLine {
  return { ...line, amount: new Money(line.amount) };
}

function readStoredLine(line: AsJson<StoredLine>): StoredLine {
  return { ...line, amount: Money.fromPostgres(line.amount) };
}

/** One entry of the ledger of payments, which only grows. */
@Entity('payments')
export class PaymentEntry {
  @IdColumn()
  id!: string;

  @Index()
  @Column('bigint')
  orderId!: string;

  @Column('text')
  kind!: PaymentKind;

  @Column('text')
  tender!: Tender;

  /** Below zero when it leaves the tender. */
  @MoneyColumn()
  amount!: Money;

  /** The payment that a refund or a correction is of. */
  @Column('bigint', { nullable: true })
  originalId!: string | null;

  @Column('bigint', { nullable: true })
  refundId!: string | null;

  /** Of every tender, because a correction can make it cash. The SQL function `write_orders` sets it. */
  @Index({ where: 'drawer_id IS NOT NULL' })
  @Column('bigint', { nullable: true })
  drawerId?: string | null;

  @Column('timestamptz')
  occurredAt!: Date;

  @Column('timestamptz')
  recordedAt!: Date;

  @Column('date')
  businessDate!: string;

  @Column('text')
  actor!: string;

  @Column('bigint', { nullable: true })
  tokenProgramId!: string | null;

  /** What a program's tokens paid for, so that a refund needs no rule that may have changed since. */
  @JsonListColumn(readStoredLine)
  paidLines!: StoredLine[];
}

export const paymentEntries: Table<PaymentEntry> = new Table(
  PaymentEntry,
  orderChildPolicy('payment'),
);

@Allow(anyone)
@ObjectType({ description: "A change of a payment's tender.", simpleResolvers: true })
export class PaymentCorrection {
  @Field(() => Tender, { description: 'The tender before.' })
  from!: Tender;

  @Field(() => Tender, { description: 'The tender after.' })
  to!: Tender;

  @Field(() => GraphQLDateTime, { description: 'When it was corrected.' })
  correctedAt!: Date;

  actor!: string;
}

@Allow(anyone)
@ObjectType({ description: 'Money that was taken, or given back.', simpleResolvers: true })
export class Payment {
  @Field(() => ID, { description: 'Unique among payments. A correction keeps it.' })
  id!: string;

  @Field(() => Tender, { description: 'How it was paid, after any corrections.' })
  tender!: Tender;

  @Field(() => Money, { description: 'What was kept, after change. It is above zero.' })
  amount!: Money;

  @Field(() => [PaymentCorrection], { description: 'The changes of its tender, oldest first.' })
  corrections!: PaymentCorrection[];

  @RelationField(() => tokenPrograms, {
    nullable: true,
    description: 'For tokens that are of one.',
  })
  tokenProgramId!: string | null;

  paidLines!: PaidLine[];
}

export function tenderOf(
  entry: PaymentEntry,
): Pick<Payment, 'tender' | 'tokenProgramId' | 'paidLines'> {
  const paidLines = entry.paidLines.map((line) => ({ ...line, amount: line.amount.minorUnits }));
  return { tender: entry.tender, tokenProgramId: entry.tokenProgramId, paidLines };
}

/** An order's payments as they stand, from all its entries. */
export function paymentsOf(entries: readonly PaymentEntry[]): Payment[] {
  const originals = entries.filter(({ kind }) => kind === PaymentKind.PAYMENT);
  return originals.map((original) => {
    const { id, amount } = original;
    const payment: Payment = { id, amount, corrections: [], ...tenderOf(original) };
    for (const entry of entries) {
      const isCorrection = entry.kind === PaymentKind.CORRECTION && entry.originalId === id;
      if (!isCorrection || entry.amount.minorUnits < 0n) continue;
      const { tender: to, recordedAt: correctedAt, actor } = entry;
      payment.corrections.push({ from: payment.tender, to, correctedAt, actor });
      Object.assign(payment, tenderOf(entry));
    }
    return payment;
  });
}
