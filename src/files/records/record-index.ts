import sql from 'sql-template-tag';
import { MarketError } from '../../platform/errors.js';
import type { ArchivableRecord, Table } from '../../platform/records/index.js';
import { fold, quote } from '../../platform/values/text.js';
import type { ImportScope } from '../scope.js';
import { loadHistory, saveHistory, sourceOf } from './history.js';
import type { ExportKey, RecordReference } from './references.js';

export type NamedRecord = ArchivableRecord & { name: string };

/** How to find the record that a row names. */
export interface RecordSearch<Row> {
  /** What makes two references the same. It is saved as an alias, in case the record is renamed. */
  readonly lookupKey: string;
  readonly candidates: readonly Row[];
  /** Whose ids a file's id may be among. */
  readonly scopes?: readonly (string | null)[];
  /** Past sales may name a record that has been deleted. */
  readonly acceptsArchived?: boolean;
  readonly create: () => Promise<Row>;
}

/**
 * All the records of one table, by id, by lookup key (a name or a SKU) and by alias. An alias is what
 * an earlier import called the record: an export key, a file's own id or a name.
 */
export class RecordIndex<Row extends NamedRecord> {
  private readonly byId = new Map<string, Row>();
  private readonly byLookupKey = new Map<string, Row[]>();
  private readonly unsavedAliases = new Map<string, string>();
  /** The records that an export key already stands for. */
  private readonly idsWithExportKey = new Set<string>();

  private constructor(
    private readonly run: ImportScope,
    readonly table: Table<Row>,
    readonly lookupKeysOf: (values: Partial<Row>) => string[],
    private readonly idsByAlias: Map<string, string>,
  ) {}

  static async open<Row extends NamedRecord>(
    run: ImportScope,
    table: Table<Row>,
    lookupKeysOf: (values: Partial<Row>) => string[] = ({ name = '' }) => [fold(name)],
  ): Promise<RecordIndex<Row>> {
    const { context } = run;
    const { name, columns } = table.metadata(context);
    const index = new RecordIndex(run, table, lookupKeysOf, new Map());
    const all = sql`SELECT ${columns} FROM ${name} WHERE ${table.visibleTo(context)} ORDER BY id`;
    for (const row of await table.read(context, all)) index.add(row);
    for (const { rowKey, recordId } of (
      await loadHistory(context, sourceOf(run, 'names'), table)
    ).values())
      index.indexAlias(rowKey, recordId);
    return index;
  }

  get(id: string | null | undefined): Row | undefined {
    return this.byId.get(id ?? '');
  }

  /** Those that have not been deleted. */
  withLookupKey(lookupKey: string): readonly Row[] {
    return this.byLookupKey.get(lookupKey) ?? [];
  }

  named(name: string): readonly Row[] {
    return this.withLookupKey(fold(name));
  }

  withExportKey({ text, id, createdAt }: ExportKey): Row | undefined {
    const own = this.byId.get(id);
    if (own?.createdAt.getTime() !== createdAt) return this.withAlias(`key ${text}`);
    this.idsWithExportKey.add(id);
    return own;
  }

  hasExportKey({ id }: Row): boolean {
    return this.idsWithExportKey.has(id);
  }

  withAlias(alias: string): Row | undefined {
    return this.get(this.idsByAlias.get(alias));
  }

  add(row: Row): Row {
    this.byId.set(row.id, row);
    for (const lookupKey of row.archived ? [] : this.lookupKeysOf(row)) {
      const matches = this.byLookupKey.get(lookupKey);
      if (matches) matches.push(row);
      else this.byLookupKey.set(lookupKey, [row]);
    }
    return row;
  }

  addAlias(alias: string, { id }: Row): void {
    if (this.idsByAlias.get(alias) !== id) this.unsavedAliases.set(alias, id);
    this.indexAlias(alias, id);
  }

  /** The record that a row means, which is created if there is none. */
  async find(reference: RecordReference, search: RecordSearch<Row>): Promise<Row> {
    const { name, key, field } = reference;
    const { noun } = this.table.policy;
    const known = key ? this.findByExportKey(reference, key) : this.findByFileId(reference, search);
    if (known) return known;
    if (name === '') {
      const where =
        'is not in this import, nor in an earlier one from the same source: give its name';
      const id = quote(key?.text ?? reference.fileId ?? '');
      throw new MarketError('NOT_FOUND', `${field} names ${noun} ${id}, which ${where}`, field);
    }

    const alias = key ? `key ${key.text}` : `name ${search.lookupKey}`;
    const candidates = search.candidates.filter((each) => !(key && this.hasExportKey(each)));
    const earlier = this.withAlias(alias);
    const isUsable = earlier && (search.acceptsArchived ?? !earlier.archived);
    let found =
      isUsable && (candidates.length === 0 || candidates.includes(earlier))
        ? earlier
        : candidates[0];
    if (found && found !== earlier && candidates.length > 1 && !key) {
      const ids = candidates
        .slice(0, 10)
        .map(({ id }) => id)
        .join(', ');
      const message = `${candidates.length} ${noun}s are called ${quote(name)} (ids ${ids}): rename one of them`;
      throw new MarketError('CONFLICT', message, field);
    }
    if (!found) {
      found = this.add(await search.create());
      this.run.report.count(`${noun.replace('food ', '')}s`, 'created');
    }
    this.addAlias(alias, found);
    return found;
  }

  async save(): Promise<void> {
    const entries = [...this.unsavedAliases].map(([rowKey, recordId]) => ({
      rowKey,
      recordId,
      fingerprint: '',
    }));
    await saveHistory(this.run.context, sourceOf(this.run, 'names'), this.table, entries);
  }

  private indexAlias(alias: string, id: string): void {
    this.idsByAlias.set(alias, id);
    if (alias.startsWith('key ')) this.idsWithExportKey.add(id);
  }

  private findByExportKey({ name, origin }: RecordReference, key: ExportKey): Row | undefined {
    const known = this.withExportKey(key);
    if (known && name !== '' && fold(name) !== fold(known.name)) {
      this.run.report.warn(
        "A name is not that of the record which the row's key names, and the key was followed",
        `${origin}: ${quote(name)} is ${quote(known.name)}`,
      );
    }
    return known;
  }

  /** Unrelated files use the same ids, so a name beside the id has the last word. */
  private findByFileId(
    { name, fileId }: RecordReference,
    { scopes = [null], candidates }: RecordSearch<Row>,
  ): Row | undefined {
    if (fileId === undefined) return undefined;
    return scopes
      .map((scope) => this.withAlias(aliasOfFileId(scope, fileId)))
      .find((known) => known && (name === '' || candidates.includes(known)));
  }
}

export function aliasOfFileId(scope: string | null, fileId: string): string {
  return `id ${scope ?? ''} ${fileId}`;
}
