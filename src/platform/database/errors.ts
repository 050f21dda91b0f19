import pg from 'pg';
import { QueryFailedError } from 'typeorm';
import { codeOf, MarketError, messageOf } from '../errors.js';
import { camelCase } from './naming.js';

const MAX_ATTEMPTS = 4;

// SQLSTATE codes, from the appendix of PostgreSQL's manual.
const NUMBER_OUT_OF_RANGE = '22003';
const FOREIGN_KEY_VIOLATION = '23503';
const UNIQUE_VIOLATION = '23505';
const DEADLOCK = '40P01';
const DISK_FULL = '53100';
const CANCELLED = '57014';
/** Connection exceptions, exhausted resources, shutdowns, I/O errors, and having become read-only. */
const OUTAGE = /^(08|53|57P|58|25006|25P03)/;

const LOST_SOCKET =
  /^E(CONN(REFUSED|RESET)|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;
// pg and TypeORM give these no code.
const LOST_CLIENT =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired)|not queryable|runner already released/;

function unwrap(error: unknown): unknown {
  return error instanceof QueryFailedError ? (error.driverError as unknown) : error;
}

function postgresErrorOf(error: unknown): pg.DatabaseError | undefined {
  const cause = unwrap(error);
  return cause instanceof pg.DatabaseError ? cause : undefined;
}

export function isOutage(error: unknown): boolean {
  const cause = postgresErrorOf(error);
  // A FATAL error ends the connection, or refuses it.
  if (cause) return cause.severity === 'FATAL' || OUTAGE.test(cause.code ?? '');
  return LOST_SOCKET.test(codeOf(unwrap(error)) ?? '') || LOST_CLIENT.test(messageOf(error));
}

/** The statement was refused, here or by PostgreSQL. So it is certain that nothing was committed. */
export function wasRefused(error: unknown): boolean {
  if (error instanceof MarketError) return error.code === 'BAD_USER_INPUT';
  return postgresErrorOf(error) !== undefined && !isOutage(error);
}

export function isStatementTimeout(error: unknown): boolean {
  return postgresErrorOf(error)?.code === CANCELLED;
}

export function databaseUnavailable(): MarketError {
  return new MarketError('UNAVAILABLE', 'The database is not available: try again shortly');
}

export function numberTooLarge(): MarketError {
  return new MarketError('BAD_USER_INPUT', 'A number is too large to hold: nothing was written');
}

export function isStillReferenced(error: unknown): boolean {
  return postgresErrorOf(error)?.code === FOREIGN_KEY_VIOLATION;
}

/** The input that a unique index refused. One on what users type is named TABLE_COLUMN_key. */
export function duplicateField(error: unknown): string | undefined {
  const { code, table = '', constraint = '' } = postgresErrorOf(error) ?? {};
  if (code !== UNIQUE_VIOLATION || !constraint.endsWith('_key')) return undefined;
  return camelCase(constraint.slice(`${table}_`.length, -'_key'.length));
}

/** Another transaction got there first. A second attempt sees what it did. */
function isRetryableConflict(error: unknown): boolean {
  const { code, table } = postgresErrorOf(error) ?? {};
  return (
    code === DEADLOCK ||
    code === FOREIGN_KEY_VIOLATION ||
    (code === UNIQUE_VIOLATION && /^(idempotency_keys|invitations)$/.test(table ?? ''))
  );
}

export async function retryOnConflict<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let attempts = 1; ; attempts++) {
    try {
      return await attempt();
    } catch (error) {
      if (attempts === MAX_ATTEMPTS || !isRetryableConflict(error)) throw error;
    }
  }
}

/** What a caller may be told of an error, or null when it is a fault of ours. */
export function toMarketError(error: unknown): MarketError | null {
  if (error instanceof MarketError) return error;
  if (postgresErrorOf(error)?.code === DISK_FULL)
    return new MarketError('UNAVAILABLE', 'The database has no room to write: nothing was written');
  if (isOutage(error)) return databaseUnavailable();
  if (isStatementTimeout(error)) {
    return new MarketError(
      'LIMIT_EXCEEDED',
      'The database took too long, and was stopped (the limit MARKETDAY_MAX_STATEMENT_MS)',
    );
  }
  if (isRetryableConflict(error)) {
    return new MarketError(
      'CONFLICT',
      'Another change got in the way: nothing was written, try again',
    );
  }
  const field = duplicateField(error);
  if (field) return new MarketError('CONFLICT', `${field} is already taken`, field);
  return postgresErrorOf(error)?.code === NUMBER_OUT_OF_RANGE ? numberTooLarge() : null;
}
