import sql from 'sql-template-tag';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import {
  connectionOf,
  EditableRecord,
  Relation,
  Table,
  anyoneWhoCanRead,
} from '../../platform/records/index.js';
import { users } from '../accounts/index.js';
import { events } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';

@Entity('todo_lists')
@Index('todo_lists_title_key', { synchronize: false })
@Allow(anyone)
@ObjectType({
  description: "A checklist: its creator's own or, when it names a truck, that vendor's staff's.",
  simpleResolvers: true,
})
export class TodoList extends EditableRecord {
  @Field(() => String, {
    description: "Unique among its creator's or its truck's lists, ignoring case.",
  })
  @Column('text')
  title!: string;

  @Relation(() => users, { description: 'Who made it.' })
  createdById!: string;

  @Relation(() => foodTrucks, {
    nullable: true,
    onDelete: 'CASCADE',
    description: 'The truck that it is for.',
  })
  foodTruckId!: string | null;

  @Relation(() => events, {
    nullable: true,
    onDelete: 'SET NULL',
    description: 'The event that it is for.',
  })
  eventId!: string | null;
}

export const TodoListConnection: Class = connectionOf(TodoList);

export const todoLists: Table<TodoList> = new Table(TodoList, {
  noun: 'to-do list',
  visibleTo: ({ caller }) => sql`
    (food_truck_id IS NULL AND created_by_id = ${caller.userId})
    OR food_truck_id IN (SELECT id FROM food_trucks WHERE vendor_id = ${caller.vendorId})`,
  ownedBy: anyoneWhoCanRead,
  duplicateMessage: "title is already that of another of this owner's lists",
});

@Entity('todo_items')
@Index('todo_items_name_key', { synchronize: false })
@Allow(anyone)
@ObjectType({ description: 'One thing to do.', simpleResolvers: true })
export class TodoItem extends EditableRecord {
  @Relation(() => todoLists, { onDelete: 'CASCADE', description: 'The list that it is on.' })
  todoListId!: string;

  @Field(() => String, { description: 'Unique in its list, ignoring case.' })
  @Column('text')
  name!: string;

  @Field(() => Boolean, { description: 'It has been ticked off.' })
  @Column('boolean', { default: false })
  done!: boolean;
}

export const todoItems: Table<TodoItem> = new Table(TodoItem, {
  noun: 'to-do item',
  visibleTo: (context) =>
    sql`todo_list_id IN (SELECT id FROM todo_lists WHERE ${todoLists.visibleTo(context)})`,
  ownedBy: anyoneWhoCanRead,
  duplicateMessage: 'name is already on this list',
});
