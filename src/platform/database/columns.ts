import { Field } from 'type-graphql';
import { Column, ForeignKey, PrimaryGeneratedColumn } from 'typeorm';
import { Decimal } from '../values/decimal.js';
import type { Class } from '../domain.js';
import { Money } from '../values/money.js';

export function IdColumn(): PropertyDecorator {
  // BY DEFAULT, so that an imported record can keep its file's id.
  return PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'BY DEFAULT' });
}

/** Text that may be missing, as a column and as a field of the same name. */
export function OptionalText(description: string): PropertyDecorator {
  return (entity, property) => {
    Column('text', { nullable: true })(entity, property);
    Field(() => String, { nullable: true, description })(entity, property);
  };
}

interface MoneyOptions {
  readonly nullable?: boolean;
  /** A sum of many amounts can be too large for a `bigint`. */
  readonly isSum?: boolean;
}

export function MoneyColumn({ nullable, isSum }: MoneyOptions = {}): PropertyDecorator {
  return Column({
    type: isSum ? 'numeric' : 'bigint',
    nullable,
    transformer: {
      to: (amount?: Money | null) => amount && amount.toPostgres(),
      from: (minorUnits: string | null) =>
        minorUnits === null ? null : Money.fromPostgres(minorUnits),
    },
  });
}

/** An amount, as a column and as a field of the same name. */
export function MoneyField(description: string): PropertyDecorator {
  return (entity, property) => {
    MoneyColumn()(entity, property);
    Field(() => Money, { description })(entity, property);
  };
}

/** As a value is in JSON, where an amount or a decimal is text. */
export type AsJson<Value> = {
  [Key in keyof Value]: Value[Key] extends Money | Decimal
    ? string
    : Value[Key] extends Money | Decimal | null
      ? string | null
      : Value[Key];
};

/** A list that is only ever read with its row. An empty one is stored as null. */
export function JsonListColumn<Value>(read: (stored: AsJson<Value>) => Value): PropertyDecorator {
  return Column('jsonb', {
    nullable: true,
    transformer: {
      to: (list?: Value[]) => list,
      from: (list: AsJson<Value>[] | null) => list?.map(read) ?? [],
    },
  });
}

export function DecimalColumn(options: { nullable?: boolean } = {}): PropertyDecorator {
  return Column('numeric', {
    ...options,
    transformer: {
      to: (number?: Decimal | null) => number && String(number),
      from: (text: string | null) => (text === null ? null : Decimal.parse(text)),
    },
  });
}

export interface ReferenceOptions {
  readonly nullable?: boolean;
  readonly onDelete?: 'CASCADE' | 'SET NULL';
}

/** Another record's id: by its entity's name where that is of a later domain. Unless `onDelete` says otherwise, it keeps that record from deletion. */
export function Reference(
  target: (() => Class) | string,
  { nullable, onDelete }: ReferenceOptions = {},
): PropertyDecorator {
  return (entity, property) => {
    Column('bigint', { nullable })(entity, property);
    ForeignKey(target, { onDelete })(entity, property);
  };
}
