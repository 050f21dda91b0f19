import sql from 'sql-template-tag';
import { MarketError } from '../../platform/errors.js';
import type { ArchivableRecord, Table } from '../../platform/records/index.js';
import { fold, quote } from '../../platform/values/text.js';
import type { ImportScope } from '../scope.js';
import { recall, remember, sourceOf } from './history.js';
import type { Key, Mention } from './keys.js';

export type Named = ArchivableRecord & { name: string };

/** How to find the record that a row mentions by name. */
export interface Search<Row> {
  /** What makes two mentions the same. The record is remembered under it, in case it is renamed. */
  readonly label: string;
  readonly candidates: readonly Row[];
  /** Whose ids a file's id may be among. */
  readonly scopes?: readonly (string | null)[];
  /** History may speak of what has been deleted. */
  readonly acceptsArchived?: boolean;
  readonly create: () => Promise<Row>;
}

/** All the records of one kind, as files know them: by key, by a file's own id, and by name. */
export class Directory<Row extends Named> {
  private readonly byId = new Map<string, Row>();
  private readonly byLabel = new Map<string, Row[]>();
  private readonly learned = new Map<string, string>();
  /** The records that a key already stands for. */
  private readonly keyed = new Set<string>();

  private constructor(
    private readonly run: ImportScope,
    readonly table: Table<Row>,
    readonly labelsOf: (values: Partial<Row>) => string[],
    private readonly memory: Map<string, string>,
  ) {}

  static async open<Row extends Named>(
    run: ImportScope,
    table: Table<Row>,
    labelsOf: (values: Partial<Row>) => string[] = ({ name = '' }) => [fold(name)],
  ): Promise<Directory<Row>> {
    const { context } = run;
    const { name, columns } = table.metadata(context);
    const directory = new Directory(run, table, labelsOf, new Map());
    const all = sql`SELECT ${columns} FROM ${name} WHERE ${table.visibleTo(context)} ORDER BY id`;
    for (const row of await table.read(context, all)) directory.add(row);
    for (const { rowKey, recordId } of (
      await recall(context, sourceOf(run, 'names'), table)
    ).values())
      directory.keep(rowKey, recordId);
    return directory;
  }

  get(id: string | null | undefined): Row | undefined {
    return this.byId.get(id ?? '');
  }

  /** Those that have not been deleted. */
  labelled(label: string): readonly Row[] {
    return this.byLabel.get(label) ?? [];
  }

  named(name: string): readonly Row[] {
    return this.labelled(fold(name));
  }

  withKey({ text, id, madeAt }: Key): Row | undefined {
    const own = this.byId.get(id);
    if (own?.createdAt.getTime() !== madeAt) return this.recalled(`key ${text}`);
    this.keyed.add(id);
    return own;
  }

  isKeyed({ id }: Row): boolean {
    return this.keyed.has(id);
  }

  recalled(handle: string): Row | undefined {
    return this.get(this.memory.get(handle));
  }

  add(row: Row): Row {
    this.byId.set(row.id, row);
    for (const label of row.archived ? [] : this.labelsOf(row)) {
      const namesakes = this.byLabel.get(label);
      if (namesakes) namesakes.push(row);
      else this.byLabel.set(label, [row]);
    }
    return row;
  }

  learn(handle: string, { id }: Row): void {
    if (this.memory.get(handle) !== id) this.learned.set(handle, id);
    this.keep(handle, id);
  }

  /** The record that a row means, which is created if there is none. */
  async find(mention: Mention, search: Search<Row>): Promise<Row> {
    const { name, key, field } = mention;
    const { noun } = this.table.policy;
    const known = key ? this.byKeyOf(mention, key) : this.byFileIdOf(mention, search);
    if (known) return known;
    if (name === '') {
      const where =
        'is not in this import, nor in an earlier one from the same source: give its name';
      const id = quote(key?.text ?? mention.fileId ?? '');
      throw new MarketError('NOT_FOUND', `${field} names ${noun} ${id}, which ${where}`, field);
    }

    const handle = key ? `key ${key.text}` : `name ${search.label}`;
    const candidates = search.candidates.filter((each) => !(key && this.isKeyed(each)));
    const earlier = this.recalled(handle);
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
    this.learn(handle, found);
    return found;
  }

  async save(): Promise<void> {
    const memories = [...this.learned].map(([rowKey, recordId]) => ({
      rowKey,
      recordId,
      fingerprint: '',
    }));
    await remember(this.run.context, sourceOf(this.run, 'names'), this.table, memories);
  }

  private keep(handle: string, id: string): void {
    this.memory.set(handle, id);
    if (handle.startsWith('key ')) this.keyed.add(id);
  }

  private byKeyOf({ name, origin }: Mention, key: Key): Row | undefined {
    const known = this.withKey(key);
    if (known && name !== '' && fold(name) !== fold(known.name)) {
      this.run.report.warn(
        "A name is not that of the record which the row's key names, and the key was followed",
        `${origin}: ${quote(name)} is ${quote(known.name)}`,
      );
    }
    return known;
  }

  /** Unrelated files use the same ids, so a name beside the id has the last word. */
  private byFileIdOf(
    { name, fileId }: Mention,
    { scopes = [null], candidates }: Search<Row>,
  ): Row | undefined {
    if (fileId === undefined) return undefined;
    return scopes
      .map((scope) => this.recalled(handleOfId(scope, fileId)))
      .find((known) => known && (name === '' || candidates.includes(known)));
  }
}

export function handleOfId(scope: string | null, fileId: string): string {
  return `id ${scope ?? ''} ${fileId}`;
}
