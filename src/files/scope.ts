import type { Context } from '../platform/context.js';
import type { ImportOptions } from './options.js';
import type { ImportReport } from './report.js';

/** What every part of one import shares: its transaction, its options and its report. */
export interface ImportScope {
  readonly context: Context;
  readonly options: ImportOptions;
  readonly report: ImportReport;
}
