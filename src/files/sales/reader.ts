import { checkItem, hasPrice } from '../../domains/catalog/index.js';
import { assertCallerAttended } from '../../domains/events/index.js';
import { foodTrucks } from '../../domains/inventory/index.js';
import { markets, type Vendor } from '../../domains/markets/index.js';
import type { SaleKind, Tender } from '../../domains/sales/index.js';
import { badInput } from '../../platform/errors.js';
import type { Money } from '../../platform/values/money.js';
import { fold } from '../../platform/values/text.js';
import type { ImportRun } from '../layout.js';
import type { Row } from '../reading/row.js';
import { instantOf, zoneCalled, type Moment } from '../reading/times.js';
import { findItem, itemsLike, type ItemDetails } from '../records/items.js';
import { keyIn, mentionIn } from '../records/keys.js';
import type { FileSale } from './staging.js';

const MOST_REMEMBERED = 50_000;

/** The cells that decide which records a row is of. */
const NAMING_FIELDS = [
  ...['vendor', 'item', 'event', 'market'].flatMap((field) => [
    field,
    `${field} id`,
    `${field} key`,
  ]),
  'location',
  'truck',
  'sku',
  'event date',
  'time zone',
];

/** What a layout makes of a row's figures. */
export interface Figures {
  readonly kind: SaleKind;
  readonly quantity: number;
  readonly amount: Money;
  readonly tender: Tender;
  /** Its price, if the row states one, is the price of an item that has to be created. */
  readonly item: ItemDetails;
}

interface Parties extends Pick<FileSale, 'vendorId' | 'itemId' | 'eventId' | 'marketId'> {
  readonly zone: string;
  /** Their part of a row's identity. The item is as it was written, in case it is renamed. */
  readonly identity: string;
}

/** Reads rows that name their vendor and item. Most name the same as an earlier one, and are quick. */
export class SaleReader {
  private readonly known = new Map<string, Parties>();

  constructor(private readonly run: ImportRun) {}

  read(row: Row, figures: Figures): FileSale | Promise<FileSale> {
    const moment = row.moment('date', 'time');
    const { size, color, price } = figures.item;
    let naming = JSON.stringify([size, color, price]);
    for (const field of NAMING_FIELDS)
      if (row.sheet.has(field)) naming += `\0${field} ${row.text(field)}`;
    if (row.text('event') !== '' && row.text('event date') === '') naming += moment.date;

    const parties = this.known.get(naming);
    if (parties) return saleOf(row, figures, moment, parties);
    return this.findParties(row, figures, moment).then((found) => {
      if (this.known.size === MOST_REMEMBERED) this.known.clear();
      this.known.set(naming, found);
      return saleOf(row, figures, moment, found);
    });
  }

  private async findParties(row: Row, figures: Figures, { date }: Moment): Promise<Parties> {
    const { context, options, records } = this.run;
    const { price, ...labels } = figures.item;
    const details = { ...checkItem({ ...labels, sku: row.code('sku') }), price };
    const itemMention = mentionIn(row, 'item');
    const eventMention = mentionIn(row, 'event');
    const marketMention = mentionIn(row, 'market');
    const isExported = keyIn(row, 'marketday key') !== undefined;
    if (!itemMention && !isExported) throw badInput('item', 'is empty');
    const eventDate = row.optional('event date')?.date('event date') ?? date;
    const stated =
      options.timeZone ??
      (row.optional('time zone') && zoneCalled('time zone', row.text('time zone')));

    const vendor = await this.findVendor(row);
    if (!vendor && !isExported)
      throw badInput(
        'vendor',
        row.sheet.has('vendor') ? 'is empty' : 'is not named: give --vendor NAME',
      );
    const vendorId = vendor?.id ?? null;
    const market = marketMention && (await records.market(marketMention));
    const event =
      eventMention &&
      (await records.event(eventMention, eventDate, market?.archived ? undefined : market?.id));
    if (event) await assertCallerAttended(context, event, 'event');

    let itemId = null;
    if (itemMention) {
      const alike = await itemsLike(this.run, vendorId, itemMention.name, details);
      const best = alike.find((item) => hasPrice(item, price)) ?? alike[0];
      const candidates = itemMention.key || itemMention.fileId ? alike : best ? [best] : [];
      itemId = (
        await findItem(this.run, itemMention, { vendorId, ownerId: vendorId, details, candidates })
      ).id;
    }

    const home = market ?? (await records.of(markets)).get(vendor?.marketId);
    const written = itemMention && (fold(itemMention.name) || itemMention.fileId);
    return {
      vendorId,
      itemId,
      eventId: event?.id,
      marketId: market?.id,
      zone: stated ?? (event ?? home ?? context.installation).timeZone,
      identity: JSON.stringify([
        vendorId,
        event?.id,
        written,
        details.sku,
        details.size,
        details.color,
      ]),
    };
  }

  /** The row's or the flag's, else its truck's owner, else the till's location. */
  private async findVendor(row: Row): Promise<Vendor | null> {
    const { records } = this.run;
    const vendor = await records.vendor(mentionIn(row, 'vendor'), true);
    const truck = mentionIn(row, 'truck');
    const location = mentionIn(row, 'location');
    if (vendor) return vendor;
    const isTruck = truck && (await records.of(foodTrucks)).named(truck.name).length > 0;
    if (isTruck) return records.ownerOf(await records.truck(truck, null));
    return records.vendor(truck ?? location, true);
  }
}

function saleOf(row: Row, figures: Figures, moment: Moment, parties: Parties): FileSale {
  const { kind, quantity, amount, tender } = figures;
  const { vendorId, itemId, eventId, marketId, zone } = parties;
  const key = keyIn(row, 'marketday key');
  return {
    line: row.line.number,
    identity: key
      ? `${key.text} ${vendorId ?? ''}`
      : `${parties.identity} ${moment.date} ${moment.wall} ${quantity} ${amount.minorUnits} ${row.text('transaction')}`,
    kind,
    amount,
    quantity,
    instant: instantOf(moment, zone),
    date: moment.date,
    tender,
    vendorId,
    itemId,
    eventId,
    marketId,
    fileId: key?.id,
    exportedAt: key?.madeAt,
  };
}
