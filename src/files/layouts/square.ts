// Square's item sales report. Its customer and card columns are never read.
import { Tender } from '../../domains/sales/index.js';
import { MAX_INT } from '../../platform/values/validation.js';
import type { ImportRun, Layout } from '../layout.js';
import type { Row } from '../reading/row.js';
import { unitPriceOf, withRefundSign } from '../sales/values.js';
import { loadSales } from '../sales/load.js';
import { SaleReader, type SaleValues } from '../sales/reader.js';

export const squareLayout: Layout = {
  name: 'square',
  isStreamed: true,
  flags: ['vendor'],
  identifyingFields: ['price point name'],
  columns: { date: [], time: [], item: [], qty: [], 'net sales': [] },
  optionalColumns: {
    'time zone': [],
    category: [],
    'price point name': [],
    sku: [],
    'gross sales': [],
    transaction: ['transaction id'],
    'event type': [],
    location: [],
    count: [],
  },
  amounts: ['net sales', 'gross sales'],
  async load(run, sheets) {
    const reader = new SaleReader(run);
    await loadSales(run, { sheets, read: (row) => reader.read(row, readSaleValues(run, row)) });
  },
};

function readSaleValues({ report }: ImportRun, row: Row): SaleValues {
  // For what is sold by weight, Qty is the weight and Count the number of lots.
  const isWeighed = !Number.isInteger(row.number('qty')) && row.text('count') !== '';
  const quantity = row.count(isWeighed ? 'count' : 'qty', -MAX_INT);
  // Net sales are after discounts, and before tax.
  const signedValues = withRefundSign(
    quantity,
    row.amount('net sales'),
    /^refund$/i.test(row.text('event type')),
  );
  const gross = isWeighed ? undefined : row.optional('gross sales')?.amount('gross sales');
  if (isWeighed) report.warn('What was sold by weight was counted in lots', row.origin);

  const textUnlessPlaceholder = (field: string, placeholder: string) =>
    row.text(field) === placeholder ? null : row.text(field);
  return {
    ...signedValues,
    tender: Tender.OTHER,
    item: {
      price: gross && unitPriceOf(gross, quantity),
      size: textUnlessPlaceholder('price point name', 'Regular'),
      category: textUnlessPlaceholder('category', 'None'),
    },
  };
}
