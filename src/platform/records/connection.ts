import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import { Allow, anyone } from '../access/rules.js';
import type { Class } from '../domain.js';

export const DEFAULT_PAGE_SIZE = 100;
export const MAX_PAGE_SIZE = 1000;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    description: `How many, from the start: ${DEFAULT_PAGE_SIZE} by default, and ${MAX_PAGE_SIZE} at most.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'Start after this cursor.' })
  after?: string | null;

  @Field(() => Int, { nullable: true, description: 'How many, from the end, instead of `first`.' })
  last?: number | null;

  @Field(() => String, { nullable: true, description: 'Stop before this cursor.' })
  before?: string | null;
}

@Allow(anyone)
@ObjectType({ description: 'Where a page lies in its list.', simpleResolvers: true })
export class PageInfo {
  @Field(() => Boolean, { description: 'More follow this page. With `last`: `before` was given.' })
  hasNextPage!: boolean;

  @Field(() => Boolean, { description: 'More precede this page. With `first`: `after` was given.' })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass as `before` for the page before.' })
  startCursor!: string | null;

  @Field(() => String, { nullable: true, description: 'Pass as `after` for the next page.' })
  endCursor!: string | null;
}

export interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly edges: readonly { readonly node: Node; readonly cursor: string }[];
  readonly pageInfo: PageInfo;
  /** Counting is a statement of its own, so it waits to be asked for. */
  readonly count: () => Promise<number>;
}

/** Makes the Relay connection type of a node type. Its rows were scoped when they were read. */
export function connectionOf(node: Class): Class {
  @Allow(anyone)
  @ObjectType(`${node.name}Edge`, {
    description: `One ${node.name} in a page.`,
    simpleResolvers: true,
  })
  class Edge {
    @Field(() => node, { description: 'The record.' })
    node!: object;

    @Field(() => String, { description: 'Its place in the list, for `after` and `before`.' })
    cursor!: string;
  }

  @Allow(anyone)
  @ObjectType(`${node.name}Connection`, {
    description: `A page of ${node.name} records, in the order of their ids.`,
    simpleResolvers: true,
  })
  class Connection {
    @Field(() => [node], { description: 'The records of this page.' })
    nodes!: object[];

    @Field(() => [Edge], { description: 'The same records, each with its cursor.' })
    edges!: Edge[];

    @Field(() => PageInfo, { description: 'How to get the pages around this one.' })
    pageInfo!: PageInfo;

    count!: () => Promise<number>;

    @Allow(anyone)
    @Field(() => Int, { description: 'How many records all the pages hold.' })
    totalCount(): Promise<number> {
      return this.count();
    }
  }

  return Connection;
}
