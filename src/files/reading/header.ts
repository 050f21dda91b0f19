import { isCurrencySign } from '../../platform/values/money.js';
import type { Grid, Line } from './grid.js';
import { fieldsOf, type Shape } from './shape.js';

/** Columns that the user says are to be read as if they had another name. */
export type ColumnMap = readonly { readonly name: string; readonly column: string }[];

/** One line, taken as the header of one shape. */
export interface Header<Of extends Shape = Shape> {
  readonly shape: Of;
  readonly grid: Grid;
  readonly line: Line;
  /** For each field that it has, the columns that fit best: one, if all is well. */
  readonly columns: ReadonlyMap<string, readonly number[]>;
  /** For each need that is not met, the fields that would meet it. */
  readonly missing: readonly (readonly string[])[];
}

enum Fit {
  NONE,
  WEAK,
  GOOD,
  MAPPED_BY_ALIAS,
  MAPPED,
}

export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.:*?-]/g, '');
}

/** The EUR of "Price (EUR)", "Price in EUR" or "price_eur". */
export function currencyIn(header: string): { name: string; sign?: string } {
  const [, name = '', sign = ''] =
    /^(.{1,60}?)(?: in |[ _]?[([]|[ _])([^\s_()[\]]{1,4})[)\]]?$/.exec(header.normalize('NFKC')) ??
    [];
  return isCurrencySign(sign) ? { name, sign } : { name: header };
}

/** `supplied` are the fields that a flag gives for every row. */
export function headerOf<Of extends Shape>(
  { shape, grid, line }: Pick<Header<Of>, 'shape' | 'grid' | 'line'>,
  map: ColumnMap,
  supplied: readonly string[],
): Header<Of> {
  const mapped = new Map(map.map(({ name, column }) => [plainName(column), name]));
  const names = line.cells.map(
    (cell) => [plainName(cell), plainName(currencyIn(cell).name)] as const,
  );

  const candidates = Object.entries(fieldsOf(shape)).map(([field, others]) => {
    const isAmount = shape.amounts?.includes(field);
    const aliases = [field, ...others].map((alias) => [plainName(alias), alias] as const);
    const fits = names.map(([whole, bare]) => {
      const given = mapped.get(whole);
      if (given === plainName(field)) return Fit.MAPPED;
      if (given !== undefined)
        return aliases.some(([name]) => name === given) ? Fit.MAPPED_BY_ALIAS : Fit.NONE;
      const alias = aliases.findLast(
        ([name]) => name === whole || (isAmount && name === bare),
      )?.[1];
      return alias === undefined ? Fit.NONE : alias.endsWith('?') ? Fit.WEAK : Fit.GOOD;
    });
    return { field, fits };
  });

  // A column goes to the field that it fits best, and a field takes the best that is left.
  const columns = new Map<string, number[]>();
  const taken = new Set<number>();
  for (const fit of [Fit.MAPPED, Fit.MAPPED_BY_ALIAS, Fit.GOOD, Fit.WEAK]) {
    for (const { field, fits } of candidates.filter((each) => !columns.has(each.field))) {
      const found = fits.flatMap((each, column) =>
        each === fit && !taken.has(column) ? column : [],
      );
      if (found.length > 0) columns.set(field, found);
      for (const column of found) taken.add(column);
    }
  }

  const needs = [
    ...Object.keys(shape.columns).map((field) => [field]),
    ...(shape.needsOneOf ?? []),
  ];
  const missing = needs.filter(
    (fields) => !fields.some((field) => columns.has(field) || supplied.includes(field)),
  );
  return { shape, grid, line, columns, missing };
}
