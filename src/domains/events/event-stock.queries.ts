import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { asId, requireExisting, IdArg } from '../../platform/records/index.js';
import { Item } from '../catalog/index.js';
import { FoodTruck } from '../inventory/index.js';
import { InventoryEntry } from './event-stock.entity.js';
import { ItemChoiceArgs, OverstockArgs } from './event-stock.inputs.js';
import { inventoryOfEvent } from './event-stock.loaders.js';
import { eventStockReaders } from './event-stock.rules.js';
import { overstockedItems, sortedItemNames, trucksThatSell } from './event-stock.service.js';
import { Event, events } from './event.entity.js';

@Resolver(() => Event)
export class EventStockFields {
  @Allow(anyone)
  @FieldResolver(() => [FoodTruck], {
    description: 'The trucks that have an item, in the order they were added. Give one argument.',
  })
  foodTrucksThatSell(
    @Ctx() context: Context,
    @Root() event: Event,
    @Args(() => ItemChoiceArgs) choice: ItemChoiceArgs,
  ): Promise<FoodTruck[]> {
    return trucksThatSell(context, event.id, choice);
  }

  @Allow(anyone)
  @FieldResolver(() => [String], {
    description: 'The names of what is in stock, without repeats, as a person alphabetizes them.',
  })
  sortedItemList(@Ctx() context: Context, @Root() event: Event): Promise<string[]> {
    return sortedItemNames(context, event.id);
  }

  @Allow(eventStockReaders)
  @FieldResolver(() => [InventoryEntry], {
    description: 'Everything in stock, in the order of sortedItemList.',
  })
  totalInventory(@Ctx() context: Context, @Root() event: Event): Promise<InventoryEntry[]> {
    return inventoryOfEvent(context, event.id);
  }

  @Allow(eventStockReaders)
  @FieldResolver(() => [Item], {
    description: 'Items that more than one truck sells, with more than `threshold` in total.',
  })
  overstockItems(
    @Ctx() context: Context,
    @Root() event: Event,
    @Args(() => OverstockArgs) args: OverstockArgs,
  ): Promise<Item[]> {
    return overstockedItems(context, event.id, args);
  }
}

@Resolver()
export class InventoryEntryQueries {
  @Allow(eventStockReaders)
  @Query(() => [InventoryEntry], {
    description: 'The same as Event.totalInventory. An unknown event is NOT_FOUND.',
  })
  async totalInventory(
    @Ctx() context: Context,
    @IdArg('eventId', 'The event.') eventId: string,
  ): Promise<InventoryEntry[]> {
    const entries = await inventoryOfEvent(context, asId(eventId));
    if (entries.length === 0) await requireExisting(context, events, eventId, 'eventId');
    return entries;
  }

  @Allow(eventStockReaders)
  @Query(() => [Item], {
    description: 'The same as Event.overstockItems. An unknown event is NOT_FOUND.',
  })
  async overstockItems(
    @Ctx() context: Context,
    @IdArg('eventId', 'The event.') eventId: string,
    @Args(() => OverstockArgs) args: OverstockArgs,
  ): Promise<Item[]> {
    await requireExisting(context, events, eventId, 'eventId');
    return overstockedItems(context, eventId, args);
  }
}
