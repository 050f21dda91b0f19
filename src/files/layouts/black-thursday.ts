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
import type { Cells } from '../records/cells.js';
import { recall, sourceOf } from '../records/history.js';
import { recordLayout, type Written } from '../records/record-layout.js';

const FAMILY = 'black-thursday';

/** Some of its times say UTC, and the rest are bare dates. */
const ZONE = 'UTC';

const withHeader = (name: string, ...fields: string[]) => ({
  name,
  family: FAMILY,
  marks: ['id', 'created_at'],
  amounts: ['unit_price'],
  columns: Object.fromEntries(
    ['id', ...fields, 'created_at', 'updated_at'].map((field) => [field, []]),
  ),
});

const timesOf = (cells: Cells) => ({
  createdAt: cells.instant('created_at', ZONE),
  updatedAt: cells.instant('updated_at', ZONE),
});

/** All of this source's, since a changed row may have moved from one invoice to another. */
async function repost(run: ImportRun): Promise<void> {
  const imported = await recall(run.context, sourceOf(run, FAMILY), invoices);
  const ids = [...imported.values()].map(({ recordId }) => recordId);
  run.atEnd.push(() => repostInvoices(run.context, ids));
}

async function warnOfRepeatedPayments(
  { context, report }: ImportRun,
  rows: Written<unknown>[],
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
    read: (cells) => ({ ...checkVendor({ name: cells.text('name') }), ...timesOf(cells) }),
  }),
  recordLayout({
    ...withHeader('merchant-items', 'name', 'description', 'unit_price', 'merchant_id'),
    table: items,
    references: { merchant_id: vendors },
    read: (cells) => ({
      ...checkItem({
        name: cells.text('name'),
        description: cells.text('description'),
        price: cells.minorUnits('unit_price'),
      }),
      vendorId: cells.reference('merchant_id'),
      ...timesOf(cells),
    }),
  }),
  recordLayout({
    ...withHeader('customers', 'first_name', 'last_name'),
    table: customers,
    read: (cells) => ({
      ...checkCustomer({ firstName: cells.text('first_name'), lastName: cells.text('last_name') }),
      ...timesOf(cells),
    }),
  }),
  recordLayout({
    ...withHeader('merchant-invoices', 'customer_id', 'merchant_id', 'status'),
    table: invoices,
    references: { customer_id: customers, merchant_id: vendors },
    read: (cells) => ({
      customerId: cells.optional('customer_id')?.reference('customer_id') ?? null,
      vendorId: cells.reference('merchant_id'),
      status: cells.oneOf('status', InvoiceStatus),
      businessDate: cells.date('created_at'),
      ...timesOf(cells),
    }),
    finish: repost,
  }),
  recordLayout({
    ...withHeader('invoice-items', 'item_id', 'invoice_id', 'quantity', 'unit_price'),
    table: invoiceItems,
    references: { item_id: items, invoice_id: invoices },
    read: (cells) => ({
      itemId: cells.reference('item_id'),
      invoiceId: cells.reference('invoice_id'),
      ...checkLine({
        quantity: cells.count('quantity'),
        unitPrice: cells.minorUnits('unit_price'),
      }),
      ...timesOf(cells),
    }),
    finish: repost,
  }),
  layoutOfTransactions(),
];

/** Its rows cannot be read until the key for card fingerprints is at hand. */
function layoutOfTransactions(): Layout {
  const shape = withHeader(
    'transactions',
    'invoice_id',
    'credit_card_number',
    'credit_card_expiration_date',
    'result',
  );
  return {
    ...shape,
    isForAdmins: true,
    async load(run, sheets) {
      const key = await openCardKey(run.context);
      const layout = recordLayout({
        ...shape,
        table: transactions,
        references: { invoice_id: invoices },
        read: (cells) => {
          const creditCardNumber = cells.text('credit_card_number') || null;
          // A spreadsheet drops the zero of January to September.
          const creditCardExpirationDate =
            cells
              .optional('credit_card_expiration_date')
              ?.text('credit_card_expiration_date')
              .padStart(4, '0') ?? null;
          return {
            invoiceId: cells.reference('invoice_id'),
            result: cells.oneOf('result', TransactionResult),
            ...checkCard({ creditCardNumber, creditCardExpirationDate }, key),
            ...timesOf(cells),
          };
        },
        finish: async (_, rows) => {
          await repost(run);
          await warnOfRepeatedPayments(run, rows);
        },
      });
      await layout.load(run, sheets);
    },
  };
}
