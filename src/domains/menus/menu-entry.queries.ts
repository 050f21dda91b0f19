import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { Allow, anyone, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { getRecord, IdArg } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { items } from '../catalog/index.js';
import { Event, eventStockReaders, truckIdsOfEvent } from '../events/index.js';
import { FoodTruck, foodTrucks, truckStockReaders } from '../inventory/index.js';
import { programsFor, TokenProgram } from '../tokens/index.js';
import { MenuEntry } from './menu-entry.entity.js';
import { menuOfTruck } from './menu-entry.loaders.js';
import { valueOfStock } from './menu-entry.service.js';
import { ModifierGroup, showsOnTrucksOf } from './modifier.entity.js';
import { groupsOfItem } from './modifier.loaders.js';
import { TaxRate } from './tax-rate.entity.js';
import { taxRatesOfEntry } from './tax-rate.loaders.js';

@Resolver(() => FoodTruck)
export class TruckMenuFields {
  @Allow(anyone)
  @FieldResolver(() => [MenuEntry], {
    description: "What it offers, with what has sold out, in the order of the items' ids.",
  })
  menu(@Ctx() context: Context, @Root() truck: FoodTruck): Promise<MenuEntry[]> {
    return menuOfTruck(context, truck.id);
  }

  @Allow(truckStockReaders)
  @FieldResolver(() => Money, {
    description: "The value of its stock: the sum of its menu's prices times quantity.",
  })
  potentialRevenue(@Ctx() context: Context, @Root() truck: FoodTruck): Promise<Money> {
    return valueOfStock(context, [truck.id]);
  }
}

@Resolver(() => Event)
export class EventMenuFields {
  @Allow(eventStockReaders)
  @FieldResolver(() => Money, { description: 'The value of the stock on all its trucks.' })
  async potentialRevenue(@Ctx() context: Context, @Root() event: Event): Promise<Money> {
    return valueOfStock(context, await truckIdsOfEvent(context, event.id));
  }
}

@Resolver(() => MenuEntry)
export class MenuEntryFields {
  @Allow(staff)
  @FieldResolver(() => [TaxRate], {
    nullable: true,
    description:
      'Private. The rates that it bears at an event, for a till that prices orders itself.',
  })
  taxRates(
    @Ctx() context: Context,
    @Root() entry: MenuEntry,
    @IdArg('eventId', 'Where it is sold.') eventId: string,
  ): Promise<TaxRate[]> {
    return taxRatesOfEntry(context, entry, eventId);
  }

  @Allow(anyone)
  @FieldResolver(() => [TokenProgram], { description: 'The programs whose tokens can pay for it.' })
  async tokenPrograms(@Ctx() context: Context, @Root() entry: MenuEntry): Promise<TokenProgram[]> {
    return programsFor(context, await getRecord(context, items, entry.itemId));
  }

  @Allow(anyone)
  @FieldResolver(() => [ModifierGroup], { description: 'The choices that a buyer makes on it.' })
  async modifierGroups(
    @Ctx() context: Context,
    @Root() entry: MenuEntry,
  ): Promise<ModifierGroup[]> {
    const [truck, groups] = await Promise.all([
      getRecord(context, foodTrucks, entry.foodTruckId),
      groupsOfItem(context, entry.itemId),
    ]);
    return groups.filter((group) => showsOnTrucksOf(truck.vendorId, group));
  }
}
