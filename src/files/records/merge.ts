import { isAdmin } from '../../platform/access/caller.js';
import { nonNull } from '../../platform/values/collections.js';
import { snakeCase } from '../../platform/database/naming.js';
import { withLocation, withErrorLocation, MarketError } from '../../platform/errors.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import {
  assertOwned,
  insertRecords,
  reserveIds,
  selectByIds,
  updateRecord,
} from '../../platform/records/index.js';
import { fold, quote } from '../../platform/values/text.js';
import type { ImportRun } from '../layout.js';
import type { Row as SheetRow } from '../reading/row.js';
import { handleOfId, type Directory, type Named } from './directory.js';
import { assignIds } from './ids.js';
import { fileIdIn, keyIn, type Key } from './keys.js';

/** A record as one row describes it. A column that the file lacks is no value, and clears nothing. */
export interface Draft<Row> {
  readonly origin: string;
  readonly key?: Key;
  readonly fileId?: string;
  readonly values: Partial<Row>;
}

export interface MergeRules<Row> {
  /** Namesakes that both have one of these, and differ in it, are two records. */
  readonly traits: readonly (keyof Row)[];
  /** These never change, so a record that differs in one is another record. */
  readonly fixed?: readonly (keyof Row)[];
  /** Whose ids a file's id is among. */
  readonly scopeOf?: (values: Partial<Row>) => string | null;
  /** A record's values in the form that a file gives them. */
  readonly asWritten?: (record: Row) => Row;
  /** For a new record. */
  readonly defaults?: Partial<Row>;
  /** Only its owner may learn whether a row matches it. */
  readonly isPrivate?: boolean;
}

/** The columns that `draftOf` reads. */
export function identityColumns(...ids: string[]): Record<string, string[]> {
  return { id: ids, 'marketday key': [] };
}

export function draftOf<Row>(row: SheetRow, values: Partial<Row>): Draft<Row> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return {
    origin: row.origin,
    key: keyIn(row, 'marketday key'),
    fileId: fileIdIn(row, 'id'),
    values: Object.fromEntries(given) as Partial<Row>,
  };
}

/** Creates what is new, and reports or applies what differs. Answers each draft's record. */
export async function mergeRecords<Row extends Named>(
  run: ImportRun,
  directory: Directory<Row>,
  drafts: readonly Draft<Row>[],
  rules: MergeRules<Row>,
): Promise<Row[]> {
  const handles = handlesOf(directory, drafts, rules);
  const matches = match(directory, drafts, handles, rules);
  for (const [draft, record] of matches)
    withErrorLocation(draft.origin, () => {
      reconcile(run, directory, { draft, record }, rules);
    });
  const fresh = drafts.filter((draft) => !matches.has(draft));
  for (const [draft, record] of await create(run, directory, fresh, rules))
    matches.set(draft, record);

  return drafts.map((draft) => {
    const record = nonNull(matches.get(draft));
    if (!draft.key || directory.withKey(draft.key) !== record)
      directory.learn(nonNull(handles.get(draft)), record);
    return record;
  });
}

/** What each draft is remembered by. */
function handlesOf<Row extends Named>(
  directory: Directory<Row>,
  drafts: readonly Draft<Row>[],
  { traits, fixed = [], scopeOf }: MergeRules<Row>,
): Map<Draft<Row>, string> {
  const seen = new Map<string, { origin: string; count: number }>();
  const entries = drafts.map((draft) => {
    const { key, fileId, values, origin } = draft;
    const handle = key
      ? `key ${key.text}`
      : fileId !== undefined
        ? handleOfId(scopeOf?.(values) ?? null, fileId)
        : `row ${fingerprintOf([directory.labelsOf(values), [...fixed, ...traits].map((each) => values[each])])}`;
    const earlier = seen.get(handle) ?? { origin, count: 0 };
    if (key && earlier.count > 0) {
      const message = `${origin}: ${earlier.origin} has the same marketday key: leave it empty for a new row`;
      throw new MarketError('CONFLICT', message);
    }
    seen.set(handle, { origin, count: earlier.count + 1 });
    return [draft, earlier.count === 0 ? handle : `${handle} #${earlier.count}`] as const;
  });
  return new Map(entries);
}

