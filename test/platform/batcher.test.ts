import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Batcher } from '../../src/platform/batching/batcher.js';

function setUp(mayOverlap: boolean) {
  const calls: { jobs: number[]; finish: () => void }[] = [];
  const batcher = new Batcher<number, number>(
    (jobs) =>
      new Promise((resolve) =>
        calls.push({ jobs, finish: () => resolve(jobs.map((job) => -job)) }),
      ),
    { mayOverlap: () => mayOverlap },
  );
  const results: Promise<number>[] = [];
  return {
    results,
    sent: () => calls.map(({ jobs }) => jobs),
    submit: (...jobs: number[]) => {
      results.push(...jobs.map((job) => batcher.submit(job)));
      return nextTurn();
    },
    finish: (index: number) => {
      calls[index].finish();
      return nextTurn();
    },
  };
}

test('jobs that come during a call wait for it, and share the next', async () => {
  const { submit, finish, sent, results } = setUp(false);
  await submit(1);
  await submit(2);
  await submit(3);
  expect(sent()).toEqual([[1]]);
  await finish(0);
  await finish(1);
  expect(sent()).toEqual([[1], [2, 3]]);
  expect(await Promise.all(results)).toEqual([-1, -2, -3]);
});

test('at most two calls overlap, and each job gets its own result whichever ends first', async () => {
  const { submit, finish, sent, results } = setUp(true);
  await submit(1, 2);
  await submit(3, 4);
  await submit(5, 6, 7);
  expect(sent()).toEqual([
    [1, 2],
    [3, 4],
  ]);
  await finish(1);
  await finish(0);
  await finish(2);
  expect(await Promise.all(results)).toEqual([-1, -2, -3, -4, -5, -6, -7]);
});

test('callers that come together are written in two halves, if calls may overlap', async () => {
  const jobs = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  for (const [mayOverlap, sizes] of [
    [true, [5, 5]],
    [false, [10]],
  ] as const) {
    const { submit, sent } = setUp(mayOverlap);
    await submit(...jobs);
    await nextTurn();
    expect(sent().map((call) => call.length)).toEqual(sizes);
    expect(sent().flat()).toEqual(jobs);
  }
});
