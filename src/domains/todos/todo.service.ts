import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import type { Loader } from '../../platform/batching/loaders.js';
import {
  assertOwned,
  byId,
  byText,
  byTimestamps,
  childrenLoader,
  createRecord,
  insertRecords,
  filteredList,
  listRecords,
  lockOwned,
  requireReference,
  updateRecord,
  type Lister,
} from '../../platform/records/index.js';
import { fold } from '../../platform/values/text.js';
import { id, name, validate } from '../../platform/values/validation.js';
import { currentUserId } from '../accounts/index.js';
import { events } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { todoItems, todoLists, type TodoItem, type TodoList } from './todo.entity.js';
import type {
  CopyTodoListArgs,
  CreateTodoItemInput,
  CreateTodoListInput,
  TodoListFilter,
  UpdateTodoItemInput,
  UpdateTodoListInput,
} from './todo.inputs.js';

const MAX_ITEMS = 500;

const listRules = z.object({ title: name, eventId: id.nullable() }).partial();
const itemRules = z.object({ name, done: z.boolean() }).partial();

export const itemsOfList: Loader<TodoItem[]> = childrenLoader(todoItems, 'todoListId');

export const listTodoLists: Lister<TodoList, TodoListFilter> = filteredList(todoLists, {
  ...byTimestamps,
  title: byText('title'),
  foodTruckId: byId('food_truck_id'),
  eventId: byId('event_id'),
});

export function createTodoList(outer: Context, input: CreateTodoListInput): Promise<TodoList> {
  const values = validate(listRules, input);
  return transaction(outer, async (context) => {
    const truck = await requireReference(context, foodTrucks, input, 'foodTruckId');
    if (truck) assertOwned(context, foodTrucks, truck, 'foodTruckId');
    await requireReference(context, events, input, 'eventId');
    return createRecord(context, todoLists, {
      ...values,
      foodTruckId: truck?.id,
      createdById: currentUserId(context),
    });
  });
}

export function updateTodoList(
  outer: Context,
  listId: string,
  input: UpdateTodoListInput,
): Promise<TodoList> {
  return updateRecord(outer, todoLists, listId, async (_, context) => {
    await requireReference(context, events, input, 'eventId');
    return validate(listRules, input);
  });
}

export function copyTodoList(outer: Context, args: CopyTodoListArgs): Promise<TodoList> {
  return transaction(outer, async (context) => {
    const original = await lockOwned(context, todoLists, args.id);
    const event = await requireReference(context, events, args, 'eventId');
    const title = args.title ?? (await freeTitle(context, original, event?.startDate));
    const copy = await createTodoList(context, {
      title,
      foodTruckId: original.foodTruckId,
      eventId: event?.id,
    });
    const items = await itemsOfList(context, original.id);
    await insertRecords(
      context,
      todoItems,
      items.map((item) => ({ todoListId: copy.id, name: item.name })),
    );
    return copy;
  });
}

/** "Opening" becomes "Opening (2025-06-21)" or "Opening (2)", and so does a copy of either. */
async function freeTitle(
  context: Context,
  { title, foodTruckId }: TodoList,
  date?: string,
): Promise<string> {
  const siblings = await listRecords(
    context,
    todoLists,
    sql`food_truck_id IS NOT DISTINCT FROM ${foodTruckId}`,
  );
  const taken = new Set(siblings.map((list) => fold(list.title)));
  const stem = title
    .replace(/ \([\d-]+\)$/, '')
    .slice(0, 185)
    .toWellFormed();
  let free = `${stem} (${date ?? 2})`;
  for (let number = 2; taken.has(fold(free)); number++) free = `${stem} (${number})`;
  return free;
}

export function createTodoItem(outer: Context, input: CreateTodoItemInput): Promise<TodoItem> {
  const values = validate(itemRules, input);
  return transaction(outer, async (context) => {
    const list = await lockOwned(context, todoLists, input.todoListId, 'todoListId');
    if ((await itemsOfList(context, list.id)).length >= MAX_ITEMS) {
      throw new MarketError(
        'LIMIT_EXCEEDED',
        `A list holds ${MAX_ITEMS} items at most`,
        'todoListId',
      );
    }
    return createRecord(context, todoItems, { ...values, todoListId: list.id });
  });
}

export function updateTodoItem(
  context: Context,
  itemId: string,
  input: UpdateTodoItemInput,
): Promise<TodoItem> {
  return updateRecord(context, todoItems, itemId, validate(itemRules, input));
}
