// Shopify's product export: a row for each variant, of which the first also describes the product.
import sql from 'sql-template-tag';
import { checkItem, type Item } from '../../domains/catalog/index.js';
import { foodTrucks } from '../../domains/inventory/index.js';
import type { Vendor } from '../../domains/markets/index.js';
import { groupBy, nonNull } from '../../platform/values/collections.js';
import { badInput } from '../../platform/errors.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import { listRecords } from '../../platform/records/index.js';
import { fold, quote } from '../../platform/values/text.js';
import { MAX_INT } from '../../platform/values/validation.js';
import { readRows, type ImportRun, type Layout } from '../layout.js';
import type { Row } from '../reading/row.js';
import type { Sheet } from '../reading/sheet.js';
import { mergeItems } from '../records/items.js';
import type { Draft } from '../records/merge.js';
import { importDeliveries, type Delivery } from '../stock/deliveries.js';

const OPTIONS = ['option1', 'option2', 'option3'];

export const shopifyLayout: Layout = {
  name: 'shopify',
  flags: ['vendor', 'truck'],
  identifyingFields: ['handle'],
  columns: { handle: ['url handle'], title: [], price: ['variant price'] },
  optionalColumns: {
    description: ['body (html)'],
    vendor: [],
    type: [],
    ...Object.fromEntries(
      OPTIONS.flatMap((option) => [
        [`${option} name`, []],
        [`${option} value`, []],
      ]),
    ),
    sku: ['variant sku'],
    barcode: ['variant barcode'],
    quantity: ['variant inventory qty', 'inventory quantity'],
    cost: ['cost per item'],
  },
  amounts: ['price', 'cost'],
  async load(run, sheets) {
    for (const sheet of sheets) await load(run, sheet);
  },
};

interface Product {
  readonly handle: string;
  readonly vendor: Vendor;
  readonly optionNames: string[];
  readonly draft: Draft<Item>;
}

interface Variant {
  readonly product: Product;
  readonly options: string[];
  readonly draft: Draft<Item>;
  readonly quantity: number | null;
}

async function load(run: ImportRun, sheet: Sheet): Promise<void> {
  const { convert } = await import('html-to-text');
  const selectors = [
    { selector: 'img', format: 'skip' },
    { selector: 'a', options: { ignoreHref: true } },
  ];
  const toText = (html: string): string =>
    convert(html, { wordwrap: false, selectors, limits: { maxDepth: 100 } });

  const products = new Map<string, Product>();
  const variants = await readRows(run, sheet, async (row) => {
    const handle = row.text('handle');
    if (handle === '') throw badInput('handle', 'is empty');
    const product = products.get(handle) ?? (await readProduct(run, row, toText));
    products.set(handle, product);
    return readVariant(run, row, product);
  });

  // A product with no options is one item. Any other is a parent, with an item for each variant.
  const variantsByProduct = [
    ...groupBy(
      variants.filter(({ options }) => options.length > 0),
      ({ product }) => product,
    ),
  ];
  const parents = await mergeItems(
    run,
    variantsByProduct.map(([{ draft }, [first]]) => ({
      ...draft,
      values: { ...draft.values, price: first?.draft.values.price },
    })),
  );
  const parentIds = new Map(
    variantsByProduct.map(([product], index) => [product, nonNull(parents[index]).id]),
  );
  const items = await mergeItems(
    run,
    variants.map(({ product, draft }) => ({
      ...draft,
      values: { ...draft.values, parentId: parentIds.get(product) ?? null },
    })),
  );
  await stockVariants(run, variants, items);
}

async function readProduct(
  run: ImportRun,
  row: Row,
  toText: (html: string) => string,
): Promise<Product> {
  const values = checkItem({
    name: row.name('title'),
    description: row.sheet.has('description') ? toText(row.text('description')) : undefined,
    category: row.sheet.has('type') ? row.text('type') : undefined,
  });
  // Shopify's vendor is a brand, which need not be who sells it.
  const vendor =
    (await run.records.vendor(null)) ??
    nonNull(
      await run.records.vendor({ field: 'vendor', origin: row.origin, name: readVendorName(row) }),
    );
  return {
    handle: row.text('handle'),
    vendor,
    optionNames: OPTIONS.map((option) => row.text(`${option} name`)),
    draft: { origin: row.origin, values: { ...values, vendorId: vendor.id, parentId: null } },
  };
}

