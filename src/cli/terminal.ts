import type { Writable } from 'node:stream';
import { codeOf, messageOf } from '../platform/errors.js';

/** All that a command knows of the process around it. */
export interface Terminal {
  readonly environment: NodeJS.ProcessEnv;
  readonly print: (line: string) => void;
  readonly printError: (line: string) => void;
  /** Standard output, for what is not lines. */
  readonly output: Writable;
  /** Standard error, if a person is watching it. */
  readonly screen?: Writable;
  /** Settles when the user asks the program to stop. */
  readonly untilStopped: () => Promise<unknown>;
}

/** A command ran to its end, and has bad news. */
export class CommandFailure extends Error {}

export function fileFailure(verb: 'read' | 'write', path: string, error: unknown): CommandFailure {
  const reasons: Record<string, string> = {
    ENOENT: `there is no such ${verb === 'read' ? 'file' : 'folder'}`,
    EISDIR: 'it is a folder',
  };
  const reason = reasons[codeOf(error) ?? ''] ?? messageOf(error);
  return new CommandFailure(`Cannot ${verb} ${path}: ${reason}.`);
}

/** For work that has something to take back when the user stops it. */
export function stopSignal(terminal: Terminal, message: string): AbortSignal {
  const controller = new AbortController();
  void terminal.untilStopped().then(() => {
    controller.abort(new CommandFailure(message));
  });
  return controller.signal;
}
