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
import { RecordIndex, type NamedRecord } from './record-index.js';
import type { RecordReference } from './references.js';

/** An item is known within its vendor's catalog, by its SKU before its name. */
export function lookupKeysOfItem({ vendorId, sku, name = '' }: Partial<Item>): string[] {
  const owner = vendorId ?? '';
  return [...(sku ? [`${owner} sku ${sku}`] : []), `${owner} name ${fold(name)}`];
}

function namesakeAlias({ id }: FoodTruck): string {
  return `namesake ${id}`;
}

/** Finds or creates the records that one import's rows name. Each table is read when it is first needed. */
export class RecordFinder {
  private readonly indexes = new Map<unknown, RecordIndex<NamedRecord>>();

  constructor(private readonly run: ImportScope) {}

  async indexOf<Row extends NamedRecord>(table: Table<Row>): Promise<RecordIndex<Row>> {
    let index = this.indexes.get(table) as RecordIndex<Row> | undefined;
    if (index) return index;
    // The ids that a dry run draws then roll back with it.
    if (this.run.report.dryRun) await reserveIds(this.run.context.db, table);
    const labelsOf = (table as unknown) === items ? lookupKeysOfItem : undefined;
    index = await RecordIndex.open<Row>(this.run, table, labelsOf);
    this.indexes.set(table, index as unknown as RecordIndex<NamedRecord>);
    return index;
  }

  async save(): Promise<void> {
    for (const index of this.indexes.values()) await index.save();
  }

  createdIdsOf<Row extends NamedRecord>(table: Table<Row>): readonly string[] {
    return this.indexes.get(table)?.createdIds ?? [];
  }

  async market(reference: RecordReference): Promise<Market> {
    const index = await this.indexOf(markets);
    return index.find(reference, {
      lookupKey: fold(reference.name),
      candidates: index.named(reference.name),
      create: () =>
        this.createIfAdmin(reference, () =>
          createMarket(this.run.context, { name: reference.name }),
        ),
    });
  }

  /** The row's own, else the one of --vendor, else the caller's. A manager has no other. */
  async vendor(inRow: RecordReference | null, acceptsArchived?: true): Promise<Vendor | null> {
    const { context, options } = this.run;
    const index = await this.indexOf(vendors);
    const own = index.get(context.caller.vendorId);
    const find = async (reference: RecordReference): Promise<Vendor> => {
      const byId = index.get(/^#(\d+)$/.exec(reference.name)?.[1]);
      const named = index
        .named(reference.name)
        .filter((each) => !own || index.survivorOf(each) === own);
      const vendor = await index.find(reference, {
        lookupKey: fold(reference.name),
        candidates: byId && named.length === 0 ? [byId] : named,
        acceptsArchived,
        create: () => {
          if (own)
            throw new MarketError(
              'FORBIDDEN',
              `vendor ${quote(reference.name)} is not yours`,
              'vendor',
            );
          return createVendor(context, { name: reference.name });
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
  async event(reference: RecordReference, startDate: string, marketId?: string): Promise<Event> {
    const index = await this.indexOf(events);
    const input = { name: reference.name, startDate, marketId };
    return index.find(reference, {
      lookupKey: `${startDate} ${fold(reference.name)}`,
      candidates: index.named(reference.name).filter((event) => event.startDate === startDate),
      create: () =>
        this.createIfAdmin(
          reference,
          () => createEvent(this.run.context, input),
          ` on ${startDate}`,
        ),
    });
  }

  /** Of several with the name, one that is `attending` wins. */
  async truck(
    reference: RecordReference,
    vendor: Vendor | null,
    attending?: ReadonlySet<string>,
  ): Promise<FoodTruck> {
    const { context } = this.run;
    const index = await this.indexOf(foodTrucks);
    const named = index.named(reference.name);
    const owned = named.filter(({ vendorId }) => !vendor || vendorId === vendor.id);
    const here = owned.filter(({ id }) => attending?.has(id));
    const lookupKeyUnder = (vendorId = ''): string => `${vendorId} ${fold(reference.name)}`;
    const formerIds = await this.vendorIdsMergedInto(vendor?.id ?? null);
    const truck = await index.find(reference, {
      lookupKey: lookupKeyUnder(vendor?.id),
      formerLookupKeys: formerIds.map((id) => lookupKeyUnder(id)),
      candidates: here.length > 0 ? here : owned,
      create: async () => {
        // It is likelier a rival's row in a shared sheet than a new truck with a rival's name.
        if (named[0]) assertOwned(context, foodTrucks, named[0], 'truck');
        const owners = await this.indexOf(vendors);
        const [namesake, another] = vendor
          ? []
          : owners.named(reference.name).map((each) => owners.survivorOf(each));
        const owner = vendor ?? (another && another !== namesake ? undefined : namesake);
        const made = await createFoodTruck(context, { name: reference.name, vendorId: owner?.id });
        if (owner && !vendor) index.addAlias(namesakeAlias(made), made);
        if (!owner) {
          this.run.report.count('vendors', 'created');
          owners.add({
            ...made,
            id: made.vendorId,
            employeeCount: null,
            priceLevel: null,
            marketId: null,
            mergedIntoId: null,
          });
        }
        return made;
      },
    });
    assertOwned(context, foodTrucks, truck, 'truck');
    return truck;
  }

  /** A sheet made it, and gave it to the vendor that had its name. */
  async isNamesake(truck: FoodTruck): Promise<boolean> {
    return (await this.indexOf(foodTrucks)).withAlias(namesakeAlias(truck)) !== undefined;
  }

  /** The vendors that were merged into this one. Earlier imports knew its rows by their ids. */
  async vendorIdsMergedInto(vendorId: string | null): Promise<readonly string[]> {
    return vendorId === null ? [] : (await this.indexOf(vendors)).idsMergedInto(vendorId);
  }

  async ownerOf({ vendorId }: FoodTruck): Promise<Vendor> {
    return nonNull((await this.indexOf(vendors)).get(vendorId));
  }

  private createIfAdmin<Row>(
    { field, name }: RecordReference,
    create: () => Promise<Row>,
    when = '',
  ): Promise<Row> {
    if (isAdmin(this.run.context.caller)) return create();
    const message = `there is no ${field} ${quote(name)}${when}, and only an admin can create one`;
    throw new MarketError('FORBIDDEN', message, field);
  }
}
