import type { ExecutionResult } from 'graphql';
import { setTimeout as sleep } from 'node:timers/promises';
import { toMarketError } from '../../platform/database/errors.js';
import { causeOf } from '../format-error.js';
import { sharedTextOf } from '../operations/shared-answers.js';

const RETRY_MS = 500;

type Results = AsyncIterableIterator<ExecutionResult>;

interface Subscription {
  readonly events: AsyncIterable<unknown>;
  readonly resultFor: (event: unknown) => Promise<ExecutionResult>;
  /** Sends a result that is already JSON. */
  readonly sendText: (text: string) => Promise<void> | void;
  readonly onEnd: () => void;
}

/**
 * A result for each event. An outage is waited out. Any other whole failure ends the stream.
 * A shared result is sent from here, because graphql-ws would write its JSON for each subscriber.
 */
export function resultsOf({ events, resultFor, sendText, onEnd }: Subscription): Results {
  const source = events[Symbol.asyncIterator]();
  let hasEnded = false;
  const end = async (): Promise<IteratorResult<ExecutionResult>> => {
    hasEnded = true;
    onEnd();
    await source.return?.();
    return { done: true, value: undefined };
  };
  /** Returns undefined once the stream has ended. */
  const nextResult = async (): Promise<ExecutionResult | undefined> => {
    const event = await source.next();
    if (event.done) return undefined;
    while (!hasEnded) {
      const result = await resultFor(event.value);
      if (!hasOutageError(result)) return result;
      await sleep(RETRY_MS);
    }
    return undefined;
  };
  // Not a generator, which could not be ended while it waits.
  const results: Results = {
    async next() {
      for (let value = await nextResult(); value && !hasEnded; value = await nextResult()) {
        if (!value.data) await end();
        const text = sharedTextOf(value);
        if (text === undefined) return { value };
        await sendText(text);
      }
      return end();
    },
    return: end,
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}

function hasOutageError({ errors = [] }: ExecutionResult): boolean {
  return errors.some((error) => toMarketError(causeOf(error))?.code === 'UNAVAILABLE');
}
