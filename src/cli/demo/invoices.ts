import { createCustomer, createInvoice, createInvoiceItem } from '../../domains/invoicing/index.js';
import type { Context } from '../../platform/context.js';
import { IDS } from './ids.js';

/** A catering bill that is still to be paid. */
export async function addInvoices(context: Context): Promise<void> {
  const customer = await createCustomer(context, { firstName: 'Demo', lastName: 'Customer' });
  const invoice = await createInvoice(context, { vendorId: IDS.tacoTide, customerId: customer.id });
  await createInvoiceItem(context, { invoiceId: invoice.id, itemId: IDS.burrito, quantity: 25 });
}
