import type { Sql } from 'sql-template-tag';

export type Class<Instance = object> = new () => Instance;

/** Something that `marketday verify` works out again from the ledgers. */
export interface Audit {
  /** What holds when it passes. */
  readonly description: string;
  /** One statement, so that it sees one moment. It selects a `problem` for each exception. */
  readonly violations: Sql;
}

/** What a domain adds to the schema, the database and `marketday verify`. */
export interface Domain {
  readonly entities: readonly Class[];
  /** Its SQL functions, triggers and views, as a path in the package. */
  readonly sqlFolder?: string;
  readonly resolvers: readonly Class[];
  readonly audits?: readonly Audit[];
}
