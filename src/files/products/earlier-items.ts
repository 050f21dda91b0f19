// An item never gets another parent or vendor. So a row whose item was made in another shape, by a
// plain list of items or by a file of sales, would become a second item. This finds the first.
import sql from 'sql-template-tag';
import { items, type Item } from '../../domains/catalog/index.js';
import { isAdmin } from '../../platform/access/caller.js';
import { fold } from '../../platform/values/text.js';
import type { ImportRun } from '../layout.js';
import { lookupKeysOfItem } from '../records/record-finder.js';
import type { RecordIndex } from '../records/record-index.js';
import type { Listing } from './reader.js';
import type { ProductSystem } from './system.js';

/** The listings whose item is there already, but not in the shape that the file describes. */
export async function findEarlierItems(
  run: ImportRun,
  system: ProductSystem,
  listings: readonly Listing[],
): Promise<Map<Listing, Item>> {
  if (!system.passedForItems) return new Map();
  const { context, options, records } = run;
  const parents = await context.db.rows<{ id: string }>(
    sql`SELECT DISTINCT parent_id AS id FROM items WHERE parent_id IS NOT NULL`,
  );
  const parentIds = new Set(parents.map(({ id }) => id));
  const pairing = new Pairing(await records.indexOf(items), parentIds, system.plainVariant);
  pairing.pairOwn(listings);

  // The items layout passed over the seller's column, and put every row into the shared catalog.
  const mayBeShared =
    system.fields.seller !== undefined && options.vendor === undefined && isAdmin(context.caller);
  if (mayBeShared && pairing.pairs.size === 0) {
    pairing.pairShared(listings);
    // One vendor's carrots at the shared catalog's price prove nothing. A whole file's do.
    return pairing.pairs.size === listings.length ? pairing.pairs : new Map();
  }
  return new Map([...pairing.pairs].filter(([listing, item]) => !hasShapeOf(listing, item)));
}

/** Pairs each listing with one item at most, the surest way first. A parent is no listing's item. */
class Pairing {
  readonly pairs = new Map<Listing, Item>();
  private readonly taken = new Set<Item>();

  constructor(
    private readonly index: RecordIndex<Item>,
    private readonly parentIds: ReadonlySet<string>,
    private readonly plainVariant = '',
  ) {}

  pairOwn(listings: readonly Listing[]): void {
    this.pair(listings, ({ draft: { values } }) => (values.sku ? this.free(values) : []));
    const alike = (listing: Listing) => this.alike(listing, listing.draft.values.vendorId);
    this.pair(listings, (listing) => alike(listing).filter((item) => hasShapeOf(listing, item)));
    this.pair(listings, alike);

    const left = listings.filter((listing) => listing.isVariant && !this.pairs.has(listing));
    for (const namesakes of Map.groupBy(left, ({ product }) => product).values())
      this.pairUnlabelled(namesakes);
  }

  pairShared(listings: readonly Listing[]): void {
    this.pair(listings, (listing) =>
      [...this.alike(listing, null), ...this.unlabelled(listing, null)].filter((item) =>
        hasPriceOf(listing, item),
      ),
    );
  }

  /** Variants that lost their sizes differ in price, or else in nothing but their order. */
  private pairUnlabelled(variants: readonly Listing[]): void {
    const candidates = (listing: Listing) =>
      this.unlabelled(listing, listing.draft.values.vendorId);
    const [first] = variants;
    // One item with the product's name is the product itself, and becomes the parent.
    if (!first || candidates(first).length < 2) return;
    this.pair(variants, (listing) =>
      candidates(listing).filter((item) => hasPriceOf(listing, item)),
    );
    const left = variants.filter((listing) => !this.pairs.has(listing));
    if (left.length === candidates(first).length) this.pair(left, candidates);
  }

  private pair(listings: readonly Listing[], candidatesOf: (listing: Listing) => Item[]): void {
    for (const listing of listings) {
      const [item] = this.pairs.has(listing) ? [] : candidatesOf(listing);
      if (!item) continue;
      this.pairs.set(listing, item);
      this.taken.add(item);
    }
  }

  private alike({ draft: { values } }: Listing, vendorId?: string | null): Item[] {
    const label = (text?: string | null) =>
      fold(text ?? '') === fold(this.plainVariant) ? '' : fold(text ?? '');
    return this.free({ vendorId, name: values.name }).filter(
      ({ sku, size, color }) =>
        !(sku && values.sku && sku !== values.sku) &&
        label(size) === label(values.size) &&
        label(color) === label(values.color),
    );
  }

  private unlabelled({ product, draft }: Listing, vendorId?: string | null): Item[] {
    return this.free({ vendorId, name: product.draft.values.name }).filter(
      ({ parentId, sku, size, color }) =>
        !parentId && !size && !color && (!sku || sku === draft.values.sku),
    );
  }

  /** By SKU if `values` has one, else by name. */
  private free(values: Partial<Item>): Item[] {
    const [lookupKey = ''] = lookupKeysOfItem(values);
    return this.index
      .withLookupKey(lookupKey)
      .filter((item) => !this.taken.has(item) && !this.parentIds.has(item.id));
  }
}

function hasShapeOf({ isVariant }: Listing, { parentId }: Item): boolean {
  return isVariant === (parentId !== null);
}

function hasPriceOf({ draft }: Listing, { price }: Item): boolean {
  return price?.minorUnits === draft.values.price?.minorUnits;
}
