// The four files of Ada Developers Academy's FarMar exercise. None has a header.
import { checkItem, items } from '../../domains/catalog/index.js';
import { checkMarket, checkVendor, markets, vendors } from '../../domains/markets/index.js';
import { SaleKind, Tender } from '../../domains/sales/index.js';
import type { ImportRun, Layout } from '../layout.js';
import type { Sheet } from '../reading/sheet.js';
import { instantOf } from '../reading/times.js';
import { Cells, referentsOf } from '../records/cells.js';
import { sourceOf } from '../records/history.js';
import { recordLayout } from '../records/record-layout.js';
import { loadSales } from '../sales/load.js';
import type { FileSale } from '../sales/staging.js';

const FAMILY = 'farmar';

const headerless = (fileName: string, ...fields: string[]) => ({
  name: `farmar-${fileName}`,
  family: FAMILY,
  fileName: new RegExp(fileName, 'i'),
  needsFileName: true,
  isHeaderless: true,
  columns: Object.fromEntries(fields.map((field) => [field, []])),
});

const PLACE = ['name', 'address', 'city', 'county', 'state', 'zip'];

export const farmarLayouts: readonly Layout[] = [
  recordLayout({
    ...headerless('markets', 'id', ...PLACE),
    table: markets,
    read: (cells) =>
      checkMarket(Object.fromEntries(PLACE.map((field) => [field, cells.text(field)]))),
    defaults: ({ installation }) => ({ timeZone: installation.timeZone }),
  }),
  recordLayout({
    ...headerless('vendors', 'id', 'name', 'employees', 'market'),
    table: vendors,
    references: { market: markets },
    read: (cells) =>
      checkVendor({
        name: cells.text('name'),
        employeeCount: cells.optional('employees')?.count('employees') ?? null,
        marketId: cells.optional('market')?.reference('market') ?? null,
      }),
  }),
  recordLayout({
    ...headerless('products', 'id', 'name', 'vendor'),
    table: items,
    references: { vendor: vendors },
    read: (cells) => ({
      ...checkItem({ name: cells.text('name') }),
      vendorId: cells.optional('vendor')?.reference('vendor') ?? null,
    }),
  }),
  {
    ...headerless('sales', 'id', 'amount', 'time', 'vendor', 'product'),
    isForAdmins: true,
    isStreamed: true,
    async load(run: ImportRun, sheets: readonly Sheet[]): Promise<void> {
      const referents = await referentsOf(run, sourceOf(run, FAMILY), {
        vendor: vendors,
        product: items,
      });
      const zone = run.options.timeZone ?? run.context.installation.timeZone;
      await loadSales(run, {
        sheets,
        read: (row) => readSale(new Cells(row, referents), zone),
        isRevisable: true,
      });
    },
  },
];

function readSale(cells: Cells, zone: string): FileSale {
  const fileId = cells.fileId('id');
  const amount = cells.minorUnits('amount');
  const moment = cells.moment('time');
  const vendorId = cells.optional('vendor')?.reference('vendor') ?? null;
  const itemId = cells.optional('product')?.reference('product') ?? null;
  const isRefund = amount.minorUnits < 0n;
  return {
    line: cells.line.number,
    // The same id at another time is another sale.
    identity: `${FAMILY} ${fileId} ${instantOf(moment, 'UTC')}`,
    kind: isRefund ? SaleKind.REFUND : SaleKind.SALE,
    amount,
    quantity: isRefund ? -1 : 1,
    instant: instantOf(moment, zone),
    date: moment.date,
    tender: Tender.OTHER,
    vendorId,
    itemId,
    fileId,
    objection: cells.objection?.message,
    warning:
      vendorId && itemId ? undefined : 'A sale with no vendor or no product was kept without',
  };
}
