import { accessDenied } from '../platform/access/enforce.js';
import { admins, managers } from '../platform/access/rules.js';
import { transaction, type Context } from '../platform/context.js';
import { AdvisoryLock, takeAdvisoryLock } from '../platform/database/advisory-locks.js';
import { cancellable } from '../platform/database/cancel.js';
import { disableTimeouts } from '../platform/database/timeouts.js';
import { badInput, withLocation } from '../platform/errors.js';
import { quote } from '../platform/values/text.js';
import { assertFitInMemory, type ImportRun, type Layout } from './layout.js';
import { layouts } from './layouts/index.js';
import { checkOptions, DECIMAL_MARKS, type ImportOptions } from './options.js';
import { normalizeHeader, type ColumnMap } from './reading/header.js';
import { fieldsOf } from './reading/table-format.js';
import { Sheet } from './reading/sheet.js';
import { findTables } from './reading/tables.js';
import { RecordFinder } from './records/record-finder.js';
import { ImportReport } from './report.js';
import type { SourceFile } from './source.js';

/** Thrown to roll a dry run back. */
class DryRunEnded extends Error {
  constructor(readonly report: ImportReport) {
    super();
  }
}

/** Loads the files as one transaction, by the same rules as the API. */
export async function importFiles(
  outer: Context,
  files: readonly SourceFile[],
  uncheckedOptions: ImportOptions = {},
): Promise<ImportReport> {
  if (!managers.allows(outer, null)) throw accessDenied(outer, 'Importing', managers);
  const options = checkOptions(uncheckedOptions);
  const progress = (task: string, fraction: number): void => {
    options.signal?.throwIfAborted();
    options.onProgress?.(task, fraction);
  };

  const skippedSheets: string[] = [];
  const sheets = await openSheets(outer, files, options, (reason) => skippedSheets.push(reason));
  for (const sheet of sheets) {
    await sheet.scan((fraction) => {
      progress(`Checking ${sheet.name}`, fraction);
    });
  }
  assertFitInMemory(outer, sheets);

  try {
    return await transaction(outer, (context) =>
      cancellable(context.db, options.signal, async () => {
        await disableTimeouts(context.db);
        // Two imports at once would each find a name missing, and each create it.
        await takeAdvisoryLock(context.db, AdvisoryLock.IMPORTS);
        const report = new ImportReport(options.dryRun ?? false);
        for (const reason of skippedSheets)
          report.warn('A sheet that is no table was left out', reason);
        const records = new RecordFinder({ context, options, report });
        await loadSheets({ context, options, report, records, progress, beforeCommit: [] }, sheets);
        if (report.dryRun) throw new DryRunEnded(report);
        return report;
      }),
    );
  } catch (error) {
    if (error instanceof DryRunEnded) return error.report;
    throw error;
  }
}

async function loadSheets(run: ImportRun, sheets: readonly Sheet<Layout>[]): Promise<void> {
  for (const layout of layouts) {
    const ofLayout = sheets.filter(({ format }) => format === layout);
    if (ofLayout.length > 0) await layout.load(run, ofLayout);
  }
  await run.records.save();
  for (const work of run.beforeCommit) await work();
}

async function openSheets(
  context: Context,
  files: readonly SourceFile[],
  options: ImportOptions,
  onSkippedSheet: (reason: string) => void,
): Promise<Sheet<Layout>[]> {
  const { as, encoding, sheet, dateOrder, decimalMark } = options;
  const chosen = layouts.find(({ name }) => name === as);
  if (as !== undefined && !chosen)
    throw badInput('as', `must be one of ${layouts.map(({ name }) => name).join(', ')}`);
  const map = columnMapOf(options, chosen ? [chosen] : layouts);
  const supplied = options.truck === undefined ? [] : ['truck'];
  const settings = { limits: context.config.limits, encoding, sheet, chosen, map, supplied };
  const conventions = {
    currency: context.installation.currency,
    dateOrder,
    decimalMark: decimalMark && DECIMAL_MARKS[decimalMark],
  };

  const sheets: Sheet<Layout>[] = [];
  for (const file of files) {
    for (const table of await findTables(file, layouts, settings, onSkippedSheet)) {
      if (table.format.isForAdmins && !admins.allows(context, null))
        throw withLocation(
          file.name,
          accessDenied(context, `The ${table.format.name} layout`, admins),
        );
      sheets.push(new Sheet(table, conventions));
    }
  }
  assertFlagsAreUsed(sheets, options, map);
  return sheets;
}

function columnMapOf({ map = [] }: ImportOptions, formats: readonly Layout[]): ColumnMap {
  const fields = formats.flatMap((format) => Object.entries(fieldsOf(format)));
  return map.map((pair) => {
    const [name = '', column = ''] = pair.split(/=(.*)/s);
    const isName = (each: string): boolean => normalizeHeader(each) === normalizeHeader(name);
    const matching = fields.filter(([field, others]) => [field, ...others].some(isName));
    if (matching.length === 0) {
      const known =
        formats.length === 1 ? `: they are ${fields.map(([field]) => field).join(', ')}` : '';
      throw badInput(
        'map',
        `names ${quote(name)}, which is no field${known}. The field comes first`,
      );
    }
    return { name: normalizeHeader(name), column };
  });
}

/** A flag that does nothing was meant to do something. */
function assertFlagsAreUsed(sheets: Sheet<Layout>[], options: ImportOptions, map: ColumnMap): void {
  const found = [...new Set(sheets.map(({ format }) => format.name))].join(' or ');
  for (const flag of ['vendor', 'truck'] as const) {
    if (options[flag] !== undefined && !sheets.some(({ format }) => format.flags?.includes(flag)))
      throw badInput(
        flag,
        `means nothing to a file of ${found}: leave --${flag} out, or give --as`,
      );
  }
  for (const { column } of map) {
    const isUsed = ({ table: { headers, columns } }: Sheet): boolean =>
      [...columns.values()].some(
        (index) => normalizeHeader(headers[index] ?? '') === normalizeHeader(column),
      );
    if (!sheets.some(isUsed))
      throw badInput(
        'map',
        `names the column ${quote(column)}, but no file has it, or has its field`,
      );
  }
}
