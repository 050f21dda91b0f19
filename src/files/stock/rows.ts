import { groupBy, nonNull } from '../../platform/values/collections.js';
import { badInput, withErrorLocation } from '../../platform/errors.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import type { Money } from '../../platform/values/money.js';
import { fold } from '../../platform/values/text.js';
import { validate, wholeNumber } from '../../platform/values/validation.js';
import { readRows, type ImportRun } from '../layout.js';
import type { Row } from '../reading/row.js';
import type { Sheet } from '../reading/sheet.js';
import { readReference, type RecordReference } from '../records/references.js';
import type { Delivery } from './deliveries.js';

/** What one truck has of one item, and perhaps the event that it brings it to. */
export interface StockRow extends Delivery {
  readonly references: {
    readonly event: (RecordReference & { date: string }) | null;
    readonly vendor: RecordReference | null;
    readonly truck: RecordReference;
    readonly item: RecordReference;
  };
  readonly sku: string | null;
  readonly price: Money | null;
  /** It was exported, so it says what the truck holds, and not what the truck gets. */
  readonly isLevel: boolean;
}

/** The sheet's rows, in order. Those that differ in nothing but quantity are added up. */
export async function readStockRows(run: ImportRun, sheet: Sheet): Promise<StockRow[]> {
  const rows = await readRows(run, sheet, (row) => readRow(run, row));
  return [...groupBy(rows, ({ key }) => key).values()].flatMap((group) => {
    const first = nonNull(group[0]);
    if (first.isLevel) return group;
    const total = group.reduce((sum, { quantity }) => sum + quantity, 0);
    return {
      ...first,
      quantity: withErrorLocation(first.origin, () => validate(wholeNumber(0), total, 'quantity')),
    };
  });
}

function readRow({ options }: ImportRun, row: Row): StockRow {
  const { origin, sheet } = row;
  const required = (field: string, name?: string): RecordReference =>
    readReference(row, field) ?? { field, origin, name: name ?? row.name(field) };
  const truck = required('truck', options.truck);
  const item = required('item');
  const isLevel = truck.key !== undefined && item.key !== undefined;

  const date = row.optional('date')?.date('date');
  const named = readReference(row, 'event');
  // A spreadsheet's merged cells leave all but the first empty.
  if (!named && sheet.has('event') && !sheet.has('event key')) throw badInput('event', 'is empty');
  if (named && date === undefined) throw badInput('date', 'is needed with an event');
  const event = named && { ...named, date: nonNull(date) };

  const vendor = readReference(row, 'vendor');
  const price = isLevel && row.text('price') === '' ? null : row.price('price');
  const sku = row.code('sku') || null;
  const quantity = row.count('quantity');
  const key = fingerprintOf(
    isLevel
      ? [truck.key.text, item.key.text]
      : [
          event && fold(event.name),
          date,
          fold(truck.name),
          fold(item.name),
          price,
          sku,
          vendor && fold(vendor.name),
        ],
  );
  const references = { event, vendor, truck, item };
  return {
    key,
    origin,
    truck: truck.name,
    item: item.name,
    quantity,
    references,
    sku,
    price,
    isLevel,
  };
}
