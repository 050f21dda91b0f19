import { items, type Item } from '../../domains/catalog/index.js';
import { createEvent, events, type Event } from '../../domains/events/index.js';
import { createFoodTruck, foodTrucks, type FoodTruck } from '../../domains/inventory/index.js';
import {
  createMarket,
  createVendor,
  markets,
  vendors,
  type Market,
  type Vendor,
} from '../../domains/markets/index.js';
import { isAdmin } from '../../platform/access/caller.js';
import { nonNull } from '../../platform/values/collections.js';
import { badInput, MarketError } from '../../platform/errors.js';
import { assertOwned, reserveIds, type Table } from '../../platform/records/index.js';
import { fold, quote } from '../../platform/values/text.js';
import type { ImportScope } from '../scope.js';
import { Directory, type Named } from './directory.js';
import type { Mention } from './keys.js';

/** An item is known within its vendor's catalog, by its SKU before its name. */
export function labelsOfItem({ vendorId, sku, name = '' }: Partial<Item>): string[] {
  const owner = vendorId ?? '';
  return [...(sku ? [`${owner} sku ${sku}`] : []), `${owner} name ${fold(name)}`];
}

/** The records that one import's rows mention. Each kind is read when it is first needed. */
export class Directories {
  private readonly opened = new Map<unknown, Directory<Named>>();

  constructor(private readonly run: ImportScope) {}

  async of<Row extends Named>(table: Table<Row>): Promise<Directory<Row>> {
    let directory = this.opened.get(table) as Directory<Row> | undefined;
    if (directory) return directory;
    // The ids that a dry run draws then roll back with it.
    if (this.run.report.dryRun) await reserveIds(this.run.context.db, table);
    const labelsOf = (table as unknown) === items ? labelsOfItem : undefined;
    directory = await Directory.open<Row>(this.run, table, labelsOf);
    this.opened.set(table, directory as unknown as Directory<Named>);
    return directory;
  }

  async save(): Promise<void> {
    for (const directory of this.opened.values()) await directory.save();
  }

  async market(mention: Mention): Promise<Market> {
    const directory = await this.of(markets);
    return directory.find(mention, {
      label: fold(mention.name),
      candidates: directory.named(mention.name),
      create: () =>
        this.asAdmin(mention, () => createMarket(this.run.context, { name: mention.name })),
    });
  }

  /** The row's own, else the one of --vendor, else the caller's. A manager has no other. */
  async vendor(inRow: Mention | null, acceptsArchived?: true): Promise<Vendor | null> {
    const { context, options } = this.run;
    const directory = await this.of(vendors);
    const own = directory.get(context.caller.vendorId);
    const find = async (mention: Mention): Promise<Vendor> => {
      const byId = directory.get(/^#(\d+)$/.exec(mention.name)?.[1]);
      const named = directory.named(mention.name).filter((each) => !own || each === own);
      const vendor = await directory.find(mention, {
        label: fold(mention.name),
        candidates: byId && named.length === 0 ? [byId] : named,
        acceptsArchived,
        create: () => {
          if (own)
            throw new MarketError(
              'FORBIDDEN',
              `vendor ${quote(mention.name)} is not yours`,
              'vendor',
            );
          return createVendor(context, { name: mention.name });
        },
      });
      assertOwned(context, vendors, vendor, 'vendor');
      return vendor;
    };

    const name = options.vendor;
    const given =
      name === undefined ? null : await find({ field: 'vendor', origin: '--vendor', name });
    const stated = inRow && (await find(inRow));
    if (given && stated && given !== stated)
      throw badInput(
        'vendor',
        `${quote(stated.name)} is not the one that --vendor names: leave the flag out`,
      );
    return stated ?? given ?? own ?? null;
  }

  /** An event is its name and its date. */
  async event(mention: Mention, startDate: string, marketId?: string): Promise<Event> {
    const directory = await this.of(events);
    const input = { name: mention.name, startDate, marketId };
    return directory.find(mention, {
      label: `${startDate} ${fold(mention.name)}`,
      candidates: directory.named(mention.name).filter((event) => event.startDate === startDate),
      create: () =>
        this.asAdmin(mention, () => createEvent(this.run.context, input), ` on ${startDate}`),
    });
  }

  /** Of several with the name, one that is `attending` wins. */
  async truck(
    mention: Mention,
    vendor: Vendor | null,
    attending?: ReadonlySet<string>,
  ): Promise<FoodTruck> {
    const { context } = this.run;
    const directory = await this.of(foodTrucks);
    const named = directory.named(mention.name);
    const owned = named.filter(({ vendorId }) => !vendor || vendorId === vendor.id);
    const here = owned.filter(({ id }) => attending?.has(id));
    const truck = await directory.find(mention, {
      label: `${vendor?.id ?? ''} ${fold(mention.name)}`,
      candidates: here.length > 0 ? here : owned,
      create: async () => {
        // It is likelier a rival's row in a shared sheet than a new truck with a rival's name.
        if (named[0]) assertOwned(context, foodTrucks, named[0], 'truck');
        const owners = await this.of(vendors);
        const made = await createFoodTruck(context, { name: mention.name, vendorId: vendor?.id });
        if (!vendor)
          owners.add({
            ...made,
            id: made.vendorId,
            employeeCount: null,
            priceLevel: null,
            marketId: null,
          });
        return made;
      },
    });
    assertOwned(context, foodTrucks, truck, 'truck');
    return truck;
  }

  async ownerOf({ vendorId }: FoodTruck): Promise<Vendor> {
    return nonNull((await this.of(vendors)).get(vendorId));
  }

  private asAdmin<Row>(
    { field, name }: Mention,
    create: () => Promise<Row>,
    when = '',
  ): Promise<Row> {
    if (isAdmin(this.run.context.caller)) return create();
    const message = `there is no ${field} ${quote(name)}${when}, and only an admin can create one`;
    throw new MarketError('FORBIDDEN', message, field);
  }
}
