import { Field, ID, Int, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { IdColumn, MoneyField, Reference } from '../../platform/database/columns.js';
import {
  EditableRecord,
  isOwnVendor,
  publicRows,
  Relation,
  Table,
} from '../../platform/records/index.js';
import type { Money } from '../../platform/values/money.js';
import { Item } from '../catalog/index.js';
import { vendors } from '../markets/index.js';

@Entity('modifier_groups')
@Allow(anyone)
@ObjectType({
  description:
    'A choice on an item, such as its milk. A buyer picks from min to max of its modifiers.',
  simpleResolvers: true,
})
export class ModifierGroup extends EditableRecord {
  @Field(() => String, { description: 'What the choice is called.' })
  @Column('text')
  name!: string;

  @Field(() => Int, { description: 'The fewest that a buyer must pick.' })
  @Column('integer')
  min!: number;

  @Field(() => Int, { nullable: true, description: 'The most that a buyer may pick. Null: all.' })
  @Column('integer', { nullable: true })
  max!: number | null;

  @Relation(() => vendors, {
    nullable: true,
    onDelete: 'CASCADE',
    description: "It shows on this vendor's trucks alone. With null, it shows on every truck.",
  })
  vendorId!: string | null;
}

export const modifierGroups: Table<ModifierGroup> = new Table(ModifierGroup, {
  noun: 'modifier group',
  visibleTo: publicRows,
  ownedBy: isOwnVendor,
});

export function showsOnTrucksOf(vendorId: string, group: ModifierGroup): boolean {
  return group.vendorId === null || group.vendorId === vendorId;
}

@Entity('modifiers')
@Allow(anyone)
@ObjectType({
  description: 'One option of a choice, such as oat milk. In an order, it is as it was then.',
  simpleResolvers: true,
})
export class Modifier {
  @Field(() => ID, { description: 'Unique among modifiers.' })
  @IdColumn()
  id!: string;

  @Index()
  @Reference(() => ModifierGroup, { onDelete: 'CASCADE' })
  modifierGroupId?: string;

  @Column('integer')
  position?: number;

  @Field(() => String, { description: 'What it is called.' })
  @Column('text')
  name!: string;

  @MoneyField('What it adds to each unit, or once to a weighed line.')
  price!: Money;
}

export const modifiers: Table<Modifier> = new Table(Modifier, {
  noun: 'modifier',
  visibleTo: publicRows,
});

@Entity('modifier_group_items')
export class ModifierGroupItem {
  @PrimaryColumn('bigint')
  @ForeignKey(() => ModifierGroup, { onDelete: 'CASCADE' })
  modifierGroupId!: string;

  @Index()
  @PrimaryColumn('bigint')
  @ForeignKey(() => Item, { onDelete: 'CASCADE' })
  itemId!: string;
}