function readVendorName(row: Row): string {
  if (row.text('vendor') === '') throw badInput('vendor', 'is empty: give --vendor NAME');
  return row.name('vendor');
}

/** Null for a row that only adds an image. */
function readVariant({ report }: ImportRun, row: Row, product: Product): Variant | null {
  const chosen = OPTIONS.map((option) => row.text(`${option} value`));
  if (![...chosen, row.text('price'), row.text('sku'), row.text('title')].some(Boolean))
    return null;

  const options = chosen.filter((value) => value !== '' && value !== 'Default Title');
  const optionNamed = (name: RegExp) =>
    chosen[product.optionNames.findIndex((each) => name.test(each))] ?? null;
  const size = optionNamed(/^size$/i);
  const color = optionNamed(/^colou?r$/i);
  const others = options.filter((value) => value !== size && value !== color);
  const { name = '', ...inherited } = product.draft.values;
  const values = checkItem({
    name: others.length > 0 ? `${name} (${others.join(', ')})` : name,
    price: row.price('price'),
    wholesalePrice: row.optional('cost')?.price('cost'),
    sku: row.code('sku').replace(/^'/, ''),
    barcode: row.code('barcode').replace(/^'/, ''),
    size,
    color,
  });
  const quantity = row.optional('quantity')?.count('quantity', -MAX_INT) ?? null;
  if (quantity !== null && quantity < 0)
    report.warn('Stock that was below zero was taken as none', `${row.origin}: ${quote(name)}`);
  const given = Object.entries<unknown>({ ...inherited, ...values }).filter(
    ([, value]) => value !== undefined,
  );
  const draft = { origin: row.origin, values: Object.fromEntries(given) };
  return { product, options, draft, quantity: quantity && Math.max(quantity, 0) };
}

/** It goes to the truck of --truck, else the vendor's only one, else a new one with its name. */
async function stockVariants(run: ImportRun, variants: Variant[], items: Item[]): Promise<void> {
  const deliveries: (Delivery & { foodTruckId: string; itemId: string })[] = [];
  const truckOf = new Map<Vendor, { id: string; name: string }>();
  for (const [index, { product, options, quantity, draft }] of variants.entries()) {
    if (quantity === null) continue;
    const { vendor, handle } = product;
    const truck = truckOf.get(vendor) ?? (await findTruck(run, vendor));
    truckOf.set(vendor, truck);
    const item = nonNull(items[index]);
    deliveries.push({
      key: fingerprintOf(['shopify', vendor.id, truck.id, handle, options.map(fold)]),
      origin: draft.origin,
      truck: truck.name,
      item: item.name,
      quantity,
      foodTruckId: truck.id,
      itemId: item.id,
    });
  }
  await importDeliveries(run, deliveries, (delivery) =>
    Promise.resolve({ ...delivery, eventId: null }),
  );
}

async function findTruck(run: ImportRun, vendor: Vendor): Promise<{ id: string; name: string }> {
  const [only, other] = await listRecords(run.context, foodTrucks, sql`vendor_id = ${vendor.id}`);
  const { truck } = run.options;
  if (truck === undefined && other)
    throw badInput(
      'truck',
      `is needed, because ${quote(vendor.name)} has several: give --truck NAME`,
    );
  if (truck === undefined && only) return only;
  const name = truck ?? vendor.name;
  // A truck that is already there may carry another vendor's goods.
  const isKnown =
    truck !== undefined && (await run.records.indexOf(foodTrucks)).named(name).length === 1;
  return run.records.truck({ field: 'truck', origin: '--truck', name }, isKnown ? null : vendor);
}
