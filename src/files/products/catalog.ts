// A product with no variants is one item. Any other is a parent, with an item for each variant.
import type { Item } from '../../domains/catalog/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { quote } from '../../platform/values/text.js';
import type { ImportRun } from '../layout.js';
import { importItems } from '../records/items.js';
import type { Draft } from '../records/matching.js';
import type { Listing } from './reader.js';
import type { ProductSystem } from './system.js';

/** Returns each listing's item. Those of `earlier` keep their parents and vendors. */
export async function mergeListings(
  run: ImportRun,
  { joinsNamesakes = false }: ProductSystem,
  listings: readonly Listing[],
  earlier: ReadonlyMap<Listing, Item>,
): Promise<Map<Listing, Item>> {
  const variants = listings.filter((listing) => listing.isVariant && !earlier.has(listing));
  const families = [...Map.groupBy(variants, ({ product }) => product).values()];
  // A record matches one draft of a merge, so those that go with the parents are never taken for one.
  const goesWithParents = (listing: Listing): boolean =>
    earlier.has(listing) || !(listing.isVariant || joinsNamesakes);
  const first = listings.filter(goesWithParents);
  const second = listings.filter((listing) => !goesWithParents(listing));

  const firstItems = await importItems(run, [
    ...families.map(parentOf),
    ...first.map((listing) => {
      const item = earlier.get(listing);
      return item ? pinTo(run, listing, item) : listing.draft;
    }),
  ]);
  const parents = firstItems.splice(0, families.length);
  const parentIds = new Map(
    families.flatMap((family, index) => family.map((each) => [each, nonNull(parents[index]).id])),
  );
  const secondItems = await importItems(
    run,
    second.map((listing) => ({
      ...listing.draft,
      values: { ...listing.draft.values, parentId: parentIds.get(listing) ?? null },
    })),
  );
  const items = [...firstItems, ...secondItems];
  return new Map([...first, ...second].map((listing, index) => [listing, nonNull(items[index])]));
}

/** It has the price of its first variant that has one. */
function parentOf(family: readonly Listing[]): Draft<Item> {
  const { draft } = nonNull(family[0]).product;
  const { price, unit } = family.find((each) => each.draft.values.price)?.draft.values ?? {};
  return { ...draft, values: { ...draft.values, ...(price && { price }), ...(unit && { unit }) } };
}

/** A draft that matches this item and no other. */
function pinTo({ report }: ImportRun, { draft }: Listing, item: Item): Draft<Item> {
  const { id, name, vendorId, parentId } = item;
  if (parentId === null) {
    report.warn(
      'A row was already an item, which cannot get a parent or another vendor: to have those, delete it and import again',
      `${draft.origin}: ${quote(name)}`,
    );
  }
  const createdAt = item.createdAt.getTime();
  return {
    origin: draft.origin,
    key: { text: `${id}@${createdAt}`, id, createdAt },
    values: { ...draft.values, vendorId, parentId },
  };
}
