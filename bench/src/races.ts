// Marketday against its peers: rates, the start, and memory.
import type { Contender } from './contender.js';
import type { Entrant } from './entrant.js';
import { median, timed, WORKS, type Work } from './load.js';
import { figure, note, printTable } from './output.js';
import type { Postgres } from './postgres.js';
import { watchMemory } from './processes.js';
import { pick } from './scene.js';

const STARTS = 7;

export interface Schedule {
  readonly seconds: number;
  readonly rounds: number;
}

/** Marketday is the first entrant. A ratio is taken within each round, where the turns are closest. */
export async function race(
  postgres: Postgres,
  entrants: readonly Entrant[],
  works: readonly Work[],
  { seconds, rounds }: Schedule,
): Promise<void> {
  const names = entrants.map(({ contender }) => contender.name);
  const rates: string[][] = [];
  const ratios: string[][] = [];
  const remarks: string[] = [];
  for (const work of works) {
    const turns = entrants.map((): Awaited<ReturnType<Entrant['takeTurn']>>[] => []);
    for (let round = 1; round <= rounds; round++) {
      note(`${work.title}, round ${round} of ${rounds}`);
      for (const [index, entrant] of entrants.entries()) {
        await postgres.checkpoint();
        pick(turns, index).push(await entrant.takeTurn(work, seconds));
      }
    }
    const [own = [], ...others] = turns;
    rates.push([
      work.title,
      ...turns.map(
        (each) =>
          `${figure(median(each.map(({ rate }) => rate)))} (${figure(median(each.map(({ p99 }) => p99)))})`,
      ),
    ]);
    const against = others.map((each) =>
      each.map(({ rate }, round) => pick(own, round).rate / rate),
    );
    ratios.push([
      work.title,
      ...against.map(
        (each) =>
          `${figure(median(each))}× (${figure(Math.min(...each))}–${figure(Math.max(...each))})`,
      ),
    ]);
    if (work !== WORKS.rush) continue;
    const heard = own.map(({ messageRate = 0 }) => messageRate);
    const lag = own.map(({ lagMs = 0 }) => lagMs / 1000);
    remarks.push(
      `In the rush, subscribers got ${figure(median(heard))} messages a second, and all had the true levels within ${figure(Math.max(...lag))} s of its end.`,
    );
  }

  printTable(['Answers a second (p99 in ms)', ...names], rates);
  printTable(["Marketday's rate against (range)", ...names.slice(1)], ratios);
  for (const { contender, referee } of entrants) {
    if (referee.wrongLevels > 0)
      remarks.push(
        `${contender.name}'s stock did not fit its sales in ${referee.wrongLevels} answers.`,
      );
  }
  for (const remark of remarks) console.log(`${remark}\n`);
}

export async function raceStarts(contenders: readonly Contender[]): Promise<void> {
  note('starting each server');
  const times = contenders.map((): number[] => []);
  for (let start = 0; start < STARTS; start++) {
    for (const [index, contender] of contenders.entries()) {
      const starting = contender.start?.();
      pick(times, index).push(await timed(async () => starting));
      await (await starting)?.stop();
    }
  }
  const medians = times.map(median);
  const each = contenders.map(
    ({ name }, index) => `${name} ${figure(pick(medians, index) / 1000)} s`,
  );
  console.log(
    `Warm start to first answer: ${each.join(', ')}, which is ${figure(pick(medians, 0) / pick(medians, 1))}×.\n`,
  );
}

export async function soak(entrant: Entrant, minutes: number): Promise<void> {
  note(`the rush, for ${minutes} minutes`);
  const turn = entrant.takeTurn(WORKS.rush, minutes * 60);
  const samples = await watchMemory(entrant.server?.pid ?? 0, turn);
  const fifths = [0, 1, 2, 3, 4].map((fifth) =>
    samples.slice((samples.length * fifth) / 5, (samples.length * (fifth + 1)) / 5),
  );
  console.log(
    `Memory over ${minutes} minutes of the rush, at ${figure((await turn).rate)} answers a second: ` +
      `a median of ${fifths.map((each) => figure(median(each))).join(', ')} MB in each fifth, and ${figure(Math.max(...samples))} MB at most.\n`,
  );
}
