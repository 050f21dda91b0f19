import { nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import {
  insertRecords,
  writeRecord,
  type AnyTable,
  type HasId,
  type Table,
} from '../../platform/records/index.js';
import { readRows, type ImportRun, type Layout } from '../layout.js';
import type { Shape } from '../reading/shape.js';
import type { Sheet } from '../reading/sheet.js';
import { CHANGED_ROW } from '../report.js';
import { Cells, referentsOf } from './cells.js';
import { recall, remember, sourceOf, type Memory, type Recalled } from './history.js';
import { assignIds, type NewRow } from './ids.js';

/** A file with one record in each row, and an `id` column by which other files refer to it. */
export interface RecordFile<Row extends HasId> extends Shape {
  /** The set of files whose ids belong together. */
  readonly family: string;
  readonly table: Table<Row>;
  /** For each column that holds another file's ids, that file's table. */
  readonly references?: Readonly<Record<string, AnyTable>>;
  readonly read: (cells: Cells) => Partial<Row>;
  /** For a new record. */
  readonly defaults?: (context: Context) => Partial<Row>;
  /** Sees all that was created or changed. */
  readonly finish?: (run: ImportRun, rows: Written<Row>[]) => Promise<void>;
}

export interface Written<Row> extends Memory {
  readonly origin: string;
  readonly values: Partial<Row>;
}

interface Planned<Row> extends NewRow, Omit<Written<Row>, 'recordId'> {
  readonly earlier?: Recalled;
}

export function recordLayout<Row extends HasId>(file: RecordFile<Row>): Layout {
  return { ...file, isForAdmins: true, load: (run, sheets) => load(file, run, sheets) };
}

async function load<Row extends HasId>(
  file: RecordFile<Row>,
  run: ImportRun,
  sheets: readonly Sheet[],
): Promise<void> {
  const { context } = run;
  const { table } = file;
  const source = sourceOf(run, file.family);
  const planned = await plan(file, run, source, sheets);
  if (planned.length === 0) return;

  const fresh = planned.filter(({ earlier }) => !earlier);
  const ids = await assignIds(run, table, fresh);
  const written: Written<Row>[] = fresh.map((row, index) => ({
    ...row,
    recordId: nonNull(ids[index]),
  }));
  const defaults = file.defaults?.(context);
  await insertRecords(
    context,
    table,
    written.map(({ values, recordId }) => ({ ...defaults, ...values, id: recordId })),
  );
  for (const { earlier, ...row } of planned) {
    if (!earlier) continue;
    await writeRecord(context, table, earlier.recordId, row.values);
    written.push({ ...row, recordId: earlier.recordId });
  }
  await remember(context, source, table, written);
  await file.finish?.(run, written);
}

/** The rows that are to be created or changed. The report hears of all of them. */
async function plan<Row extends HasId>(
  file: RecordFile<Row>,
  run: ImportRun,
  source: string,
  sheets: readonly Sheet[],
): Promise<Planned<Row>[]> {
  const { context, options, report } = run;
  const kind = `${file.table.policy.noun}s`;
  const history = await recall(context, source, file.table);
  const referents = await referentsOf(run, source, file.references ?? {});

  const planned = new Map<string, Planned<Row>>();
  for (const sheet of sheets) {
    const repeats = new Map<string, number>();
    await readRows(run, sheet, (row) => {
      const cells = new Cells(row, referents);
      const fileId = cells.fileId('id');
      const values = file.read(cells);
      const { origin } = row;
      const repeat = repeats.get(fileId) ?? 0;
      repeats.set(fileId, repeat + 1);
      const rowKey = repeat === 0 ? fileId : `${fileId}#${repeat}`;
      const fingerprint = fingerprintOf([JSON.stringify(values).normalize()]);

      const twin = planned.get(rowKey);
      if (twin && twin.fingerprint !== fingerprint) {
        throw new MarketError(
          'CONFLICT',
          `${twin.origin} has other values for the same id: give each file its own --source`,
        );
      }
      const earlier = history.get(rowKey);
      const hasChanged = earlier?.fingerprint !== fingerprint && !earlier?.isDeleted;
      if (twin || !hasChanged || (earlier && !options.update)) {
        if (hasChanged && !twin) report.warn(CHANGED_ROW, origin);
        report.count(kind, 'unchanged');
        return null;
      }
      if (cells.objection) throw cells.objection;
      report.count(kind, earlier ? 'updated' : 'created');
      planned.set(rowKey, { fileId, origin, rowKey, fingerprint, values, earlier });
      return null;
    });
  }
  return [...planned.values()];
}
