import type { ExecutionResult } from 'graphql';
import { setTimeout as sleep } from 'node:timers/promises';
import { toMarketError } from '../../platform/database/errors.js';
import { causeOf } from '../format-error.js';

const RETRY_MS = 500;

type Results = AsyncIterableIterator<ExecutionResult>;

/** A result for each event. An outage is waited out. Any other whole failure ends the stream. */
export function resultsOf(
  events: AsyncIterable<unknown>,
  resultFor: (event: unknown) => Promise<ExecutionResult>,
  onEnd: () => void,
): Results {
  const source = events[Symbol.asyncIterator]();
  let hasEnded = false;
  const end = async (): Promise<IteratorResult<ExecutionResult>> => {
    hasEnded = true;
    onEnd();
    await source.return?.();
    return { done: true, value: undefined };
  };
  // Not a generator, which could not be ended while it waits.
  const results: Results = {
    async next() {
      const event = await source.next();
      if (event.done) return end();
      let value = await resultFor(event.value);
      while (hasOutageError(value)) {
        await sleep(RETRY_MS);
        if (hasEnded) return { done: true, value: undefined };
        value = await resultFor(event.value);
      }
      if (!value.data) await end();
      return { value };
    },
    return: end,
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}

function hasOutageError({ errors = [] }: ExecutionResult): boolean {
  return errors.some((error) => toMarketError(causeOf(error))?.code === 'UNAVAILABLE');
}
