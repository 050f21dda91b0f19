import cliProgress from 'cli-progress';
import type { Terminal } from './terminal.js';

/** A small file is done before a bar could be read. */
const SHOW_AFTER_MS = 300;

/** A bar on a terminal, and nothing in a log. */
export class Progress {
  private readonly bar: cliProgress.SingleBar | undefined;
  private readonly started = performance.now();

  constructor({ screen: stream }: Terminal) {
    const format = '{bar} {percentage}%  {task}';
    this.bar =
      stream &&
      new cliProgress.SingleBar(
        { stream, format, barsize: 24, clearOnComplete: true, linewrap: null },
        cliProgress.Presets.shades_classic,
      );
  }

  show(task: string, fraction: number): void {
    if (performance.now() - this.started < SHOW_AFTER_MS) return;
    if (this.bar?.isActive) this.bar.update(fraction * 100, { task });
    else this.bar?.start(100, fraction * 100, { task });
  }

  /** Until it is next shown. */
  clear(): void {
    this.bar?.stop();
  }
}
