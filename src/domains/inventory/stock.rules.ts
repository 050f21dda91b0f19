// Whoever watches a truck's stock can work out its takings, so a setting can close it.
import { isAdmin } from '../../platform/access/caller.js';
import type { AccessRule } from '../../platform/access/rules.js';
import { getRecord, isOwnVendor } from '../../platform/records/index.js';
import { areStockLevelsPublic } from '../settings/index.js';
import { foodTrucks, type FoodTruck } from './food-truck.entity.js';

export const truckStockReaders: AccessRule<FoodTruck> = {
  who: "that truck's staff or an admin, while stock levels are private",
  allows: (context, truck) =>
    isAdmin(context.caller) || isOwnVendor(context.caller, truck) || areStockLevelsPublic(context),
};

/** For a parent that names its truck. */
export const stockReadersOfItsTruck: AccessRule<{ foodTruckId: string }> = {
  who: truckStockReaders.who,
  allows: async (context, { foodTruckId }) =>
    truckStockReaders.allows(context, await getRecord(context, foodTrucks, foodTruckId)),
};
