import { nonNull } from '../../platform/values/collections.js';
import { MarketError } from '../../platform/errors.js';
import type { AnyTable } from '../../platform/records/index.js';
import type { ImportRun } from '../layout.js';
import { Row } from '../reading/row.js';
import { instantOf } from '../reading/times.js';
import { recall, type Recalled } from './history.js';

/** For each column that holds another file's ids, the records that they stand for. */
export type Referents = Record<string, { noun: string; byFileId: ReadonlyMap<string, Recalled> }>;

export async function referentsOf(
  { context }: ImportRun,
  source: string,
  references: Readonly<Record<string, AnyTable>>,
): Promise<Referents> {
  const referents: Referents = {};
  for (const [field, table] of Object.entries(references))
    referents[field] = { noun: table.policy.noun, byFileId: await recall(context, source, table) };
  return referents;
}

/** A row of a file that refers to other files' rows by their ids. */
export class Cells extends Row {
  /** It matters only if the row is to be written: a row that is already in may be as it likes. */
  objection: MarketError | undefined;

  constructor(
    { sheet, line }: Row,
    private readonly referents: Referents,
  ) {
    super(sheet, line);
  }

  instant(field: string, zone: string): Date {
    return new Date(instantOf(this.moment(field), zone));
  }

  /** The id of the record that the same source brought under this id. */
  reference(field: string): string {
    const { noun, byFileId } = nonNull(this.referents[field]);
    const fileId = this.fileId(field);
    const found = byFileId.get(fileId);
    const missing = (reason: string): MarketError =>
      new MarketError('NOT_FOUND', `${field} names ${noun} ${fileId}, which ${reason}`, field);
    if (!found) throw missing('is not in this import, nor in an earlier one from the same source');
    if (found.isDeleted) this.objection ??= missing('has been deleted');
    return found.recordId;
  }
}
