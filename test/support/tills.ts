import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import * as op from '../generated/operations.js';
import type { Client } from './client.js';
import { eventually, marketday } from './programs.js';
import { setUpEvent, times } from './scenes.js';

type Fair = Awaited<ReturnType<typeof setUpEvent>>;

const HOLDINGS = { Cart: { Pie: 40 }, Van: { Pie: 1_000_000 }, Urn: { Tea: 1_000_000 } };

/** Tills that sell and check out without a pause, and send each order until it is acknowledged. */
export class Tills {
  /** The codes of the errors that they were given. A lost connection is NO_ANSWER. */
  readonly refusals: string[] = [];
  readonly saleIds: string[] = [];
  private readonly sold = { Pie: 0, Tea: 0 };
  private readonly running = times(6, (number) => this.run(number));
  private state: 'open' | 'closing' | 'abandoned' = 'open';

  private constructor(
    /** Each till uses one of these, and they may be replaced. */
    public nodes: Client[],
    readonly fair: Fair,
  ) {}

  static async open(...nodes: Client[]) {
    const tills = new Tills(nodes, await setUpEvent(nodes[0], HOLDINGS));
    onTestFinished(() => void (tills.state = 'abandoned'));
    await tills.sellMore();
    return tills;
  }

  async sellMore(count = 30) {
    const goal = this.saleIds.length + count;
    await eventually(() => expect(this.saleIds.length).toBeGreaterThan(goal));
  }

  async waitForRefusals() {
    const before = this.refusals.length;
    await eventually(() => expect(this.refusals.length).toBeGreaterThan(before + 6));
  }

  /** The ledger must hold what was acknowledged, once, and nothing else. */
  async close(environment: NodeJS.ProcessEnv, allowedCodes = ['UNAVAILABLE']) {
    await this.sellMore();
    this.state = 'closing';
    await Promise.all(this.running);
    expect([...new Set(this.refusals)].filter((code) => !allowedCodes.includes(code))).toEqual([]);

    const exported = await marketday(environment, 'export', 'sales');
    expect(exported.out.trim().split('\n').length - 1).toBe(this.saleIds.length);
    expect(new Set(this.saleIds).size).toBe(this.saleIds.length);
    expect([await this.fair.levels('Pie'), await this.fair.levels('Tea')]).toEqual([
      [0, 1_000_040 - this.sold.Pie, 0],
      [0, 0, 1_000_000 - this.sold.Tea],
    ]);
    expect(await marketday(environment, 'verify')).toMatchObject({ code: 0 });
  }

  private async run(number: number) {
    await sleep(0);
    for (let turn = 0; this.state === 'open'; turn++) {
      const key = { idempotencyKey: `${number}-${turn}` };
      const send = async () => {
        const node = this.nodes[Math.floor(Math.random() * this.nodes.length)];
        const { data, errors } = await (number % 3 === 0
          ? node.send(
              op.Checkout,
              this.fair.basket(
                [
                  ['Pie', 3],
                  ['Tea', 2],
                ],
                key,
              ),
            )
          : node.send(op.Sell, this.fair.order('Pie', 3, key)));
        return (
          errors?.[0].extensions.code ?? (Object.values(data!)[0] as { sales: { id: string }[] })
        );
      };
      let result;
      while (typeof (result = await send().catch(() => 'NO_ANSWER')) === 'string') {
        if (this.state === ('abandoned' as string)) return;
        this.refusals.push(result);
        await sleep(50);
      }
      this.saleIds.push(...result.sales.map(({ id }) => id));
      this.sold.Pie += 3;
      if (number % 3 === 0) this.sold.Tea += 2;
    }
  }
}
