// Rows as an array in PostgreSQL's binary format. Both ends handle that faster than text or JSON.
import type { Decimal } from '../values/decimal.js';
import type { Money } from '../values/money.js';
import { DAY_MS } from '../values/time.js';
import { numberTooLarge } from './errors.js';

const POSTGRES_EPOCH_MS = Date.UTC(2000, 0, 1);
const NULL_LENGTH = -1;
/** PostgreSQL does not compare the ids of types that are not built in. */
const ANY_ROW_TYPE = 0x7fff_ffff;
const JSONB_VERSION = '\x01';
const NUMERIC_NEGATIVE = 0x4000;

class Output {
  private bytes = Buffer.allocUnsafeSlow(1 << 16);
  private view = new DataView(this.bytes.buffer);
  length = 0;

  int16(value: number): void {
    const at = this.claim(2);
    this.view.setInt16(at, value);
  }

  int32(value: number): void {
    if (value !== (value | 0)) throw numberTooLarge();
    const at = this.claim(4);
    this.view.setInt32(at, value);
  }

  int64(value: bigint): void {
    if (value !== BigInt.asIntN(64, value)) throw numberTooLarge();
    const at = this.claim(8);
    this.view.setBigInt64(at, value);
  }

  text(value: string, encoding: 'utf8' | 'hex' = 'utf8'): void {
    const at = this.claim(3 * value.length);
    this.length = at + this.bytes.write(value, at, encoding);
  }

  /** Returns the place for `endValue`. */
  startValue(): number {
    return this.claim(4);
  }

  /** A value has its length in front. */
  endValue(start: number): void {
    this.view.setInt32(start, this.length - start - 4);
  }

  copy(): Buffer {
    return Buffer.from(this.bytes.subarray(0, this.length));
  }

  private claim(size: number): number {
    const at = this.length;
    this.length += size;
    if (this.length <= this.bytes.length) return at;
    const larger = Buffer.allocUnsafeSlow(2 * this.length);
    this.bytes.copy(larger);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
    return at;
  }
}

interface ColumnType {
  /** Its id in `pg_type`, which is the same in every PostgreSQL. */
  readonly oid: number;
  readonly write: (output: Output, value: never) => void;
}

const TYPES = {
  boolean: { oid: 16, write: writeBoolean },
  bigint: { oid: 20, write: writeBigint },
  integer: { oid: 23, write: writeInteger },
  text: { oid: 25, write: writeText },
  date: { oid: 1082, write: writeDate },
  timestamptz: { oid: 1184, write: writeTime },
  numeric: { oid: 1700, write: writeNumeric },
  uuid: { oid: 2950, write: writeUuid },
  jsonb: { oid: 3802, write: writeJson },
} satisfies Record<string, ColumnType>;

export interface BinaryColumn extends ColumnType {
  readonly property: string;
}

export function binaryColumn(property: string, type: string): BinaryColumn {
  if (!Object.hasOwn(TYPES, type)) throw new Error(`The type ${type} has no binary format here`);
  return { property, ...TYPES[type as keyof typeof TYPES] };
}

/** Writing is never interrupted, so all calls share this. */
const output = new Output();

/** `columns` are all of the row's type, in their order. A missing value or an empty list is NULL. */
export function binaryRows(columns: readonly BinaryColumn[], rows: readonly object[]): Buffer {
  output.length = 0;
  // One dimension, no null rows, their type, their number, and the first index.
  for (const word of [1, 0, ANY_ROW_TYPE, rows.length, 1]) output.int32(word);
  for (const row of rows) {
    const start = output.startValue();
    output.int32(columns.length);
    for (const column of columns) writeColumn(column, row as Record<string, unknown>);
    output.endValue(start);
  }
  return output.copy();
}

function writeColumn({ property, oid, write }: BinaryColumn, row: Record<string, unknown>): void {
  const value = row[property];
  output.int32(oid);
  if (value == null || (Array.isArray(value) && value.length === 0)) {
    output.int32(NULL_LENGTH);
    return;
  }
  const start = output.startValue();
  write(output, value as never);
  output.endValue(start);
}

function writeBoolean(output: Output, value: boolean): void {
  output.text(value ? '\x01' : '\x00');
}

/** An id, or an amount. */
function writeBigint(output: Output, value: string | Money): void {
  output.int64(typeof value === 'string' ? BigInt(value) : value.minorUnits);
}

function writeInteger(output: Output, value: number): void {
  output.int32(value);
}

function writeText(output: Output, value: string): void {
  output.text(value);
}

function writeDate(output: Output, value: string): void {
  output.int32((Date.parse(value) - POSTGRES_EPOCH_MS) / DAY_MS);
}

function writeTime(output: Output, value: Date): void {
  output.int64(BigInt(value.getTime() - POSTGRES_EPOCH_MS) * 1000n);
}

/** In groups of four digits, counted from the decimal point. */
function writeNumeric(output: Output, { digits, places }: Decimal): void {
  const fractionGroups = Math.ceil(places / 4);
  const groups: number[] = [];
  let rest = (digits < 0n ? -digits : digits) * 10n ** BigInt(4 * fractionGroups - places);
  for (; rest > 0n; rest /= 10_000n) groups.unshift(Number(rest % 10_000n));
  const weight = groups.length - fractionGroups - 1;
  const sign = digits < 0n ? NUMERIC_NEGATIVE : 0;
  for (const word of [groups.length, weight, sign, places, ...groups]) output.int16(word);
}

function writeUuid(output: Output, value: string): void {
  output.text(value.replaceAll('-', ''), 'hex');
}

function writeJson(output: Output, value: unknown): void {
  output.text(JSONB_VERSION + JSON.stringify(value));
}
