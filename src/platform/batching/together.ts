import { setImmediate as nextTurn } from 'node:timers/promises';

let waiting: Promise<void> | undefined;

/**
 * Lets all who wait go on together, after the sockets that are ready have been read. Their steps
 * then alternate, so each piece of code runs many times while the processor has it in its cache.
 */
export function goOnTogether(): Promise<void> {
  return (waiting ??= nextTurn().then(() => {
    waiting = undefined;
  }));
}
