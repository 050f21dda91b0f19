import { withLocation } from '../../platform/errors.js';
import type { Currency } from '../../platform/values/money.js';
import { quote } from '../../platform/values/text.js';
import { DateReader, orderShownBy, type DateOrder } from './dates.js';
import { unreadable, type Line } from './grid.js';
import { currencyIn } from './header.js';
import { markShownBy, type DecimalMark } from './numbers.js';
import type { Recognized } from './recognize.js';
import type { Shape } from './shape.js';

const MOST_TOTALS_ROWS = 4;

const TOTAL =
  /^(grand |sub ?)?(totals?|sum|summe|gesamt|totaal|totale)( (sales|revenue|amount|stock|value))?[\s:.]*$/i;
const DIVIDER = /^([-=_*~`])\1\1+(csv)?$/;
const FIGURE = /^\D{0,4}\d[\d.,\s'’]*\D{0,4}$/;

/** What the user says of how values are written. */
export interface Conventions {
  readonly currency: Currency;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
}

/** What a column's own cells prove of how it is written. */
interface Evidence {
  readonly marks: Set<DecimalMark>;
  readonly orders: Set<DateOrder>;
}

/** A table whose columns are known. It is read twice, and so never held: once to survey it. */
export class Sheet<Of extends Shape = Shape> {
  readonly name: string;
  readonly shape: Of;
  rowCount = 0;
  /** The rows of totals at its end, which are left out. */
  readonly totals: Line[] = [];
  private readonly evidence = new Map<string, Evidence>();
  private readonly dateReaders = new Map<string, DateReader>();
  private readonly marks = new Map<string, DecimalMark | undefined>();

  constructor(
    readonly table: Recognized<Of>,
    readonly conventions: Conventions,
  ) {
    this.name = table.grid.name;
    this.shape = table.shape;
  }

  has(field: string): boolean {
    return this.table.columns.has(field);
  }

  get ignoredHeaders(): string[] {
    const used = new Set(this.table.columns.values());
    return this.table.headers.filter((header, column) => header && !used.has(column));
  }

  /** Counts the rows, and learns from all of a column how each of its cells is to be read. */
  async survey(onProgress: (share: number) => void): Promise<void> {
    this.assertOwnCurrency();
    const columns = [...this.table.columns].map(([field, column]) => {
      const evidence: Evidence = { marks: new Set(), orders: new Set() };
      this.evidence.set(field, evidence);
      return { column, ...evidence };
    });

    let last: Line[] = [];
    for await (const { lines, share } of this.batches()) {
      for (const { cells, isNumber } of lines) {
        for (const { column, marks, orders } of columns) {
          const cell = cells[column] ?? '';
          if (isNumber?.[column] || !/\d\D/.test(cell)) continue;
          const order = orderShownBy(cell);
          const mark = !order && /[.,]/.test(cell) && markShownBy(cell);
          if (order) orders.add(order);
          if (mark) marks.add(mark);
        }
      }
      this.rowCount += lines.length;
      last = [...last, ...lines.slice(-MOST_TOTALS_ROWS)].slice(-MOST_TOTALS_ROWS);
      onProgress(share);
    }
    // A first row is the total of nothing.
    if (this.rowCount === last.length) last.shift();
    this.totals.push(...last.slice(last.findLastIndex((line) => !this.isTotal(line)) + 1));
    this.rowCount -= this.totals.length;
  }

  /** Without its totals and dividers, and without its header, which files that were joined repeat. */
  async *batches(): AsyncGenerator<{ lines: Line[]; share: number }> {
    const { grid, firstLine, headers } = this.table;
    const end = this.totals[0]?.number ?? Infinity;
    const isRow = ({ number, cells }: Line): boolean =>
      number < end &&
      !(DIVIDER.test(cells[0] ?? '') && cells.every((cell) => !cell || DIVIDER.test(cell))) &&
      (headers.length === 1
        ? number > firstLine
        : !headers.every((header, column) => header === (cells[column] ?? '')));
    try {
      for await (const { lines, share } of grid.batches(firstLine))
        yield { lines: lines.filter(isRow), share };
    } catch (error) {
      throw withLocation(this.name, error);
    }
  }

  /** The mark that the user gave, else the one that its column shows, else the amounts'. */
  decimalMarkOf(field: string): DecimalMark | undefined {
    if (!this.marks.has(field)) {
      const shownBy = (fields: readonly string[]) =>
        new Set(fields.flatMap((each) => [...(this.evidence.get(each)?.marks ?? [])]));
      const own = shownBy([field]);
      const [only, other] = own.size > 0 ? own : shownBy(this.shape.amounts ?? []);
      this.marks.set(field, this.conventions.decimalMark ?? (other ? undefined : only));
    }
    return this.marks.get(field);
  }

  datesOf(field: string): DateReader {
    let reader = this.dateReaders.get(field);
    if (!reader) {
      const shown = this.evidence.get(field)?.orders ?? new Set();
      this.dateReaders.set(
        field,
        (reader = new DateReader(field, this.conventions.dateOrder, shown)),
      );
    }
    return reader;
  }

  private assertOwnCurrency(): void {
    const { currency } = this.conventions;
    for (const field of this.shape.amounts ?? []) {
      const header = this.table.headers[this.table.columns.get(field) ?? -1] ?? '';
      const { sign } = currencyIn(header);
      if (sign !== undefined && !currency.isSign(sign)) {
        const reason = `the column ${quote(header)} is not in ${currency.code}, this installation's currency`;
        throw withLocation(this.name, unreadable(reason));
      }
    }
  }

  /** Figures alone: after a word such as Total, or in a row that is otherwise empty. */
  private isTotal({ cells }: Line): boolean {
    const [first = '', ...rest] = cells.filter(Boolean);
    if (!rest.every((cell) => FIGURE.test(cell))) return false;
    if (TOTAL.test(first))
      return rest.length > 0 && rest.length + 1 < Math.max(this.table.headers.length, 3);
    return (
      cells[0] === '' && FIGURE.test(first) && (rest.length + 1) * 2 <= this.table.headers.length
    );
  }
}
