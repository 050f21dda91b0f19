import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import {
  ArchivableRecord,
  connectionOf,
  isOwnVendor,
  publicRows,
  Relation,
  Table,
} from '../../platform/records/index.js';
import { vendors } from '../markets/index.js';

@Entity('food_trucks')
@Allow(anyone)
@ObjectType({
  description: 'A truck, cart or stall. Its stock goes with it from event to event.',
  simpleResolvers: true,
})
export class FoodTruck extends ArchivableRecord {
  @Field(() => String, { description: 'The name on its side.' })
  @Column('text')
  name!: string;

  @Index()
  @Relation(() => vendors, {
    onDelete: 'CASCADE',
    description: 'Its owner, who earns what it sells.',
  })
  vendorId!: string;
}

export const FoodTruckConnection: Class = connectionOf(FoodTruck);

export const foodTrucks: Table<FoodTruck> = new Table(FoodTruck, {
  noun: 'food truck',
  visibleTo: publicRows,
  ownedBy: isOwnVendor,
});
