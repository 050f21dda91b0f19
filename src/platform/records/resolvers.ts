// The root fields that every kind of record has, so that each domain states only what differs.
import { Args, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { Allow, type AccessRule } from '../access/rules.js';
import type { Context } from '../context.js';
import type { Class } from '../domain.js';
import { FilterArg, IdArg, InputArg } from './arguments.js';
import { PageArgs, type Page } from './connection.js';
import type { Lister } from './paging.js';
import { findRecord, type Found } from './read.js';
import type { HasId, Table } from './table.js';
import { deleteRecord } from './write.js';

interface Reads<Row, Filter> {
  readonly rule: AccessRule;
  readonly connection: Class;
  readonly filter: Class<Filter>;
  readonly list: Lister<Row, Filter>;
}

/** For Item: `item(id)` and `items(filter, first, …)`. */
export function recordQueries<Row extends HasId, Filter extends object>(
  table: Table<Row>,
  { rule, connection, filter, list }: Reads<Row, Filter>,
): Class {
  const { entity, policy } = table;
  const name = entity.name.replace(/^./, (first) => first.toLowerCase());

  @Resolver()
  class Queries {
    @Allow(rule)
    @Query(() => entity, {
      name,
      nullable: true,
      description: `The ${policy.noun} with this id, or null.`,
    })
    one(@Ctx() context: Context, @IdArg() id: string): Found<Row> {
      return findRecord(context, table, id);
    }

    @Allow(rule)
    @Query(() => connection, {
      name: `${name}s`,
      description: `The ${policy.noun}s that you may see, a page at a time.`,
    })
    many(
      @Ctx() context: Context,
      @Args(() => PageArgs) page: PageArgs,
      @FilterArg(filter) given?: Filter | null,
    ): Promise<Page<Row>> {
      return list(context, page, given);
    }
  }
  return Queries;
}

interface Writes<Row, New, Changes> {
  readonly rule: AccessRule;
  readonly create: {
    readonly description: string;
    readonly input: Class<New>;
    readonly run: (context: Context, input: New) => Promise<Row>;
  };
  readonly update: {
    readonly description: string;
    readonly input: Class<Changes>;
    readonly run: (context: Context, id: string, input: Changes) => Promise<Row>;
  };
  readonly delete: {
    readonly description: string;
    /** `deleteRecord` unless given. */
    readonly run?: (context: Context, id: string) => Promise<string>;
  };
}

/** For Item: `createItem`, `updateItem` and `deleteItem`. */
export function recordMutations<Row extends HasId, New extends object, Changes extends object>(
  table: Table<Row>,
  { rule, create, update, delete: remove }: Writes<Row, New, Changes>,
): Class {
  const { entity } = table;

  @Resolver()
  class Mutations {
    @Allow(rule)
    @Mutation(() => entity, { name: `create${entity.name}`, description: create.description })
    create(@Ctx() context: Context, @InputArg(create.input) input: New): Promise<Row> {
      return create.run(context, input);
    }

    @Allow(rule)
    @Mutation(() => entity, { name: `update${entity.name}`, description: update.description })
    update(
      @Ctx() context: Context,
      @IdArg() id: string,
      @InputArg(update.input) input: Changes,
    ): Promise<Row> {
      return update.run(context, id, input);
    }

    @Allow(rule)
    @Mutation(() => ID, { name: `delete${entity.name}`, description: remove.description })
    delete(@Ctx() context: Context, @IdArg() id: string): Promise<string> {
      return remove.run?.(context, id) ?? deleteRecord(context, table, id);
    }
  }
  return Mutations;
}
