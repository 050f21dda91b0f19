import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { Allow, usersOnly, signedIn } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { todoItems, TodoList, todoLists } from './todo.entity.js';
import {
  CopyTodoListArgs,
  CreateTodoItemInput,
  CreateTodoListInput,
  UpdateTodoItemInput,
  UpdateTodoListInput,
} from './todo.inputs.js';
import {
  copyTodoList,
  createTodoItem,
  createTodoList,
  updateTodoItem,
  updateTodoList,
} from './todo.service.js';

export const todoListMutations: Class = recordMutations(todoLists, {
  rule: usersOnly,
  create: {
    input: CreateTodoListInput,
    run: createTodoList,
    description: 'Starts a list, for yourself or for a truck.',
  },
  update: { input: UpdateTodoListInput, run: updateTodoList, description: 'Changes a list.' },
  delete: { description: 'Deletes a list with its items.' },
});

export const todoItemMutations: Class = recordMutations(todoItems, {
  rule: signedIn,
  create: {
    input: CreateTodoItemInput,
    run: createTodoItem,
    description: 'Adds an item to a list.',
  },
  update: {
    input: UpdateTodoItemInput,
    run: updateTodoItem,
    description: 'Renames an item, or marks it done or not done.',
  },
  delete: { description: 'Takes an item off its list.' },
});

@Resolver()
export class TodoListCopyMutations {
  @Allow(usersOnly)
  @Mutation(() => TodoList, {
    description: 'Copies a list, with nothing done, for the next event.',
  })
  copyTodoList(
    @Ctx() context: Context,
    @Args(() => CopyTodoListArgs) args: CopyTodoListArgs,
  ): Promise<TodoList> {
    return copyTodoList(context, args);
  }
}
