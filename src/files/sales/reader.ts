import { checkItem, hasPrice, Unit, type Item } from '../../domains/catalog/index.js';
import { assertCallerAttended } from '../../domains/events/index.js';
import { foodTrucks } from '../../domains/inventory/index.js';
import { markets, type Vendor } from '../../domains/markets/index.js';
import { badInput } from '../../platform/errors.js';
import { Money } from '../../platform/values/money.js';
import { fold, quote } from '../../platform/values/text.js';
import { DAY_MS } from '../../platform/values/time.js';
import type { ImportRun } from '../layout.js';
import type { Row } from '../reading/row.js';
import type { Sheet } from '../reading/sheet.js';
import { instantOf, readTimeZone, type FileDateTime } from '../reading/times.js';
import { findOrCreateItem, findMatchingItems } from '../records/items.js';
import { readExportKey, readReference, type RecordReference } from '../records/references.js';
import { identitiesOf, type RecordsIdentity } from './identity.js';
import { NO_MONEY, priceOfQuantity } from './money.js';
import type { FileSale } from './staging.js';
import type { SaleRules, SaleValues } from './values.js';

const MAX_CACHE_SIZE = 50_000;

/** The cells that decide which records a row is of. */
const REFERENCE_FIELDS = [
  ...['vendor', 'item', 'event', 'market'].flatMap((field) => [
    field,
    `${field} id`,
    `${field} key`,
  ]),
  'location',
  'brand',
  'truck',
  'sku',
  'event date',
  'time zone',
];

interface SaleRecords extends Pick<FileSale, 'vendorId' | 'eventId' | 'marketId'> {
  readonly zone: string;
  readonly item?: Item;
  /** Their part of a row's identity. The item is as it was written, in case it is renamed. */
  readonly identity: RecordsIdentity;
}

/** Reads rows that name their vendor and item. Most name the same as an earlier one, and are quick. */
export class SaleReader {
  private readonly cache = new Map<string, SaleRecords>();
  private readonly fieldsBySheet = new Map<Sheet, string[]>();

  constructor(
    private readonly run: ImportRun,
    private readonly rules: SaleRules,
  ) {}

  /** `entries` are all of one item. */
  read(row: Row, entries: readonly SaleValues[]): FileSale[] | Promise<FileSale[]> {
    const [values] = entries;
    if (!values) return [];
    const dateTime = row.dateTime('date', 'time');
    const { size, price } = values.item;
    let cacheKey = JSON.stringify([size, price, values.name === null || values.name]);
    for (const field of this.referenceFieldsOf(row.sheet))
      if (field !== 'item' || values.name === undefined)
        cacheKey += `\0${field} ${row.text(field)}`;
    if (row.text('event') !== '' && row.text('event date') === '') cacheKey += dateTime.date;

    const salesOf = (found: SaleRecords) =>
      entries.map((each) => saleOf(row, each, dateTime, found));
    const saleRecords = this.cache.get(cacheKey);
    if (saleRecords) return salesOf(saleRecords);
    return this.findRecords(row, values, dateTime).then((found) => {
      if (this.cache.size === MAX_CACHE_SIZE) this.cache.clear();
      this.cache.set(cacheKey, found);
      return salesOf(found);
    });
  }

  private referenceFieldsOf(sheet: Sheet): string[] {
    return this.fieldsBySheet.getOrInsertComputed(sheet, () =>
      REFERENCE_FIELDS.filter((each) => sheet.has(each)),
    );
  }

