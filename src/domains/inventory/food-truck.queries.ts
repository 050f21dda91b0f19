import sql from 'sql-template-tag';
import { Arg, Args, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { Allow, anyone, vendorManagers, thePublic } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import { IdArg, PageArgs, pageOf, recordQueries, type Page } from '../../platform/records/index.js';
import { Vendor } from '../markets/index.js';
import { FoodTruck, FoodTruckConnection, foodTrucks } from './food-truck.entity.js';
import { FoodTruckFilter } from './food-truck.inputs.js';
import { trucksOfVendor } from './food-truck.loaders.js';
import { listFoodTrucks } from './food-truck.service.js';
import {
  StockLevel,
  StockMovementConnection,
  stockMovements,
  type StockMovement,
} from './stock.entity.js';
import { stockOfTruck } from './stock.loaders.js';
import { truckStockReaders } from './stock.rules.js';

export const foodTruckQueries: Class = recordQueries(foodTrucks, {
  rule: thePublic,
  connection: FoodTruckConnection,
  filter: FoodTruckFilter,
  list: listFoodTrucks,
});

@Resolver(() => FoodTruck)
export class FoodTruckFields {
  @Allow(truckStockReaders)
  @FieldResolver(() => [StockLevel], { description: 'What it has, in the order first stocked.' })
  async inventory(
    @Ctx() context: Context,
    @Root() truck: FoodTruck,
    @Arg('includeSoldOut', () => Boolean, {
      nullable: true,
      defaultValue: false,
      description: 'Also list the items of which it has none left.',
    })
    includeSoldOut: boolean | null,
  ): Promise<StockLevel[]> {
    const levels = await stockOfTruck(context, truck.id);
    return includeSoldOut ? levels : levels.filter(({ quantity }) => quantity > 0);
  }

  @Allow(truckStockReaders)
  @FieldResolver(() => Int, {
    description: 'How many it has of an item: 0 for one that it does not have.',
  })
  async checkStock(
    @Ctx() context: Context,
    @Root() truck: FoodTruck,
    @IdArg('itemId', 'The item to count.') itemId: string,
  ): Promise<number> {
    const levels = await stockOfTruck(context, truck.id);
    return levels.find((level) => level.itemId === itemId)?.quantity ?? 0;
  }

  @Allow(vendorManagers)
  @FieldResolver(() => StockMovementConnection, {
    nullable: true,
    description: 'Private. Its entries in the stock ledger.',
  })
  movements(
    @Ctx() context: Context,
    @Root() truck: FoodTruck,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<StockMovement>> {
    return pageOf(context, stockMovements, page, {
      where: sql`food_truck_id = parent.id`,
      parentId: truck.id,
    });
  }
}

@Resolver(() => Vendor)
export class VendorTruckFields {
  @Allow(anyone)
  @FieldResolver(() => [FoodTruck], { description: 'Its trucks, oldest first.' })
  foodTrucks(@Ctx() context: Context, @Root() vendor: Vendor): Promise<FoodTruck[]> {
    return trucksOfVendor(context, vendor.id);
  }
}
