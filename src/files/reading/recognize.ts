import { basename } from 'node:path';
import { MarketError } from '../../platform/errors.js';
import { quote } from '../../platform/values/text.js';
import { unreadable, type Grid, type Line } from './grid.js';
import { headerOf, type ColumnMap, type Header } from './header.js';
import type { Shape } from './shape.js';

/** A title and the details of an export may stand above the header. */
const LINES_TO_HEADER = 30;

export interface Hints<Of extends Shape> {
  readonly chosen?: Of;
  readonly map: ColumnMap;
  /** The fields that a flag gives for every row. */
  readonly supplied: readonly string[];
}

/** Where a table starts, and what its columns hold. */
export interface Recognized<Of extends Shape> {
  readonly shape: Of;
  readonly grid: Grid;
  /** The header's line, or the first row's where there is no header. */
  readonly firstLine: number;
  readonly headers: readonly string[];
  /** By field. */
  readonly columns: ReadonlyMap<string, number>;
}

interface Sample {
  readonly grid: Grid;
  readonly lines: Line[];
  /** What stopped it. Under the wrong separator, that means nothing. */
  fault?: MarketError;
}

/** `readings` are the ways to split one table into cells. Finds the one that has a known shape. */
export async function recognize<Of extends Shape>(
  readings: readonly Grid[],
  known: readonly Of[],
  { chosen, map, supplied }: Hints<Of>,
): Promise<Recognized<Of> | null> {
  const samples = await Promise.all(readings.map(sampleOf));
  const fault = samples.find((sample) => sample.fault)?.fault;
  if (!fault && samples.every(({ lines }) => lines.length === 0)) return null;

  const name = basename(readings[0]?.name ?? '');
  const isNamed = (shape: Shape): boolean =>
    shape === chosen || (shape.fileName?.test(name) ?? false);
  const shapes = chosen
    ? [chosen]
    : known.filter((shape) => !shape.needsFileName || isNamed(shape));
  const headers = samples
    .flatMap(({ grid, lines }) =>
      lines.flatMap((line) =>
        shapes
          .filter(({ isHeaderless }) => !isHeaderless)
          .map((shape) => headerOf({ shape, grid, line }, map, supplied)),
      ),
    )
    .filter((header) => chosen ?? hasAll(header, header.shape.marks ?? []))
    .sort(byFit);

  const [best] = headers;
  const rivals = headers.filter(({ line }) => line === best?.line);
  if (best && best.columns.size > 1) return withHeader(choose(best, rivals, isNamed));
  for (const shape of shapes.filter(({ isHeaderless }) => isHeaderless)) {
    const found = withoutHeader(shape, samples);
    if (found) return found;
  }
  // One known word is a header only where the file is said to be of its shape.
  const lone = headers.find(({ shape, missing }) => missing.length === 0 && isNamed(shape));
  if (lone) return withHeader(lone);

  const general = chosen
    ? [chosen]
    : known.filter((shape) => shape.fileName && !shape.needsFileName);
  throw (
    fault ??
    unreadable(
      'no header was recognized. --map FIELD=COLUMN names a column, and a file with no header needs --as, ' +
        `or a name that shows its layout.\n${general.map(needsOf).join('\n')}`,
    )
  );
}

async function sampleOf(grid: Grid): Promise<Sample> {
  const sample: Sample = { grid, lines: [] };
  try {
    for await (const { lines } of grid.batches(1)) {
      sample.lines.push(...lines.slice(0, LINES_TO_HEADER - sample.lines.length));
      if (sample.lines.length === LINES_TO_HEADER) break;
    }
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    sample.fault = error;
  }
  return sample;
}

function hasAll({ columns }: Header, fields: readonly string[]): boolean {
  return fields.every((field) => columns.has(field));
}

function isSigned(header: Header): boolean {
  return header.shape.signature !== undefined && hasAll(header, header.shape.signature);
}

function byFit(a: Header, b: Header): number {
  return (
    b.columns.size - a.columns.size ||
    a.missing.length - b.missing.length ||
    Number(isSigned(b)) - Number(isSigned(a))
  );
}

/** Among the shapes that one line could head. Stock that passed for sales would be revenue. */
function choose<Of extends Shape>(
  best: Header<Of>,
  rivals: Header<Of>[],
  isNamed: (shape: Shape) => boolean,
): Header<Of> {
  // A file that lacks a column must not pass for a simpler kind.
  if (best.missing.length > 0) {
    const missing = best.missing.map((fields) => fields.map(quote).join(' or ')).join(', and no ');
    throw unreadable(
      `line ${best.line.number} has no column ${missing}. ${needsOf(best.shape)} ` +
        '--map FIELD=COLUMN names a column, and --as another layout.',
    );
  }
  const fitting = rivals.filter(
    (each) =>
      each.missing.length === 0 && (each.columns.size === best.columns.size || isSigned(each)),
  );
  const named = fitting.filter(({ shape }) => isNamed(shape));
  if (fitting.length === 1) return best;
  if (isSigned(best)) {
    if (named.length === 0 || named.includes(best)) return best;
  } else if (named[0] && named.length === 1) return named[0];
  const names = fitting.map(({ shape }) => shape.name);
  throw unreadable(`its columns fit the layouts ${names.join(' and ')}: say which with --as`);
}

function withHeader<Of extends Shape>({ shape, grid, line, columns }: Header<Of>): Recognized<Of> {
  const single = [...columns].map(([field, [column = 0, other]]) => {
    if (other === undefined) return [field, column] as const;
    const both = [column, other].map((each) => quote(line.cells[each] ?? '')).join(' and ');
    throw unreadable(
      `two columns could be ${field}, ${both}: choose with --map ${field.replaceAll(' ', '-')}=COLUMN`,
    );
  });
  const headers = line.cells.slice(0, line.cells.findLastIndex(Boolean) + 1);
  return { shape, grid, firstLine: line.number, headers, columns: new Map(single) };
}

/** Most lines, not all: a bad row is to be named as one, and must not hide what the file is. */
function withoutHeader<Of extends Shape>(shape: Of, samples: Sample[]): Recognized<Of> | undefined {
  const fields = Object.keys(shape.columns);
  const widthOf = ({ cells }: Line): number => cells.findLastIndex(Boolean) + 1;
  for (const { grid, lines } of samples) {
    // A title is narrow, and does not start as a row does.
    const start = lines.findIndex((line) => widthOf(line) > 2 || /^\d/.test(line.cells[0] ?? ''));
    const rows = lines.slice(Math.max(start, 0));
    const fitting = rows.filter(
      (line) =>
        /^\d/.test(line.cells[0] ?? '') &&
        widthOf(line) <= fields.length &&
        // A workbook keeps no empty cells at the end of a row.
        (line.isNumber !== undefined || line.cells.length >= fields.length),
    );
    if (rows[0] && fitting.length > 0 && fitting.length * 2 >= rows.length) {
      const columns = new Map(fields.map((field, column) => [field, column]));
      return { shape, grid, firstLine: rows[0].number, headers: fields, columns };
    }
  }
  return undefined;
}

function needsOf({ name, columns, needsOneOf = [] }: Shape): string {
  const needs = [...Object.keys(columns), ...needsOneOf.map((fields) => fields.join(' or '))];
  return `The ${name} layout needs: ${needs.join('; ')}.`;
}
