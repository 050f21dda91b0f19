import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { Allow, anyone, managers } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import { Money } from '../../platform/values/money.js';
import {
  childrenLoader,
  findRecord,
  recordQueries,
  type Found,
} from '../../platform/records/index.js';
import { Sale } from '../sales/index.js';
import { InvoiceItem, invoiceItems } from './invoice-item.entity.js';
import { Invoice, InvoiceConnection, invoices } from './invoice.entity.js';
import { InvoiceFilter } from './invoice.inputs.js';
import { listInvoices } from './invoice.service.js';
import { Transaction, TransactionResult, transactions } from './transaction.entity.js';

const linesOfInvoice = childrenLoader(invoiceItems, 'invoiceId');
const transactionsOfInvoice = childrenLoader(transactions, 'invoiceId');

export const invoiceQueries: Class = recordQueries(invoices, {
  rule: managers,
  connection: InvoiceConnection,
  filter: InvoiceFilter,
  list: listInvoices,
});

@Resolver(() => Invoice)
export class InvoiceFields {
  @Allow(anyone)
  @FieldResolver(() => [InvoiceItem], { description: 'Its lines, oldest first.' })
  invoiceItems(@Ctx() context: Context, @Root() invoice: Invoice): Promise<InvoiceItem[]> {
    return linesOfInvoice(context, invoice.id);
  }

  @Allow(anyone)
  @FieldResolver(() => [Transaction], { description: 'The attempts to pay it, oldest first.' })
  transactions(@Ctx() context: Context, @Root() invoice: Invoice): Promise<Transaction[]> {
    return transactionsOfInvoice(context, invoice.id);
  }

  @Allow(anyone)
  @FieldResolver(() => Money, { description: 'The sum of its lines, paid or not.' })
  async total(@Ctx() context: Context, @Root() invoice: Invoice): Promise<Money> {
    const lines = await linesOfInvoice(context, invoice.id);
    return Money.sum(lines.map(({ unitPrice, quantity }) => unitPrice.times(quantity)));
  }

  @Allow(anyone)
  @FieldResolver(() => Boolean, { description: 'It has a successful transaction.' })
  async paidInFull(@Ctx() context: Context, @Root() invoice: Invoice): Promise<boolean> {
    return (await transactionsOfInvoice(context, invoice.id)).some(
      ({ result }) => result === TransactionResult.SUCCESS,
    );
  }
}

@Resolver(() => Sale)
export class SaleInvoiceFields {
  @Allow(anyone)
  @FieldResolver(() => Invoice, {
    nullable: true,
    description: "Its bill or its receipt, if it has one. A bill is for its vendor's managers.",
  })
  invoice(@Ctx() context: Context, @Root() sale: Sale): Found<Invoice> {
    return findRecord(context, invoices, sale.invoiceId);
  }
}
