import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import type { Runtime, Sender } from '../../platform/context.js';
import { log } from '../../platform/log.js';
import { causeOf, INTERNAL } from '../format-error.js';
import type { Gate } from '../gate.js';
import { Prometheus } from './prometheus.js';
import { takeReadings, type Readings } from './readings.js';
import type { Sink } from './sink.js';

const SLOW_MS = 1000;

/** The field of a request that was refused before it had one. */
const NO_FIELD = 'none';

export interface Outcome {
  readonly sender: Sender;
  readonly rootFields?: readonly string[];
  readonly startedAt: number;
  readonly errors?: readonly GraphQLFormattedError[];
  /** The same errors, as they were thrown. */
  readonly causes?: readonly GraphQLError[];
}

/** Counts, times and logs operations. It never sees their arguments, which are users' data. */
export class Monitor {
  private readonly prometheus = new Prometheus();
  private readonly sinks: Sink[] = [this.prometheus];

  private constructor(private readonly read: () => Promise<Readings>) {}

  static async start(runtime: Runtime, gate: Gate): Promise<Monitor> {
    const monitor = new Monitor(() => takeReadings(runtime, gate));
    const { statsd } = runtime.config;
    if (statsd) {
      const { StatsdSink } = await import('./statsd.js');
      monitor.sinks.push(new StatsdSink(statsd, monitor.read));
    }
    return monitor;
  }

  record({ sender, rootFields = [NO_FIELD], startedAt, errors, causes }: Outcome): void {
    const ms = performance.now() - startedAt;
    const all = errors?.map(({ extensions }) => String(extensions?.code));
    const codes = all ? [...new Set(all)] : [];
    for (const sink of this.sinks) {
      for (const field of rootFields) {
        sink.timed(field, ms);
        for (const code of codes) sink.failed(field, code);
      }
    }

    const fault = causes?.[all?.indexOf(INTERNAL) ?? -1];
    const level = fault ? 'error' : errors || ms > SLOW_MS ? 'info' : 'debug';
    if (!log.isLevelEnabled(level)) return;
    const { requestId, caller } = sender;
    const entry = { requestId, actor: caller.actor, fields: rootFields, ms: Math.round(ms), codes };
    if (fault) log.error({ ...entry, err: causeOf(fault), path: fault.path }, 'A request failed');
    else log[level](entry, errors ? 'A request was refused' : 'A request was answered');
  }

  /** These come in floods, so only the fullest log has them. */
  recordRefusal(requestId: string, code: string): void {
    for (const sink of this.sinks) sink.failed(NO_FIELD, code);
    log.debug({ requestId, codes: [code] }, 'A request was refused');
  }

  async page(): Promise<string> {
    return this.prometheus.page(await this.read());
  }

  async stop(): Promise<void> {
    for (const sink of this.sinks) await sink.stop?.();
  }
}
