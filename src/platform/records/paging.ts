import sql, { raw, type Sql } from 'sql-template-tag';
import type { Context } from '../context.js';
import { badInput } from '../errors.js';
import { validate, wholeNumber } from '../values/validation.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Page, type PageArgs } from './connection.js';
import { allOf, filterToSql, type FieldFilters } from './filters.js';
import { isId } from './read.js';
import type { HasId, Table } from './table.js';

export interface PageScope {
  /** Which rows. In a nested list, it ties them to `parent.id`. */
  readonly where?: Sql;
  /** Lists that differ in nothing but this are read in one statement, each with its own page. */
  readonly parentId?: string;
}

interface PageRange {
  readonly size: number;
  readonly isBackward: boolean;
  readonly after: string | null;
  readonly before: string | null;
}

/** One page, by keyset, so that a deep page costs what the first does. */
export async function pageOf<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  args: PageArgs,
  { where = sql`TRUE`, parentId = '0' }: PageScope = {},
): Promise<Page<Row>> {
  const range = rangeOf(args);
  const listed = allOf([table.listedTo(context), where]);
  const filteredList = JSON.stringify([table.policy.noun, listed.text, listed.values]);

  const rows = await context.loaders
    .get(filteredList + JSON.stringify(range), (ids) =>
      readPages(context, table, { listed, range }, ids),
    )
    .load(parentId);
  const hasMore = rows.length > range.size;
  const nodes = rows.slice(0, range.size);
  if (range.isBackward) nodes.reverse();

  const edges = nodes.map((node) => ({ node, cursor: cursorOf(node.id) }));
  return {
    nodes,
    edges,
    pageInfo: {
      hasNextPage: range.isBackward ? range.before !== null : hasMore,
      hasPreviousPage: range.isBackward ? hasMore : range.after !== null,
      startCursor: edges.at(0)?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
    count: () =>
      context.loaders
        .get(filteredList, (ids) => countRows(context, table, listed, ids))
        .load(parentId),
  };
}

export type Lister<Row, Filter> = (
  context: Context,
  page: PageArgs,
  filter?: Filter | null,
) => Promise<Page<Row>>;

/** Lists a table by a filter, which has a test for each of its fields. */
export function filteredList<Row extends HasId, Filter extends object>(
  table: Table<Row>,
  fieldFilters: NoInfer<FieldFilters<Filter>>,
): Lister<Row, Filter> {
  return (context, page, filter) =>
    pageOf(context, table, page, { where: filterToSql(filter, fieldFilters) });
}

async function readPages<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  { listed, range }: { listed: Sql; range: PageRange },
  parentIds: readonly string[],
): Promise<Row[][]> {
  const { name, columns } = table.metadata(context);
  const direction = raw(range.isBackward ? 'DESC' : 'ASC');
  const inRange = allOf([
    range.after === null ? null : sql`${name}.id > ${range.after}`,
    range.before === null ? null : sql`${name}.id < ${range.before}`,
  ]);
  const rows = await table.read<{ pageOwner: string }>(
    context,
    sql`SELECT parent.id AS "pageOwner", page.*
        FROM unnest(${parentIds}::bigint[]) AS parent (id), LATERAL (
          SELECT ${columns} FROM ${name} WHERE ${listed} AND ${inRange}
          ORDER BY ${name}.id ${direction} LIMIT ${range.size + 1}
        ) AS page
        ORDER BY page.id ${direction}`,
  );
  const pages = Map.groupBy(rows, ({ pageOwner }) => pageOwner);
  return parentIds.map((id) => pages.get(id) ?? []);
}

async function countRows<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  listed: Sql,
  parentIds: readonly string[],
): Promise<number[]> {
  const rows = await context.db.rows<{ count: number }>(sql`
    SELECT (SELECT count(*)::int FROM ${table.metadata(context).name} WHERE ${listed}) AS count
    FROM unnest(${parentIds}::bigint[]) WITH ORDINALITY AS parent (id, position)
    ORDER BY parent.position`);
  return rows.map(({ count }) => count);
}

function rangeOf({ first, last, after, before }: PageArgs): PageRange {
  if (first != null && last != null) throw badInput('last', 'cannot be given together with first');
  return {
    size: pageSize(last ?? first ?? DEFAULT_PAGE_SIZE, last == null ? 'first' : 'last'),
    isBackward: last != null,
    after: after == null ? null : idOfCursor(after, 'after'),
    before: before == null ? null : idOfCursor(before, 'before'),
  };
}

export function pageSize(size: number, field: string): number {
  return validate(wholeNumber(0, MAX_PAGE_SIZE), size, field);
}

function cursorOf(id: string): string {
  return Buffer.from(`id:${id}`).toString('base64url');
}

function idOfCursor(cursor: string, field: string): string {
  const id = Buffer.from(cursor, 'base64url').toString().slice('id:'.length);
  if (!isId(id) || cursorOf(id) !== cursor) throw badInput(field, 'is not a cursor from this list');
  return id;
}
