import sql from 'sql-template-tag';
import { groupBy, nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { Money } from '../../platform/values/money.js';
import { insertRecord, selectByIds, writeRecord } from '../../platform/records/index.js';
import type { Entry } from '../sales/index.js';
import { invoiceItems } from './invoice-item.entity.js';
import { invoices, InvoiceStatus } from './invoice.entity.js';
import { TransactionResult, transactions } from './transaction.entity.js';

/** Writes a paid receipt for each vendor, and returns the entries with their invoice and line. */
export async function writeReceipts(
  context: Context,
  entries: readonly Entry[],
  customerId: string | null,
): Promise<Entry[]> {
  const lineOf = new Map<Entry, Pick<Entry, 'invoiceId' | 'invoiceItemId'>>();
  for (const [vendorId, ofVendor] of groupBy(entries, (entry) => nonNull(entry.vendorId))) {
    const { businessDate } = nonNull(ofVendor[0]);
    const { id: invoiceId } = await insertRecord(context, invoices, {
      vendorId,
      customerId,
      businessDate,
      status: InvoiceStatus.SHIPPED,
      isReceipt: true,
    });
    await insertRecord(context, transactions, { invoiceId, result: TransactionResult.SUCCESS });
    for (const ofItem of groupBy(ofVendor, ({ itemId }) => itemId).values()) {
      const invoiceItemId = await addLine(context, invoiceId, ofItem);
      for (const entry of ofItem) lineOf.set(entry, { invoiceId, invoiceItemId });
    }
  }
  return entries.map((entry) => ({ ...entry, ...lineOf.get(entry) }));
}

/** Adds a line below zero, so that the receipt's total stays what was earned. Returns its id. */
export async function addRefundToReceipt(context: Context, refund: Entry): Promise<string> {
  const invoiceId = nonNull(refund.invoiceId);
  const invoice = nonNull(
    (await selectByIds(context, invoices, [invoiceId], 'NO KEY UPDATE')).get(invoiceId),
  );
  if (!invoice.isReceipt) {
    throw new MarketError(
      'CONFLICT',
      `That sale is a line of bill ${invoiceId}: change the bill instead`,
      'saleId',
    );
  }
  const lineId = await addLine(context, invoiceId, [refund]);
  const kept = await context.db.rows(
    sql`SELECT FROM invoice_items WHERE invoice_id = ${invoiceId} HAVING sum(quantity) > 0`,
  );
  await writeRecord(context, invoices, invoiceId, {
    status: kept.length > 0 ? invoice.status : InvoiceStatus.RETURNED,
  });
  return lineId;
}

/** The entries are of one item, at one price. */
async function addLine(
  context: Context,
  invoiceId: string,
  entries: readonly Entry[],
): Promise<string> {
  const first = nonNull(entries[0]);
  const line = await insertRecord(context, invoiceItems, {
    invoiceId,
    itemId: nonNull(first.itemId),
    quantity: entries.reduce((total, { quantity }) => total + quantity, 0),
    unitPrice: new Money(first.amount.minorUnits / BigInt(first.quantity)),
  });
  return line.id;
}
