import { symbols } from 'pino';
import 'reflect-metadata';
import { beforeEach } from 'vitest';
import { log } from '../../src/platform/log.js';

// Many tests cause faults on purpose, so the log is held back, and printed only for a failed test.
const heldLines: string[] = [];
Object.assign(log, { [symbols.streamSym]: { write: (line: string) => heldLines.push(line) } });

beforeEach(({ onTestFailed }) => {
  // Tests cause refusals by the thousand. A command that a test runs sets the level again.
  log.level = 'warn';
  heldLines.length = 0;
  onTestFailed(() => {
    if (heldLines.length > 0) console.error(`The server's log:\n${heldLines.join('')}`);
  });
});
