import { CsvError, parse, type Parser } from 'csv-parse';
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
  dialect: Dialect,
  firstLine: number,
): AsyncGenerator<LineBatch> {
  const reader = new LineReader(dialect, firstLine);
  let toSkip = firstLine - 1;
  for await (const { text, fraction } of decode(file, dialect.encoding)) {
    let start = 0;
    for (; toSkip > 0 && text.includes('\n', start); toSkip--)
      start = text.indexOf('\n', start) + 1;
    if (toSkip > 0) continue;

    const error = await reader.write(text.slice(start));
    yield { lines: reader.lines.splice(0), fraction };
    if (error) throw error;
  }
  const error = await reader.end();
  yield { lines: reader.lines, fraction: 1 };
  if (error) throw error;
}

/**
 * Up to the first quotation mark, lines are only split, which is several times as fast as the parser.
 * An error is returned, so that the lines before it can still be read.
 */
class LineReader {
  readonly lines: Line[] = [];
  private next: number;
  /** The start of a line that has not ended. */
  private unsplit = '';
  private parsing: { parser: Parser; ended: Promise<unknown> } | undefined;
  /** What the parser has been given of the lines that it is in, and where those start. */
  private pending = Buffer.alloc(0);
  private pendingStart = 0;
  private lineStart = 0;

  constructor(
    private readonly dialect: Dialect,
    firstLine: number,
  ) {
    this.next = firstLine;
  }

  async write(text: string): Promise<Error | undefined> {
    try {
      const bytesInLine =
        this.parsing || text.includes('"') ? await this.parse(text) : this.split(text);
      this.assertNotTooLong(bytesInLine);
      return undefined;
    } catch (error) {
      return this.explain(error);
    }
  }

  async end(): Promise<Error | undefined> {
    if (!this.parsing) return this.write('\n');
    this.parsing.parser.end();
    const error = await this.parsing.ended;
    return error ? this.explain(error) : undefined;
  }

  /** Returns the size of the line that has not ended. */
  private split(text: string): number {
    const lines = (this.unsplit + text).split('\n');
    this.unsplit = lines.pop() ?? '';
    for (const line of lines) {
      this.add(line.split(this.dialect.delimiter));
      this.next++;
    }
    return Buffer.byteLength(this.unsplit);
  }

  /** Returns the size of the line that has not ended. */
  private async parse(text: string): Promise<number> {
    const { parser } = (this.parsing ??= this.startParser());
    const chunk = Buffer.from(this.unsplit + text);
    this.unsplit = '';
    this.pending = Buffer.concat([
      this.pending.subarray(this.lineStart - this.pendingStart),
      chunk,
    ]);
    this.pendingStart = this.lineStart;
    const error = await new Promise<Error | null | undefined>((resolve) =>
      parser.write(chunk, resolve),
    );
    if (error) throw error;
    return this.pendingStart + this.pending.length - this.lineStart;
  }

  private startParser(): { parser: Parser; ended: Promise<unknown> } {
    const firstLine = this.next;
    const strictOptions = {
      delimiter: this.dialect.delimiter,
      record_delimiter: '\n',
      ltrim: true,
    };
    const parser = parse({
      ...strictOptions,
      relax_column_count: true,
      // People write 12" sub without doubling the quote.
      relax_quotes: true,
      on_record: (record: string[], { lines: count, bytes }) => {
        const { pending, pendingStart, lineStart } = this;
        // But a stray quote must not swallow the lines up to the next one.
        if (record.some((cell) => cell.startsWith('"') && cell.includes('\n')))
          parseSync(
            pending.subarray(lineStart - pendingStart, bytes - pendingStart),
            strictOptions,
          );
        this.add(record);
        this.next = firstLine + count;
        this.lineStart = bytes;
        return null;
      },
    });
    return { parser, ended: finished(parser.resume()).catch((error: unknown) => error) };
  }

  private add(record: readonly string[]): void {
    const line = { number: this.next, cells: record.map(unescapeCell) };
    assertWithinLimits(line, this.dialect.limits);
    if (line.cells.some(Boolean)) this.lines.push(line);
  }

  private assertNotTooLong(bytes: number): void {
    const { limits } = this.dialect;
    if (bytes <= MAX_LINE_IN_CELL_LENGTHS * limits.cellLength) return;
    const excess = 'a quotation mark is not closed, or its cells are far longer than # characters';
    throw withLocation(`line ${this.next}`, limitExceeded(limits, 'cellLength', excess));
  }

  private explain(error: unknown): Error {
    return error instanceof CsvError
      ? unreadableFile(`line ${this.next} has a quotation mark that is not closed`)
      : (error as Error);
  }
}

/** Without the marks that keep a spreadsheet from taking text for a formula or a number. */
function unescapeCell(written: string): string {
  const cell = written.trim();
  if (cell.startsWith("'")) return cell.replace(/^'(?='*[=+\-@])/, '');
  return cell.startsWith('=') ? cell.replace(/^="(\d+)"$/, '$1') : cell;
}
