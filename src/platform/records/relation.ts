import { Extensions, Field } from 'type-graphql';
import { Column } from 'typeorm';
import { anyone, type AccessRule } from '../access/rules.js';
import type { Context } from '../context.js';
import { Reference, type ReferenceOptions } from '../database/columns.js';
import { findSurvivor } from './merged.js';
import { findRecord } from './read.js';
import type { AnyTable } from './table.js';

interface RelationOptions extends ReferenceOptions {
  readonly description: string;
  /** Anyone who has the parent, unless given. The other table's policy applies all the same. */
  readonly rule?: AccessRule;
  /** It gives a merged record itself, and not its survivor. */
  readonly asRecorded?: boolean;
}

/** On `vendorId`: a column with its foreign key, and the batched GraphQL field `vendor`. */
export function Relation(
  table: () => AnyTable,
  { description, rule = anyone, asRecorded, ...column }: RelationOptions,
): PropertyDecorator {
  return (entity, property) => {
    Reference(() => table().entity, column)(entity, property);
    const field = { description, rule, asRecorded, nullable: column.nullable };
    RelationField(table, field)(entity, property);
  };
}

/**
 * As `Relation`, on a row that selling writes. It has no foreign key, which would be checked again for
 * each row: docs/code.md says what stands in for that.
 */
export function LedgerRelation(table: () => AnyTable, options: RelationOptions): PropertyDecorator {
  return (entity, property) => {
    Column('bigint', { nullable: options.nullable })(entity, property);
    RelationField(table, options)(entity, property);
  };
}

/** The field alone, for an id that is no column or declares its own. */
export function RelationField(
  table: () => AnyTable,
  { description, rule = anyone, asRecorded, nullable }: RelationOptions,
): PropertyDecorator {
  return (entity, property) => {
    const name = String(property).replace(/Id$/, '');
    const resolve = (
      row: Record<string | symbol, string | null>,
      _: unknown,
      context: Context,
    ): unknown => {
      const find = table().policy.isMergeable && !asRecorded ? findSurvivor : findRecord;
      return find(context, table(), row[property] ?? null);
    };
    Field(() => table().entity, { description, nullable })(entity, name);
    Extensions({ rule, resolve })(entity, name);
  };
}
