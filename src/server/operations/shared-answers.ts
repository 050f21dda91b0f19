// An event's inventory is large, is read often, and changes only with a write. So its finished
// answer is shared for as long as the database has committed nothing.
import {
  getNamedType,
  isObjectType,
  Kind,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { readShared } from '../../platform/batching/shared-reads.js';
import { perRuntime, type Context } from '../../platform/context.js';
import { preparedRows } from '../../platform/database/prepared.js';
import { nonNull } from '../../platform/values/collections.js';
import type { Variables } from './cost.js';
import { fragmentsOf } from './size.js';

const MAX_ANSWERS = 50;

/** A field belongs here only if it depends on nothing but the database and the caller's access and vendor. Not on the clock. */
const SHAREABLE_FIELDS: Readonly<Partial<Record<string, readonly string[]>>> = {
  Query: ['totalInventory', 'overstockItems', 'event'],
  Subscription: ['inventoryChanged', 'inventoryChanges'],
  Event: ['id', 'name', 'startDate', 'totalInventory', 'overstockItems', 'sortedItemList'],
  InventoryEntry: ['item', 'quantity', 'foodTrucks'],
  Item: [
    'id',
    'name',
    'description',
    'category',
    'sku',
    'barcode',
    'size',
    'color',
    'price',
    'shelfPrice',
    'unit',
    'archived',
    'vendor',
  ],
  FoodTruck: ['id', 'name', 'vendor'],
  Vendor: ['id', 'name'],
};

/** Any other answer costs no more than asking whether it is current. */
const STOCK_FIELDS = [
  'totalInventory',
  'overstockItems',
  'sortedItemList',
  'inventoryChanged',
  'inventoryChanges',
];

interface Answer {
  readonly version: string;
  readonly result: Promise<ExecutionResult>;
}

const answersOf = perRuntime(() => new LRUCache<string, Answer>({ max: MAX_ANSWERS }));

const messageResults = new WeakMap<object, Map<string, Promise<ExecutionResult>>>();

/** By the `data` of a shared answer. Null until it is first sent. */
const texts = new WeakMap<object, string | null>();

export function isShareable(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): boolean {
  const fragments = fragmentsOf(document);
  const names = new Set<string>();
  const allows = (type: GraphQLObjectType, set?: SelectionSetNode): boolean =>
    (set?.selections ?? []).every((selection) => {
      if (selection.kind === Kind.INLINE_FRAGMENT) return allows(type, selection.selectionSet);
      const name = selection.name.value;
      if (selection.kind === Kind.FRAGMENT_SPREAD)
        return allows(type, fragments.get(name)?.selectionSet);
      if (name === '__typename') return true;
      if (!SHAREABLE_FIELDS[type.name]?.includes(name)) return false;
      names.add(name);
      const inner = getNamedType(type.getFields()[name]?.type);
      return !isObjectType(inner) || allows(inner, selection.selectionSet);
    });
  return (
    allows(nonNull(schema.getRootType(operation.operation)), operation.selectionSet) &&
    STOCK_FIELDS.some((name) => names.has(name))
  );
}

/** All that a shareable answer depends on, beside the database. */
export function answerKey({ caller }: Context, planId: number, variables: Variables): string {
  return JSON.stringify([planId, caller.access, caller.vendorId, variables]);
}

/** A change of stock goes to many subscribers, and most of them ask for the same fields. */
export function shareMessage(
  message: object,
  key: string,
  execute: () => Promise<ExecutionResult>,
): Promise<ExecutionResult> {
  const results = messageResults.getOrInsertComputed(message, () => new Map());
  return share(results.get(key), execute, (result) => results.set(key, result));
}

/**
 * The version is read after the request has arrived, and an answer is worked out after its version
 * was read. So an answer has every write that was confirmed before the request, on any node.
 */
export async function shareAnswer(
  context: Context,
  key: string,
  execute: () => Promise<ExecutionResult>,
): Promise<ExecutionResult> {
  const version = await readVersion(context).catch(() => undefined);
  // The resolvers then say what is wrong with the database.
  if (version === undefined) return execute();

  const answers = answersOf(context);
  const earlier = answers.get(key);
  const current = earlier?.version === version ? earlier.result : undefined;
  return share(current, execute, (result) => answers.set(key, { version, result }));
}

/** A result with errors is never shared. A new one is remembered before it is ready. */
async function share(
  earlier: Promise<ExecutionResult> | undefined,
  execute: () => Promise<ExecutionResult>,
  remember: (result: Promise<ExecutionResult>) => void,
): Promise<ExecutionResult> {
  const shared = earlier && (await earlier.catch(() => undefined));
  if (shared && !shared.errors) return { data: shared.data };

  const result = execute();
  remember(result);
  const { data, errors } = await result;
  if (data && !errors) texts.set(data, null);
  return errors ? { data, errors } : { data };
}

/** A snapshot lists the transactions that have ended, so every commit changes it. */
async function readVersion(context: Context): Promise<string | undefined> {
  const key = 'database version';
  const versions = await readShared(context, key, [key], async () => {
    const statement = sql`SELECT pg_current_snapshot() || ' ' || pg_postmaster_start_time() AS version`;
    const [row] = await preparedRows<{ version: string }>(context.db, key, statement);
    return new Map([[key, nonNull(row).version]]);
  });
  return versions.get(key);
}

interface Result {
  readonly data?: object | null;
  readonly errors?: unknown;
  readonly extensions?: unknown;
}

/** A shared result as JSON, which is written once. Returns undefined for any other. */
export function sharedTextOf({ data, errors, extensions }: Result): string | undefined {
  if (!data || errors || extensions || !texts.has(data)) return undefined;
  const text = texts.get(data) ?? `${JSON.stringify({ data })}\n`;
  texts.set(data, text);
  return text;
}

/** As Apollo writes a result. */
export function stringifyResult(result: Result): string {
  return sharedTextOf(result) ?? `${JSON.stringify(result)}\n`;
}
