import type { Domain } from '../../platform/domain.js';
import { FoodTruck } from './food-truck.entity.js';
import { foodTruckMutations } from './food-truck.mutations.js';
import { FoodTruckFields, foodTruckQueries, VendorTruckFields } from './food-truck.queries.js';
import { StockLevel, StockMovement } from './stock.entity.js';
import { levelsMatchLedger } from './stock.ledger.js';
import { StockMutations } from './stock.mutations.js';
import { StockMovementFields } from './stock.queries.js';

export { FoodTruck, foodTrucks } from './food-truck.entity.js';
export { createFoodTruck } from './food-truck.service.js';
export { MovementKind, StockLevel, StockMovement } from './stock.entity.js';
export { moveStock, LockedStock, type Movement } from './stock.ledger.js';
export { stockOfTruck } from './stock.loaders.js';
export { valueOfStock } from './stock.service.js';

export const inventoryDomain: Domain = {
  entities: [FoodTruck, StockMovement, StockLevel],
  sqlFolder: 'src/domains/inventory/sql',
  resolvers: [
    foodTruckQueries,
    FoodTruckFields,
    StockMovementFields,
    VendorTruckFields,
    foodTruckMutations,
    StockMutations,
  ],
  audits: [levelsMatchLedger],
};
