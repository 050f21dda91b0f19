import { Field, Int, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { MoneyColumn } from '../../platform/database/columns.js';
import type { Class } from '../../platform/domain.js';
import { Money } from '../../platform/values/money.js';
import {
  connectionOf,
  EditableRecord,
  LedgerRelation,
  Table,
} from '../../platform/records/index.js';
import { items } from '../catalog/index.js';
import { invoices, invoiceChildPolicy } from './invoice.entity.js';

/** sql/invoice_references.sql stands in for its foreign keys. */
@Entity('invoice_items')
@Index(['invoiceId', 'id'])
@Index(['itemId', 'id'])
@Allow(anyone)
@ObjectType({ description: 'One line of an invoice.', simpleResolvers: true })
export class InvoiceItem extends EditableRecord {
  @LedgerRelation(() => invoices, { description: 'The invoice that it is on.' })
  invoiceId!: string;

  @LedgerRelation(() => items, { description: 'What is billed.' })
  itemId!: string;

  @Field(() => Int, {
    description: 'How many units: below zero on the line that a refund adds to a receipt.',
  })
  @Column('integer')
  quantity!: number;

  @Field(() => Money, { description: 'What each unit is billed at.' })
  @MoneyColumn()
  unitPrice!: Money;
}

export const InvoiceItemConnection: Class = connectionOf(InvoiceItem);

export const invoiceItems: Table<InvoiceItem> = new Table(
  InvoiceItem,
  invoiceChildPolicy('invoice item'),
);
