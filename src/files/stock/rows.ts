import { nonNull } from '../../platform/values/collections.js';
import { badInput, withErrorLocation } from '../../platform/errors.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import type { Money } from '../../platform/values/money.js';
import { fold } from '../../platform/values/text.js';
import { localDate } from '../../platform/values/time.js';
import { validate, wholeNumber } from '../../platform/values/validation.js';
import { readRows, type ImportRun } from '../layout.js';
import type { Row } from '../reading/row.js';
import type { Sheet } from '../reading/sheet.js';
import { readReference, type RecordReference } from '../records/references.js';
import type { Delivery } from './deliveries.js';

type EventReference = RecordReference & { date: string };

/** What one truck has of one item, and perhaps the event that it brings it to. */
export interface StockRow extends Delivery {
  readonly references: {
    readonly event: EventReference | null;
    readonly vendor: RecordReference | null;
    readonly truck: RecordReference;
    readonly item: RecordReference;
  };
  readonly sku: string | null;
  /** For an item that has to be created. */
  readonly category: string;
  readonly price: Money | null;
  /** It was exported, so it says what the truck holds, and not what the truck gets. */
  readonly isLevel: boolean;
}

/** The sheet's rows, in order. Those that differ in nothing but quantity are added up. */
export async function readStockRows(run: ImportRun, sheet: Sheet): Promise<StockRow[]> {
  const rows = await readRows(run, sheet, (row) => readRow(run, row));
  const firstEvents = firstEventOfEachTruck(rows);
  const today = localDate(run.context.clock(), run.context.installation.timeZone);
  return [...Map.groupBy(rows, ({ key }) => key).values()].flatMap((group) => {
    const first = nonNull(group[0]);
    if (first.isLevel) return group;
    const total = group.reduce((sum, { quantity }) => sum + quantity, 0);
    const isPlanned = isForLaterEvent(first, firstEvents);
    if (isPlanned && nonNull(first.references.event).date < today)
      run.report.warn(
        "A row for a truck's later event is a plan, and is not stocked once that event is over",
        first.origin,
      );
    return {
      ...first,
      isPlanned,
      quantity: withErrorLocation(first.origin, () => validate(wholeNumber(0), total, 'quantity')),
    };
  });
}

const truckOf = ({ references: { vendor, truck } }: StockRow): string =>
  JSON.stringify([vendor && fold(vendor.name), fold(truck.name)]);

/** The earliest by date. Of two on one date, the one that the sheet names first. */
function firstEventOfEachTruck(rows: readonly StockRow[]): Map<string, EventReference> {
  const firstEvents = new Map<string, EventReference>();
  for (const row of rows) {
    const { event } = row.references;
    const earliest = firstEvents.get(truckOf(row));
    if (event && (!earliest || event.date < earliest.date)) firstEvents.set(truckOf(row), event);
  }
  return firstEvents;
}

function isForLaterEvent(row: StockRow, firstEvents: ReadonlyMap<string, EventReference>): boolean {
  const { event } = row.references;
  if (!event) return false;
  const first = nonNull(firstEvents.get(truckOf(row)));
  return event.date !== first.date || fold(event.name) !== fold(first.name);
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
    category: row.text('category'),
    price,
    isLevel,
  };
}
