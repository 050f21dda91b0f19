import { hash } from 'node:crypto';
import sql from 'sql-template-tag';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { z } from 'zod';
import type { Context } from '../context.js';
import { MarketError } from '../errors.js';
import { Optional } from '../records/index.js';
import { quote } from '../values/text.js';
import { storableText } from '../values/validation.js';
import type { Database } from './database.js';

/** The first result to a request that carried a key. It commits with the request's effects. */
@Entity('idempotency_keys')
export class IdempotencyKey {
  @PrimaryColumn('text')
  actor!: string;

  @PrimaryColumn('text')
  key!: string;

  @Column('text')
  fingerprint!: string;

  @Column('jsonb')
  answer!: unknown;

  @Column('timestamptz')
  createdAt!: Date;
}

export function IdempotencyKeyField(): PropertyDecorator {
  return Optional(
    String,
    'Makes a retry safe: the same key and input gives the first result again, with no second ' +
      'effect. The same key with other input is a CONFLICT. Each caller has keys of their own.',
  );
}

export const idempotencyKey: z.ZodType<string | null | undefined> = storableText
  .min(1, 'must not be empty')
  .max(200, 'must be at most 200 characters long')
  .nullish();

/** Identifies what was asked: the operation's name, then its inputs in a fixed order. */
export function fingerprintOf(request: readonly unknown[]): string {
  return hash('sha256', JSON.stringify(request), 'base64url');
}

export function keyReused(key: string): MarketError {
  const message = `idempotencyKey ${quote(key)} was already used for a different request`;
  return new MarketError('CONFLICT', message, 'idempotencyKey');
}

export interface StoredResult<Result> {
  readonly key: string;
  readonly fingerprint: string;
  /** It must survive JSON. */
  readonly result: Result;
}

export type ActorKey = Pick<IdempotencyKey, 'actor' | 'key'>;

/** Of any callers. */
export async function findUsedKeys(
  db: Database,
  keys: readonly ActorKey[],
): Promise<IdempotencyKey[]> {
  if (keys.length === 0) return [];
  return db.rows<IdempotencyKey>(sql`
    SELECT used.* FROM json_to_recordset(${JSON.stringify(keys)}) AS wanted (actor text, key text), LATERAL (
      SELECT actor, key, fingerprint, answer, created_at AS "createdAt" FROM idempotency_keys
      WHERE actor = wanted.actor AND key = wanted.key LIMIT 1
    ) AS used`);
}

/** The results that are stored under the caller's keys, by key. */
export async function findStoredResults<Result>(
  { db, caller }: Context,
  keys: readonly string[],
): Promise<Map<string, StoredResult<Result>>> {
  const own = keys.map((key) => ({ actor: caller.actor, key }));
  const used = await findUsedKeys(db, own);
  return new Map(
    used.map(({ key, fingerprint, answer }) => [
      key,
      { key, fingerprint, result: answer as Result },
    ]),
  );
}

export async function storeResults(
  { db, caller, clock }: Context,
  results: readonly StoredResult<unknown>[],
): Promise<void> {
  await db.rows(sql`
    INSERT INTO idempotency_keys (actor, created_at, key, fingerprint, answer)
    SELECT ${caller.actor}, ${clock()}, * FROM jsonb_to_recordset(${JSON.stringify(results)}) AS stored (key text, fingerprint text, result jsonb)`);
}

export async function forgetResults(
  { db, caller }: Context,
  keys: readonly string[],
): Promise<void> {
  if (keys.length === 0) return;
  await db.rows(
    sql`DELETE FROM idempotency_keys WHERE actor = ${caller.actor} AND key = ANY(${keys})`,
  );
}

/**
 * Does the work once for a key, and gives its first result ever after. Call it first in a
 * transaction: of two that race, the second waits here for the first one's result.
 */
export async function runOnce<Result>(
  context: Context,
  { key, request }: { key?: string | null; request: readonly unknown[] },
  work: () => Promise<Result>,
): Promise<Result> {
  if (key == null) return work();

  await context.db.rows(
    sql`SELECT pg_advisory_xact_lock(hashtext(${context.caller.actor}), hashtext(${key}))`,
  );
  const fingerprint = fingerprintOf(request);
  const earlier = (await findStoredResults<Result>(context, [key])).get(key);
  if (earlier && earlier.fingerprint !== fingerprint) throw keyReused(key);
  if (earlier) return earlier.result;

  const result = await work();
  await storeResults(context, [{ key, fingerprint, result }]);
  return result;
}