/** From the surest sign to the weakest. A record is one draft's at most. */
function match<Row extends Named>(
  directory: Directory<Row>,
  drafts: readonly Draft<Row>[],
  handles: ReadonlyMap<Draft<Row>, string>,
  rules: MergeRules<Row>,
): Map<Draft<Row>, Row> {
  const matches = new Map<Draft<Row>, Row>();
  const taken = new Set<Row>();
  const free = new Map<string, Set<Row>>();
  const namesake = (
    { values, key }: Draft<Row>,
    fits: (record: Row) => boolean,
  ): Row | undefined => {
    for (const label of directory.labelsOf(values)) {
      const records = free.get(label) ?? new Set(directory.labelled(label));
      free.set(label, records);
      for (const record of records) {
        if (taken.has(record)) records.delete(record);
        else if (!(key && directory.isKeyed(record)) && fits(record)) return record;
      }
    }
    return undefined;
  };
  const recalled = (draft: Draft<Row>) => directory.recalled(nonNull(handles.get(draft)));

  const signs: ((draft: Draft<Row>) => Row | undefined)[] = [
    (draft) =>
      draft.key ? directory.withKey(draft.key) : draft.fileId ? recalled(draft) : undefined,
    (draft) => namesake(draft, (record) => differences(draft, record, rules).length === 0),
    (draft) => namesake(draft, (record) => couldBe(draft, record, rules)),
    // It has been renamed since it was imported.
    (draft) => (recalled(draft)?.archived ? undefined : recalled(draft)),
  ];
  for (const sign of signs) {
    for (const draft of drafts) {
      const record = matches.has(draft) ? undefined : sign(draft);
      if (!record || taken.has(record)) continue;
      matches.set(draft, record);
      taken.add(record);
    }
  }
  return matches;
}

function couldBe<Row>(
  { values }: Draft<Row>,
  record: Row,
  { traits, fixed = [] }: MergeRules<Row>,
): boolean {
  const folded = (value: unknown): string => fold(JSON.stringify(value));
  return (
    fixed.every((each) => values[each] === undefined || values[each] === record[each]) &&
    traits.every(
      (each) =>
        values[each] == null ||
        record[each] == null ||
        folded(values[each]) === folded(record[each]),
    )
  );
}

function differences<Row>(
  { values }: Draft<Row>,
  record: Row,
  { asWritten }: MergeRules<Row>,
): (keyof Row & string)[] {
  const current = asWritten?.(record) ?? record;
  // A file keeps neither the kind of a line break nor the way an accent is stored.
  const plain = (value: unknown): string =>
    JSON.stringify(typeof value === 'string' ? value.replace(/\r\n?/g, '\n').normalize() : value);
  return (Object.keys(values) as (keyof Row & string)[]).filter(
    (each) => plain(values[each]) !== plain(current[each]),
  );
}

function reconcile<Row extends Named>(
  { context, options, report, atEnd }: ImportRun,
  { table }: Directory<Row>,
  { draft, record }: { draft: Draft<Row>; record: Row },
  rules: MergeRules<Row>,
): void {
  const kind = `${table.policy.noun}s`;
  if (rules.isPrivate) assertOwned(context, table, record);
  const changed = record.archived ? [] : differences(draft, record, rules);
  const words = changed.map((each) =>
    snakeCase(each)
      .replace(/_(id|numerator|denominator)$/, '')
      .replace('_', ' '),
  );
  if (changed.length === 0 || !options.update) {
    if (changed.length > 0) {
      report.warn(
        'A row differs from its record and was not applied: --update applies it',
        `${draft.origin}: the ${[...new Set(words)].join(' and ')} of ${quote(record.name)}`,
      );
    }
    report.count(kind, 'unchanged');
    return;
  }
  const fixed = words[changed.findIndex((each) => rules.fixed?.includes(each))];
  if (fixed)
    throw new MarketError('CONFLICT', `the ${fixed} of ${quote(record.name)} cannot be changed`);
  report.count(kind, 'updated');
  atEnd.push(() =>
    updateRecord(context, table, record.id, draft.values).catch((error: unknown) => {
      throw withLocation(draft.origin, error);
    }),
  );
}

async function create<Row extends Named>(
  run: ImportRun,
  directory: Directory<Row>,
  drafts: readonly Draft<Row>[],
  { defaults }: MergeRules<Row>,
): Promise<[Draft<Row>, Row][]> {
  const { context, report } = run;
  const { table } = directory;
  if (drafts.length === 0) return [];
  // A manager's file does not get to choose ids, and so where everyone's next ones start.
  const keepsIds = isAdmin(context.caller);
  const wishes = drafts.flatMap((draft) => {
    const fileId = draft.key?.id ?? draft.fileId ?? '';
    return keepsIds && /^\d{1,11}$/.test(fileId) ? { draft, fileId, origin: draft.origin } : [];
  });
  const granted = await assignIds(run, table, wishes);
  const ids = new Map(wishes.map(({ draft }, index) => [draft, nonNull(granted[index])]));
  let next = await reserveIds(context.db, table, 0, drafts.length - wishes.length);

  const rows = drafts.map((draft) => {
    const createdAt = keepsIds && draft.key ? new Date(draft.key.madeAt) : context.clock();
    const row = { ...defaults, ...draft.values, createdAt, id: ids.get(draft) ?? String(next++) };
    withErrorLocation(draft.origin, () => {
      assertOwned(context, table, row as unknown as Row);
    });
    return row;
  });
  await insertRecords(context, table, rows as Partial<Row>[]);
  report.count(`${table.policy.noun}s`, 'created', rows.length);
  const created = await selectByIds(
    context,
    table,
    rows.map(({ id }) => id),
  );
  return drafts.map((draft, index) => [
    draft,
    directory.add(nonNull(created.get(nonNull(rows[index]).id))),
  ]);
}
