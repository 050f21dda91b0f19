import { CsvError, parse } from 'csv-parse';
import { parse as parseSync } from 'csv-parse/sync';
import { finished } from 'node:stream/promises';
import { withLocation } from '../../platform/errors.js';
import { limitExceeded, type Limits } from '../../platform/config/limits.js';
import type { SourceFile } from '../source.js';
import { decode, detectEncoding } from './decode.js';
import {
  assertWithinLimits,
  unreadableFile,
  type LineBatch,
  type Grid,
  type Line,
} from './grid.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** A line is held whole, so it is bounded too: by this many of the longest cells. */
const MAX_LINE_IN_CELL_LENGTHS = 10;

interface Dialect {
  readonly encoding: string;
  readonly delimiter: string;
  readonly limits: Limits;
}

/** The file as each separator would split it. Its header then shows which one is right. */
export async function csvGrids(file: SourceFile, limits: Limits, given?: string): Promise<Grid[]> {
  const encoding = await detectEncoding(file, given);
  return DELIMITERS.map((delimiter) => ({
    name: file.name,
    batches: (firstLine) => readBatches(file, { encoding, delimiter, limits }, firstLine),
  }));
}

async function* readBatches(
  file: SourceFile,
  { encoding, delimiter, limits }: Dialect,
  firstLine: number,
): AsyncGenerator<LineBatch> {
  const lines: Line[] = [];
  let next = firstLine;
  /** What the parser has been given of the lines that it is in, and where those start. */
  let pending = Buffer.alloc(0);
  let pendingStart = 0;
  let lineStart = 0;

  const strictOptions = { delimiter, record_delimiter: '\n', ltrim: true };
  const parser = parse({
    ...strictOptions,
    relax_column_count: true,
    // People write 12" sub without doubling the quote.
    relax_quotes: true,
    on_record: (record: string[], { lines: count, bytes }) => {
      // But a stray quote must not swallow the lines up to the next one.
      if (record.some((cell) => cell.startsWith('"') && cell.includes('\n')))
        parseSync(pending.subarray(lineStart - pendingStart, bytes - pendingStart), strictOptions);
      const line = { number: next, cells: record.map(unescapeCell) };
      assertWithinLimits(line, limits);
      if (line.cells.some(Boolean)) lines.push(line);
      next = firstLine + count;
      lineStart = bytes;
      return null;
    },
  });
  const ended = finished(parser.resume()).catch((error: unknown) => error);

  const explainCsvError = (error: unknown): unknown =>
    error instanceof CsvError
      ? unreadableFile(`line ${next} has a quotation mark that is not closed`)
      : error;

  let toSkip = firstLine - 1;
  for await (const { text, fraction } of decode(file, encoding)) {
    let start = 0;
    for (; toSkip > 0 && text.includes('\n', start); toSkip--)
      start = text.indexOf('\n', start) + 1;
    if (toSkip > 0) continue;

    const chunk = Buffer.from(text.slice(start));
    pending = Buffer.concat([pending.subarray(lineStart - pendingStart), chunk]);
    pendingStart = lineStart;
    const error = await new Promise((resolve) => parser.write(chunk, resolve));
    yield { lines: lines.splice(0), fraction };
    if (error) throw explainCsvError(error);
    if (pendingStart + pending.length - lineStart > MAX_LINE_IN_CELL_LENGTHS * limits.cellLength) {
      const excess =
        'a quotation mark is not closed, or its cells are far longer than # characters';
      throw withLocation(`line ${next}`, limitExceeded(limits, 'cellLength', excess));
    }
  }
  parser.end();
  const error = await ended;
  yield { lines, fraction: 1 };
  if (error) throw explainCsvError(error);
}

/** Without the marks that keep a spreadsheet from taking text for a formula or a number. */
function unescapeCell(written: string): string {
  const cell = written.trim();
  if (cell.startsWith("'")) return cell.replace(/^'(?='*[=+\-@])/, '');
  return cell.startsWith('=') ? cell.replace(/^="(\d+)"$/, '$1') : cell;
}
