import type { Loader } from '../../platform/batching/loaders.js';
import { childrenLoader } from '../../platform/records/index.js';
import { foodTrucks, type FoodTruck } from './food-truck.entity.js';

export const trucksOfVendor: Loader<FoodTruck[]> = childrenLoader(foodTrucks, 'vendorId');
