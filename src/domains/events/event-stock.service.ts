import { nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import { getRecords } from '../../platform/records/index.js';
import { fold } from '../../platform/values/text.js';
import { name, validate, wholeNumber } from '../../platform/values/validation.js';
import type { Item } from '../catalog/index.js';
import { foodTrucks, type FoodTruck } from '../inventory/index.js';
import {
  DEFAULT_OVERSTOCK_THRESHOLD,
  type ItemChoiceArgs,
  type OverstockArgs,
} from './event-stock.inputs.js';
import { inventoryOfEvent } from './event-stock.loaders.js';
import { truckIdsOfEvent } from './event.loaders.js';

export async function trucksThatSell(
  context: Context,
  eventId: string,
  choice: ItemChoiceArgs,
): Promise<FoodTruck[]> {
  const isChosen = matcherOf(choice);
  const [entries, truckIds] = await Promise.all([
    inventoryOfEvent(context, eventId),
    truckIdsOfEvent(context, eventId),
  ]);
  const sellers = new Set(
    entries.flatMap((entry) => (isChosen(entry.item) ? entry.foodTrucks : [])).map(({ id }) => id),
  );
  return getRecords(
    context,
    foodTrucks,
    truckIds.filter((id) => sellers.has(id)),
  );
}

function matcherOf({ itemId, itemName }: ItemChoiceArgs): (item: Item) => boolean {
  if ((itemId == null) === (itemName == null)) {
    throw badInput('itemId', 'or itemName must be given, and not both');
  }
  if (itemId != null) return (item) => item.id === itemId;
  const wanted = fold(validate(name, itemName, 'itemName'));
  return (item) => fold(item.name) === wanted;
}

export async function sortedItemNames(context: Context, eventId: string): Promise<string[]> {
  const names = (await inventoryOfEvent(context, eventId)).map(({ item }) => item.name);
  return [...Map.groupBy(names, fold).values()].map(([first]) => nonNull(first));
}

export async function overstockedItems(
  context: Context,
  eventId: string,
  { threshold }: OverstockArgs,
): Promise<Item[]> {
  const most = validate(wholeNumber(0), threshold ?? DEFAULT_OVERSTOCK_THRESHOLD, 'threshold');
  return (await inventoryOfEvent(context, eventId))
    .filter((entry) => entry.foodTrucks.length > 1 && entry.quantity > most)
    .map(({ item }) => item);
}
