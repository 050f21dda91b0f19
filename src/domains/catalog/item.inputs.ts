import { Field, ID, InputType } from 'type-graphql';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { MoneyFilter, Optional, RecordFilter, TextFilter } from '../../platform/records/index.js';
import { Unit } from './item.entity.js';

@InputType()
abstract class ItemDetails {
  @Optional(String, 'What a buyer should know.')
  description?: string | null;

  @Optional(String, 'Its section of the menu.')
  category?: string | null;

  @Optional(String, 'Its stock-keeping code.')
  sku?: string | null;

  @Optional(String, 'An ISBN or GTIN.')
  barcode?: string | null;

  @Optional(Money, 'What one unit costs its vendor.')
  wholesalePrice?: Money | null;

  @Optional(Unit, 'What its price is for: EACH at first. A weight needs it to be out of stock.')
  unit?: Unit | null;

  @Optional(String, "A variant's size.")
  size?: string | null;

  @Optional(String, "A variant's color.")
  color?: string | null;
}

@InputType({ description: 'A new item.' })
export class CreateItemInput extends ItemDetails {
  @Field(() => String, { description: 'Its name on the menu.' })
  name!: string;

  @Field(() => Money, { description: 'The list price of one unit.' })
  price!: Money;

  @Optional(
    ID,
    "Its owner. Without one: its parent's, else the caller's own vendor, else the shared catalog.",
  )
  vendorId?: string | null;

  @Optional(ID, 'Makes it a variant of this item, which must not be a variant itself.')
  parentId?: string | null;
}

@InputType({
  description: 'Changes to an item. An omitted field stays as it is, and null clears it.',
})
export class UpdateItemInput extends ItemDetails {
  @Optional(String, 'Its name on the menu.')
  name?: string | null;

  @Optional(Money, 'The list price. The discount factor stays, and past sales keep what was paid.')
  price?: Money | null;

  @Optional(Money, 'What buyers pay, up to the list price. It sets the discount factor.')
  shelfPrice?: Money | null;

  @Optional(Decimal, 'From 0 to 1. It sets the shelf price.')
  discountFactor?: Decimal | null;
}

@InputType({ description: 'Which items to list.' })
export class ItemFilter extends RecordFilter {
  @Optional(TextFilter, 'By name.')
  name?: TextFilter | null;

  @Optional(TextFilter, 'By description.')
  description?: TextFilter | null;

  @Optional(TextFilter, 'By category.')
  category?: TextFilter | null;

  @Optional(TextFilter, 'By SKU.')
  sku?: TextFilter | null;

  @Optional(TextFilter, 'By barcode.')
  barcode?: TextFilter | null;

  @Optional(TextFilter, 'By size.')
  size?: TextFilter | null;

  @Optional(TextFilter, 'By color.')
  color?: TextFilter | null;

  @Optional(MoneyFilter, 'By list price.')
  price?: MoneyFilter | null;

  @Optional(MoneyFilter, 'By shelf price.')
  shelfPrice?: MoneyFilter | null;

  @Optional(MoneyFilter, 'By wholesale price, among the items whose wholesale price you may read.')
  wholesalePrice?: MoneyFilter | null;

  @Optional(ID, 'By owner. Null finds the shared catalog.')
  vendorId?: string | null;

  @Optional(ID, 'By parent. Null finds items that are not variants.')
  parentId?: string | null;
}
