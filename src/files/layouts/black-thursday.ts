// The six files of the Turing School's Black Thursday exercise. A merchant is a vendor.
import { checkItem, items } from '../../domains/catalog/index.js';
import {
  checkCard,
  checkCustomer,
  checkLine,
  customers,
  findRepeatedPayments,
  invoiceItems,
  invoices,
  InvoiceStatus,
  openCardKey,
  repostInvoices,
  TransactionResult,
  transactions,
} from '../../domains/invoicing/index.js';
import { checkVendor, vendors } from '../../domains/markets/index.js';
import type { ImportRun, Layout } from '../layout.js';
import type { LinkedRow } from '../records/linked-row.js';
import { loadHistory, sourceOf } from '../records/history.js';
import { recordLayout, type WrittenRow } from '../records/record-layout.js';

const FAMILY = 'black-thursday';

/** Some of its times say UTC, and the rest are bare dates. */
const TIME_ZONE = 'UTC';

const withHeader = (name: string, ...fields: string[]) => ({
  name,
  family: FAMILY,
  identifyingFields: ['id', 'created_at'],
  amounts: ['unit_price'],
  columns: Object.fromEntries(
    ['id', ...fields, 'created_at', 'updated_at'].map((field) => [field, []]),
  ),
});

const readTimestamps = (row: LinkedRow) => ({
  createdAt: row.instant('created_at', TIME_ZONE),
  updatedAt: row.instant('updated_at', TIME_ZONE),
});

/** All of this source's, since a changed row may have moved from one invoice to another. */
async function repostImportedInvoices(run: ImportRun): Promise<void> {
  const imported = await loadHistory(run.context, sourceOf(run, FAMILY), invoices);
  const ids = [...imported.values()].map(({ recordId }) => recordId);
  run.beforeCommit.push(() => repostInvoices(run.context, ids));
}

async function warnOfRepeatedPayments(
  { context, report }: ImportRun,
  rows: WrittenRow<unknown>[],
): Promise<void> {
  const origins = new Map(rows.map(({ recordId, origin }) => [recordId, origin]));
  const repeats = await findRepeatedPayments(context, [...origins.keys()]);
  for (const { transactionId, invoiceId } of repeats) {
    report.warn(
      'An invoice has more than one successful transaction: all were kept, and it counts once',
      `${origins.get(transactionId) ?? ''}: invoice ${invoiceId}`,
    );
  }
}

export const blackThursdayLayouts: readonly Layout[] = [
  recordLayout({
    ...withHeader('merchants', 'name'),
    table: vendors,
    read: (row) => ({ ...checkVendor({ name: row.text('name') }), ...readTimestamps(row) }),
  }),
  recordLayout({
    ...withHeader('merchant-items', 'name', 'description', 'unit_price', 'merchant_id'),
    table: items,
    references: { merchant_id: vendors },
    read: (row) => ({
      ...checkItem({
        name: row.text('name'),
        description: row.text('description'),
        price: row.minorUnits('unit_price'),
      }),
      vendorId: row.reference('merchant_id'),
      ...readTimestamps(row),
    }),
  }),
  recordLayout({
    ...withHeader('customers', 'first_name', 'last_name'),
    table: customers,
    read: (row) => ({
      ...checkCustomer({ firstName: row.text('first_name'), lastName: row.text('last_name') }),
      ...readTimestamps(row),
    }),
  }),
  recordLayout({
    ...withHeader('merchant-invoices', 'customer_id', 'merchant_id', 'status'),
    table: invoices,
    references: { customer_id: customers, merchant_id: vendors },
    read: (row) => ({
      customerId: row.optional('customer_id')?.reference('customer_id') ?? null,
      vendorId: row.reference('merchant_id'),
      status: row.oneOf('status', InvoiceStatus),
      businessDate: row.date('created_at'),
      ...readTimestamps(row),
    }),
    afterWrite: repostImportedInvoices,
  }),
  recordLayout({
    ...withHeader('invoice-items', 'item_id', 'invoice_id', 'quantity', 'unit_price'),
    table: invoiceItems,
    references: { item_id: items, invoice_id: invoices },
    read: (row) => ({
      itemId: row.reference('item_id'),
      invoiceId: row.reference('invoice_id'),
      ...checkLine({
        quantity: row.count('quantity'),
        unitPrice: row.minorUnits('unit_price'),
      }),
      ...readTimestamps(row),
    }),
    afterWrite: repostImportedInvoices,
  }),
  transactionsLayout(),
];

/** Its rows cannot be read until the key for card fingerprints is at hand. */
function transactionsLayout(): Layout {
  const format = withHeader(
    'transactions',
    'invoice_id',
    'credit_card_number',
    'credit_card_expiration_date',
    'result',
  );
  return {
    ...format,
    isForAdmins: true,
    async load(run, sheets) {
      const key = await openCardKey(run.context);
      const layout = recordLayout({
        ...format,
        table: transactions,
        references: { invoice_id: invoices },
        read: (row) => {
          const creditCardNumber = row.text('credit_card_number') || null;
          // A spreadsheet drops the zero of January to September.
          const creditCardExpirationDate =
            row
              .optional('credit_card_expiration_date')
              ?.text('credit_card_expiration_date')
              .padStart(4, '0') ?? null;
          return {
            invoiceId: row.reference('invoice_id'),
            result: row.oneOf('result', TransactionResult),
            ...checkCard({ creditCardNumber, creditCardExpirationDate }, key),
            ...readTimestamps(row),
          };
        },
        afterWrite: async (_, rows) => {
          await repostImportedInvoices(run);
          await warnOfRepeatedPayments(run, rows);
        },
      });
      await layout.load(run, sheets);
    },
  };
}
