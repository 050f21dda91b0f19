import sql from 'sql-template-tag';
import { z } from 'zod';
import { isAdmin, managedVendorId } from '../../platform/access/caller.js';
import { transaction, type Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import type { Money } from '../../platform/values/money.js';
import {
  assertOwned,
  byId,
  byNumber,
  byIndexedText,
  byText,
  byTimestamps,
  createRecord,
  filterToSql,
  pageOf,
  requireReference,
  updateRecord,
  type Page,
  type PageArgs,
  deleteRecord,
  lockOwned,
} from '../../platform/records/index.js';
import { quote } from '../../platform/values/text.js';
import { name, optionalText, price, validate } from '../../platform/values/validation.js';
import { chooseVendor } from '../markets/index.js';
import { items, Unit, type Item } from './item.entity.js';
import type { CreateItemInput, ItemFilter, UpdateItemInput } from './item.inputs.js';
import { discountFor } from './item.discount.js';
import { assertCanHaveVariant } from './item.variants.js';

const label = optionalText(200);
const itemRules = z
  .object({
    name,
    price,
    wholesalePrice: price.nullish(),
    description: optionalText(20_000),
    category: label,
    sku: label,
    barcode: label,
    size: label,
    color: label,
    unit: z.enum(Unit),
  })
  .partial();

export function listItems(
  context: Context,
  page: PageArgs,
  filter?: ItemFilter | null,
): Promise<Page<Item>> {
  const { caller } = context;
  const where = filterToSql(filter, {
    ...byTimestamps,
    name: byIndexedText('name'),
    description: byIndexedText('description'),
    category: byIndexedText('category'),
    sku: byIndexedText('sku'),
    barcode: byIndexedText('barcode'),
    size: byText('size'),
    color: byText('color'),
    price: byNumber('price'),
    shelfPrice: byNumber('shelf_price'),
    wholesalePrice: (range, field) =>
      sql`${byNumber('wholesale_price')(range, field)} AND (${isAdmin(caller)} OR vendor_id = ${managedVendorId(caller)})`,
    vendorId: byId('vendor_id'),
    parentId: byId('parent_id'),
  });
  return pageOf(context, items, page, { where });
}

export function checkItem(input: UpdateItemInput): Partial<Item> {
  return validate(itemRules, input);
}

/** Only an import leaves the price out. */
export function createItem(
  outer: Context,
  input: Omit<CreateItemInput, 'price'> & { price?: Money },
): Promise<Item> {
  const values = checkItem({ ...input, unit: input.unit ?? undefined });
  return transaction(outer, async (context) => {
    const parent = await requireReference(context, items, input, 'parentId');
    const vendorId = await chooseVendor(context, input.vendorId ?? parent?.vendorId);
    if (parent) {
      assertOwned(context, items, parent, 'parentId');
      assertCanHaveVariant(parent, vendorId, { parent: 'parentId', vendor: 'vendorId' });
    }
    return createRecord(context, items, { ...values, vendorId, parentId: parent?.id });
  });
}

export function updateItem(outer: Context, id: string, input: UpdateItemInput): Promise<Item> {
  const changes = checkItem(input);
  validate(price.nullish(), input.shelfPrice, 'shelfPrice');
  return updateRecord(outer, items, id, async (item, context) => {
    if (changes.unit && changes.unit !== Unit.EACH) await assertOutOfStock(context, [id]);
    return { ...changes, ...discountFor(changes.price ?? item.price, input) };
  });
}

/** For items that are about to be sold by weight, and so to have no stock. The caller has locked them. */
export async function assertOutOfStock({ db }: Context, ids: readonly string[]): Promise<void> {
  const [stocked] = await db.rows<{ name: string }>(sql`
    SELECT name FROM items WHERE id = ANY(${ids})
      AND EXISTS (SELECT FROM stock_levels WHERE item_id = items.id AND quantity > 0) LIMIT 1`);
  if (!stocked) return;
  const message = `${quote(stocked.name)} cannot be sold by weight while a truck has it in stock: count it down to zero first`;
  throw new MarketError('CONFLICT', message, 'unit');
}

/** Deleting an item takes it off every truck, so its vendor may not while a rival has some. */
export function deleteItem(outer: Context, id: string): Promise<string> {
  return transaction(outer, async (context) => {
    await lockOwned(context, items, id);
    const rivals = await context.db.rows(sql`
      SELECT FROM stock_levels JOIN food_trucks ON food_trucks.id = food_truck_id
      WHERE item_id IN (SELECT id FROM items WHERE ${id} IN (id, parent_id) AND NOT archived)
        AND quantity > 0 AND NOT archived AND vendor_id <> ${context.caller.vendorId}`);
    if (rivals.length > 0) {
      throw new MarketError(
        'CONFLICT',
        'Another vendor has this item in stock: only an admin can delete it',
        'id',
      );
    }
    return deleteRecord(context, items, id);
  });
}
