import { COMMAND_LINE, type Caller } from './access/caller.js';
import type { Config } from './config/config.js';
import { transactionBy } from './database/author.js';
import type { Database } from './database/database.js';
import type { Installation } from './database/installation.js';
import { RequestLoaders } from './batching/request-loaders.js';
import type { Clock } from './values/time.js';

/** What lives as long as the process. */
export interface Runtime {
  readonly db: Database;
  readonly config: Config;
  readonly installation: Installation;
  readonly clock: Clock;
}

/** Who sent a request, and from where. */
export interface Sender {
  readonly caller: Caller;
  readonly address?: string;
  /** Where the request was sent to, such as https://market.example.com. */
  readonly origin?: string;
  /** The bearer token, valid or not. */
  readonly token?: string;
  /** What the log and the response's X-Request-Id call it. */
  readonly requestId?: string;
}

/** One request or command. Every resolver and service takes it. */
export interface Context extends Runtime {
  readonly sender: Sender;
  /** The sender's caller. The result of a sign-in is read as the user who has just signed in. */
  caller: Caller;
  readonly loaders: RequestLoaders;
}

export function createContext(runtime: Runtime, sender: Sender): Context {
  const { db, config, installation, clock } = runtime;
  return {
    db,
    config,
    installation,
    clock,
    sender,
    caller: sender.caller,
    loaders: new RequestLoaders(),
  };
}

/** For work that a secret token has allowed, or that anyone may ask for. It sees every record. */
export function withFullAccess(context: Context): Context {
  const caller = { ...COMMAND_LINE, actor: context.caller.actor };
  return createContext(context, { ...context.sender, caller });
}

/**
 * Runs work as one transaction, or as part of the caller's own. Work that loses a race is run
 * again, so it must have no effect outside the database. The audit log names the caller for it.
 */
export function transaction<Result>(
  context: Context,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  const author = { actor: context.caller.actor, clock: context.clock };
  return transactionBy(context.db, author, (db) =>
    work({ ...context, db, loaders: new RequestLoaders() }),
  );
}

/** Something that all requests share, such as a cache, made when it is first needed. */
export function perRuntime<Value>(make: (runtime: Runtime) => Value): (runtime: Runtime) => Value {
  const made = new WeakMap<Installation, Value>();
  return (runtime) => made.getOrInsertComputed(runtime.installation, () => make(runtime));
}

/** The address at which the sender, or anyone whom they tell, reaches a path of this server. */
export function publicUrlOf({ config, sender }: Context, path: string): string {
  return `${config.publicUrl ?? sender.origin ?? ''}${path}`;
}