  private async findRecords(
    row: Row,
    values: SaleValues,
    { date }: FileDateTime,
  ): Promise<SaleRecords> {
    const { context, options, records } = this.run;
    const { price, ...labels } = values.item;
    const details = { ...checkItem({ ...labels, sku: row.code('sku') }), price };
    const itemReference = readItemReference(row, values);
    const eventReference = readReference(row, 'event');
    const marketReference = readReference(row, 'market');
    const isExported = readExportKey(row, 'marketday key') !== undefined;
    if (!itemReference && !isExported && values.name !== null) throw badInput('item', 'is empty');
    const eventDate = row.optional('event date')?.date('event date') ?? date;
    const statedZone =
      options.timeZone ??
      (row.optional('time zone') && readTimeZone('time zone', row.text('time zone')));

    const vendor = await this.findVendor(row);
    if (!vendor && !isExported)
      throw badInput(
        'vendor',
        row.sheet.has('vendor') ? 'is empty' : 'is not named: give --vendor NAME',
      );
    const vendorId = vendor?.id ?? null;
    const market = marketReference && (await records.market(marketReference));
    const event =
      eventReference &&
      (await records.event(eventReference, eventDate, market?.archived ? undefined : market?.id));
    if (event) await assertCallerAttended(context, event, 'event');

    let item: Item | undefined;
    if (itemReference) {
      const matching = await findMatchingItems(this.run, vendorId, itemReference.name, details);
      const best = matching.find((each) => hasPrice(each, price)) ?? matching[0];
      const candidates = itemReference.key || itemReference.fileId ? matching : best ? [best] : [];
      const search = { vendorId, ownerId: vendorId, details, candidates };
      item = await findOrCreateItem(this.run, itemReference, search);
    }

    const home = market ?? (await records.indexOf(markets)).get(vendor?.marketId);
    const written = itemReference && (fold(itemReference.name) || itemReference.fileId);
    const size = this.rules.identifiesByVariant ? details.size : null;
    const vendorIds = [vendorId, ...(await records.vendorIdsMergedInto(vendorId))];
    return {
      vendorId,
      item,
      eventId: event?.id,
      marketId: market?.id,
      zone: statedZone ?? (event ?? home ?? context.installation).timeZone,
      identity: {
        vendorIds,
        texts: vendorIds.map((id) =>
          JSON.stringify([id, event?.id, written, details.sku, size, null]),
        ),
      },
    };
  }

  /** The row's or the flag's, else its truck's owner, else the till's location. */
  private async findVendor(row: Row): Promise<Vendor | null> {
    const { records } = this.run;
    const vendor = await records.vendor(readReference(row, 'vendor'), true);
    const truck = readReference(row, 'truck');
    const location = readReference(row, 'location') ?? readReference(row, 'brand');
    if (vendor) return vendor;
    const isTruck = truck && (await records.indexOf(foodTrucks)).named(truck.name).length > 0;
    if (isTruck) return records.ownerOf(await records.truck(truck, null));
    return records.vendor(truck ?? location, true);
  }
}

function readItemReference(row: Row, { name }: SaleValues): RecordReference | null {
  if (name === undefined) return readReference(row, 'item');
  return name === null ? null : { field: 'item', origin: row.origin, name };
}

function saleOf(
  row: Row,
  values: SaleValues,
  dateTime: FileDateTime,
  saleRecords: SaleRecords,
): FileSale {
  const { kind, sign, quantity, tender, soldOut, weight } = values;
  const { vendorId, item, eventId, marketId, zone } = saleRecords;
  const key = readExportKey(row, 'marketday key');
  const [identity = '', ...formerIdentities] = identitiesOf(
    row,
    saleRecords.identity,
    dateTime,
    values.identity,
  );
  const price = item?.shelfPrice;
  const money = values.money ?? {
    ...NO_MONEY,
    revenue: price ? priceOfQuantity(price, weight ?? quantity).minorUnits : 0n,
  };
  const noPrice =
    values.money || price
      ? undefined
      : `the file has no amounts, and ${quote(item?.name ?? 'this row')} has no price: price the item first, or name a column with --map amount=COLUMN`;
  const otherTenders = Object.entries(values.otherTenders ?? {}).map(
    ([other, amount]) => [other, String(sign * amount)] as const,
  );
  return {
    line: row.line.number,
    identity,
    formerIdentities,
    kind,
    amount: new Money(sign * money.revenue),
    quantity,
    instant: instantOf(dateTime, zone),
    date: dateTime.date,
    hasTime: dateTime.wall % DAY_MS !== 0,
    tender,
    soldOut,
    vendorId,
    itemId: item?.id ?? null,
    eventId,
    marketId,
    fileId: key?.id,
    exportedAt: key?.createdAt,
    details: {
      discount: sign * money.discount,
      tax: sign * money.tax,
      taxPercent: money.taxPercent,
      taxIncluded: money.taxIncluded,
      tip: sign * money.tip,
      weight,
      unit:
        weight === undefined
          ? undefined
          : (values.item.unit ?? (item?.unit === Unit.EACH ? undefined : item?.unit)),
      otherTenders: otherTenders.length > 0 ? Object.fromEntries(otherTenders) : undefined,
    },
    isLeftOut: values.isLeftOut,
    isUnpriced: !values.money,
    deferredError: values.question ?? noPrice,
    warning: values.money
      ? undefined
      : "The file has no amounts, so a row counts at its item's price",
  };
}
