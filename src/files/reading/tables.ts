import { withLocation, MarketError } from '../../platform/errors.js';
import { limitExceeded, type Limits } from '../../platform/config/limits.js';
import { firstBytes, type SourceFile } from '../source.js';
import { csvGrids } from './csv.js';
import { unreadable, type Grid } from './grid.js';
import { recognize, type Hints, type Recognized } from './recognize.js';
import type { Shape } from './shape.js';
import { xlsxGrids } from './xlsx.js';

const ZIP = '504b0304';

const OTHER_FORMATS: Readonly<Record<string, string>> = {
  d0cf11e0: 'an old .xls workbook, or one with a password',
  '25504446': 'a PDF',
  '1f8b0800': 'compressed',
  '1f8b0808': 'compressed',
};

export interface FileSettings {
  readonly limits: Limits;
  readonly encoding?: string;
  /** The one sheet of a workbook to read. */
  readonly sheet?: string;
}

/** Each table of a file, by what the file holds and not by its ending, with the ways to split it. */
export async function gridsOf(
  file: SourceFile,
  { limits, encoding, sheet }: FileSettings,
): Promise<Grid[][]> {
  if (file.size > limits.fileBytes)
    throw limitExceeded(limits, 'fileBytes', 'it has more than # bytes');
  const signature = (await firstBytes(file, 4)).toString('hex');
  const other = OTHER_FORMATS[signature];
  if (other) throw unreadable(`this is ${other}: save the sheet as xlsx or CSV`);
  if (signature === ZIP) return (await xlsxGrids(file, limits, sheet)).map((grid) => [grid]);
  return [await csvGrids(file, limits, encoding)];
}

/** A workbook may have notes and charts beside its tables: `onLeftOut` hears why each is none. */
export async function tablesOf<Of extends Shape>(
  file: SourceFile,
  known: readonly Of[],
  settings: FileSettings & Hints<Of>,
  onLeftOut: (reason: string) => void,
): Promise<Recognized<Of>[]> {
  const grids = await gridsOf(file, settings).catch((error: unknown) => {
    throw withLocation(file.name, error);
  });
  const tables: Recognized<Of>[] = [];
  const refusals: MarketError[] = [];
  for (const readings of grids) {
    try {
      const table = await recognize(readings, known, settings);
      if (table) tables.push(table);
    } catch (error) {
      const refusal = withLocation(readings[0]?.name, error);
      // A sheet that is nearly a table was meant as one.
      if (!(refusal instanceof MarketError && refusal.message.includes('no header was recognized')))
        throw refusal;
      refusals.push(refusal);
    }
  }
  if (tables.length === 0)
    throw refusals[0] ?? withLocation(file.name, unreadable('the file is empty'));
  for (const { message } of refusals) onLeftOut(message.replace(/\. --map[^]*/, ''));
  return tables;
}
