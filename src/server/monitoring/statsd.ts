import { StatsD } from 'hot-shots';
import { log } from '../../platform/log.js';
import type { GaugeValues } from './gauges.js';
import type { MetricsSink } from './sink.js';

const GAUGE_INTERVAL_MS = 10_000;

/** Fits one packet on any network. */
const PACKET_BYTES = 1200;

/** Plain StatsD has no tags, so a field and a code are parts of the name. */
export class StatsdSink implements MetricsSink {
  private readonly client: StatsD;
  private readonly timer: NodeJS.Timeout;
  private sending: Promise<void>;
  private hasWarned = false;

  constructor(
    address: { host: string; port: number },
    private readonly readGauges: () => Promise<GaugeValues>,
  ) {
    this.client = new StatsD({
      ...address,
      prefix: 'marketday.',
      maxBufferSize: PACKET_BYTES,
      cacheDns: true,
      // Otherwise DD_ENV and its like turn on Datadog's tags, extra fields and telemetry.
      datadog: false,
      includeDataDogTags: false,
      errorHandler: (err) => {
        if (!this.hasWarned) log.warn({ err }, 'Figures could not be sent to StatsD');
        this.hasWarned = true;
      },
    });
    this.sending = this.sendGauges();
    this.timer = setInterval(() => {
      this.sending = this.sendGauges();
    }, GAUGE_INTERVAL_MS);
  }

  recordDuration(field: string, milliseconds: number): void {
    this.client.increment(`operations.${field}`);
    this.client.timing(`operation_ms.${field}`, Number(milliseconds.toFixed(3)));
  }

  recordError(field: string, code: string): void {
    this.client.increment(`errors.${field}.${code}`);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.sending;
    await new Promise((resolve) => {
      this.client.close(resolve);
    });
  }

  private async sendGauges(): Promise<void> {
    for (const [name, value] of Object.entries(await this.readGauges())) {
      // StatsD takes a number with a sign for a change.
      if (value < 0) this.client.gauge(name, 0);
      this.client.gauge(name, value);
    }
  }
}
