import { reserveIds, usedIds, type HasId, type Table } from '../../platform/records/index.js';
import type { ImportRun } from '../layout.js';

export interface NewRow {
  readonly fileId: string;
  readonly origin: string;
}

/** Why a row cannot keep its file's id. */
export const ID_PROBLEMS = {
  zero: 'is 0',
  repeated: "repeats an earlier row's",
  taken: 'was already taken',
} as const;

export function newIdWarning(noun: string, problem: string): string {
  return `The id of a new ${noun} ${problem}, so it got a new one`;
}

/** An id for each row: its file's own where that is free, else one after the highest. */
export async function assignIds<Row extends HasId>(
  { context, report }: ImportRun,
  table: Table<Row>,
  rows: readonly NewRow[],
): Promise<string[]> {
  const wanted = rows.map(({ fileId }) => fileId);
  const highest = wanted.reduce((max, id) => Math.max(max, Number(id)), 0);
  // First, so that no one can take an id between the look and the write.
  await reserveIds(context.db, table, highest);
  const used = await usedIds(context, table, wanted);

  const seen = new Set<string>();
  const problems = rows.map(({ fileId }) => {
    const isRepeat = seen.has(fileId);
    seen.add(fileId);
    if (fileId === '0') return ID_PROBLEMS.zero;
    if (isRepeat) return ID_PROBLEMS.repeated;
    return used.has(fileId) ? ID_PROBLEMS.taken : null;
  });

  let next = await reserveIds(context.db, table, 0, problems.filter(Boolean).length);
  return rows.map(({ fileId, origin }, index) => {
    const problem = problems[index];
    if (!problem) return fileId;
    report.warn(newIdWarning(table.policy.noun, problem), `${origin}: id ${fileId} is now ${next}`);
    return String(next++);
  });
}
