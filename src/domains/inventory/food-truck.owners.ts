import { In } from 'typeorm';
import type { Context } from '../../platform/context.js';
import { PastTruckOwner, type FoodTruck } from './food-truck.entity.js';

/** Returns the id of the vendor that owned a truck at a time. */
export type OwnerAt = (truck: Pick<FoodTruck, 'id' | 'vendorId'>, time: Date) => string;

export async function readTruckOwners(
  { db }: Context,
  truckIds: readonly string[],
): Promise<OwnerAt> {
  const pastOwners = await db.manager.find(PastTruckOwner, {
    where: { foodTruckId: In(truckIds) },
    order: { id: 'ASC' },
  });
  return (truck, time) =>
    pastOwners.find((past) => past.foodTruckId === truck.id && time < past.ownedUntil)?.vendorId ??
    truck.vendorId;
}
