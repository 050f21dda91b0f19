// The paid invoice that `checkout` writes for each vendor, and the lines that a refund adds to it.
import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';
import { writeRecord } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { Money } from '../../platform/values/money.js';
import { invoices, InvoiceStatus, type Invoice, type InvoiceItem } from '../invoicing/index.js';
import type { Sale } from '../sales/index.js';
import type { Entries } from './order.entries.js';

/** Adds one for each vendor, and puts the sales on them. */
export function addInvoices(
  entries: Entries,
  sales: readonly Sale[],
  customerId: string | null,
): Invoice[] {
  return [...Map.groupBy(sales, ({ vendorId }) => nonNull(vendorId))].map(
    ([vendorId, ofVendor]) => {
      const { businessDate, purchaseTime } = nonNull(ofVendor[0]);
      const invoice = entries.add('invoices', {
        vendorId,
        customerId,
        businessDate,
        status: InvoiceStatus.SHIPPED,
        isReceipt: true,
        archived: false,
        createdAt: purchaseTime,
        updatedAt: purchaseTime,
      });
      addInvoiceLines(entries, invoice.id, ofVendor);
      return invoice;
    },
  );
}

/** Adds one line for each item and price, and puts the sales on them. */
export function addInvoiceLines(entries: Entries, invoiceId: string, sales: readonly Sale[]): void {
  const lines = new Map<string, InvoiceItem>();
  for (const sale of sales) {
    const itemId = nonNull(sale.itemId);
    sale.invoiceId = invoiceId;
    for (const { quantity, unitPrice } of atUnitPrices(sale)) {
      const key = `${itemId} ${unitPrice.minorUnits.toString()}`;
      const line =
        lines.get(key) ??
        entries.add('invoice_items', {
          invoiceId,
          itemId,
          quantity: 0,
          unitPrice,
          createdAt: sale.purchaseTime,
          updatedAt: sale.purchaseTime,
        });
      lines.set(key, line);
      line.quantity += quantity;
      sale.invoiceItemId ??= line.id;
    }
  }
}

/** Without its included tax, an amount may not divide by its units. Some then cost a cent more. */
function atUnitPrices({ amount, quantity }: Sale): Pick<InvoiceItem, 'quantity' | 'unitPrice'>[] {
  const sign = Math.sign(quantity);
  const units = BigInt(quantity * sign);
  const worth = amount.minorUnits * BigInt(sign);
  const dearerUnits = ((worth % units) + units) % units;
  const price = (worth - dearerUnits) / units;
  const parts = [
    { quantity: Number(units - dearerUnits) * sign, unitPrice: new Money(price) },
    { quantity: Number(dearerUnits) * sign, unitPrice: new Money(price + 1n) },
  ];
  return parts.filter((part) => part.quantity !== 0);
}

/** After a refund. An invoice of which nothing was kept is RETURNED. */
export async function updateInvoiceStatus(context: Context, invoice: Invoice): Promise<void> {
  const kept = await context.db.rows(
    sql`SELECT FROM invoice_items WHERE invoice_id = ${invoice.id} HAVING sum(quantity) > 0`,
  );
  const status = kept.length > 0 ? invoice.status : InvoiceStatus.RETURNED;
  await writeRecord(context, invoices, invoice.id, { status });
}
