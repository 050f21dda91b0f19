import type { Contender, Running, Session } from './contender.js';
import { Marketday } from './contenders/marketday.js';
import { applyLoad, WORKS, type Turn, type Work } from './load.js';
import { Referee } from './referee.js';
import { CONNECTIONS, pick } from './scene.js';
import { subscribeAll, type Hearing } from './subscribers.js';

/** A contender that is serving, with the tally of what it has sold. */
export class Entrant {
  readonly referee = new Referee();

  constructor(
    readonly contender: Contender,
    readonly server: Running | undefined,
  ) {}

  /** After a warm-up that is not counted. Its stock is then checked once more, at rest. */
  async takeTurn(work: Work, seconds: number): Promise<Turn & Partial<Hearing>> {
    const { contender, referee } = this;
    const origin = this.server?.origin ?? '';
    const sessions: Session[] = [];
    while (sessions.length < Math.min(work.connections, CONNECTIONS))
      sessions.push(await contender.connect(origin));

    const hasSubscribers = work === WORKS.rush && contender instanceof Marketday;
    const finish = hasSubscribers
      ? await subscribeAll({ origin, token: contender.token })
      : undefined;
    await applyLoad(work, referee, sessions, Math.min(seconds / 3, 3));
    const turn = await applyLoad(work, referee, sessions, seconds);
    const hearing = await finish?.(referee.most);
    await referee.inventory(pick(sessions, 0));
    await Promise.all(sessions.map((session) => session.close()));
    if (referee.wrongLevels > 0 && contender instanceof Marketday)
      throw new Error('Marketday answered a wrong level');
    return { ...turn, ...hearing };
  }
}
