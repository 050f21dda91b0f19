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
import type { TableFormat } from '../reading/table-format.js';
import type { Sheet } from '../reading/sheet.js';
import { CHANGED_ROW_WARNING } from '../report.js';
import { LinkedRow, loadReferencedRecords } from './linked-row.js';
import {
  loadHistory,
  saveHistory,
  sourceOf,
  type HistoryEntry,
  type StoredHistoryEntry,
} from './history.js';
import { assignIds, type NewRow } from './ids.js';

/** A file with one record in each row, and an `id` column by which other files refer to it. */
export interface RecordFile<Row extends HasId> extends TableFormat {
  /** The set of files whose ids belong together. */
  readonly family: string;
  readonly table: Table<Row>;
  /** For each column that holds another file's ids, that file's table. */
  readonly references?: Readonly<Record<string, AnyTable>>;
  readonly read: (linkedRow: LinkedRow) => Partial<Row>;
  /** For a new record. */
  readonly defaults?: (context: Context) => Partial<Row>;
  /** Sees all that was created or changed. */
  readonly afterWrite?: (run: ImportRun, rows: WrittenRow<Row>[]) => Promise<void>;
}

export interface WrittenRow<Row> extends HistoryEntry {
  readonly origin: string;
  readonly values: Partial<Row>;
}

interface PlannedRow<Row> extends NewRow, Omit<WrittenRow<Row>, 'recordId'> {
  readonly earlier?: StoredHistoryEntry;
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
  const planned = await planWrites(file, run, source, sheets);
  if (planned.length === 0) return;

  const newRows = planned.filter(({ earlier }) => !earlier);
  const ids = await assignIds(run, table, newRows);
  const written: WrittenRow<Row>[] = newRows.map((row, index) => ({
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
  await saveHistory(context, source, table, written);
  await file.afterWrite?.(run, written);
}

/** The rows that are to be created or changed. Every row is counted in the report. */
async function planWrites<Row extends HasId>(
  file: RecordFile<Row>,
  run: ImportRun,
  source: string,
  sheets: readonly Sheet[],
): Promise<PlannedRow<Row>[]> {
  const { context, options, report } = run;
  const kind = `${file.table.policy.noun}s`;
  const history = await loadHistory(context, source, file.table);
  const referenced = await loadReferencedRecords(run, source, file.references ?? {});

  const planned = new Map<string, PlannedRow<Row>>();
  for (const sheet of sheets) {
    const repeats = new Map<string, number>();
    await readRows(run, sheet, (row) => {
      const linkedRow = new LinkedRow(row, referenced);
      const fileId = linkedRow.fileId('id');
      const values = file.read(linkedRow);
      const { origin } = row;
      const repeat = repeats.get(fileId) ?? 0;
      repeats.set(fileId, repeat + 1);
      const rowKey = repeat === 0 ? fileId : `${fileId}#${repeat}`;
      const fingerprint = fingerprintOf([JSON.stringify(values).normalize()]);

      const duplicate = planned.get(rowKey);
      if (duplicate && duplicate.fingerprint !== fingerprint) {
        throw new MarketError(
          'CONFLICT',
          `${duplicate.origin} has other values for the same id: give each file its own --source`,
        );
      }
      const earlier = history.get(rowKey);
      const hasChanged = earlier?.fingerprint !== fingerprint && !earlier?.isDeleted;
      if (duplicate || !hasChanged || (earlier && !options.update)) {
        if (hasChanged && !duplicate) report.warn(CHANGED_ROW_WARNING, origin);
        report.count(kind, 'unchanged');
        return null;
      }
      if (linkedRow.deferredError) throw linkedRow.deferredError;
      report.count(kind, earlier ? 'updated' : 'created');
      planned.set(rowKey, { fileId, origin, rowKey, fingerprint, values, earlier });
      return null;
    });
  }
  return [...planned.values()];
}
