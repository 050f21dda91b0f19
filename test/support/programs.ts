import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { Writable } from 'node:stream';
import { vi } from 'vitest';
import { run } from '../../src/cli/program.js';
import { packageFile } from '../../src/platform/config/package-files.js';
import { Client } from './client.js';

export const PROGRAM = packageFile('dist/src/cli/main.js');

export function eventually<Result>(check: () => Result | Promise<Result>) {
  return vi.waitFor(check, { timeout: 60_000, interval: 25 });
}

/** Runs a command in this process, where coverage can see it. */
export async function marketday(environment: NodeJS.ProcessEnv, ...args: string[]) {
  const out: string[] = [];
  const err: string[] = [];
  const code = await run(args, {
    environment,
    print: (line) => out.push(line),
    printError: (line) => err.push(line),
    output: new Writable({
      write: (chunk, _, done) => done(void out.push(String(chunk).replace(/\r\n$/, ''))),
    }),
    untilStopped: () => (args[0] === 'serve' ? Promise.resolve() : new Promise(() => {})),
  });
  return { code, out: out.join('\n'), err: err.join('\n') };
}

/** The built program, as a process of its own. */
export class Program {
  output = '';
  readonly child: ChildProcess;
  readonly exited: Promise<number | null>;

  constructor(
    args: string[],
    private readonly environment: NodeJS.ProcessEnv,
    options: SpawnOptions = {},
  ) {
    const env = { PATH: process.env.PATH, ...environment };
    this.child = spawn(process.execPath, [PROGRAM, ...args], { env, ...options });
    for (const stream of [this.child.stdout!, this.child.stderr!]) {
      stream.on('data', (chunk) => (this.output += chunk));
    }
    this.exited = once(this.child, 'close').then(([code]) => code);
  }

  /** Waits until it serves. */
  async ready() {
    const match = () => /API +(\S+)\/graphql[^]*GraphiQL +(\S+)/.exec(this.output);
    await eventually(() => {
      if (!match() && this.child.exitCode === null) throw new Error(`Not up: ${this.output}`);
    });
    if (!match()) throw new Error(`The server did not start: ${this.output}`);
    const [, origin, link] = match()!;
    const admin = Client.at(origin, this.environment.MARKETDAY_ADMIN_TOKEN);
    return { origin, link, admin, anyone: Client.at(origin), program: this };
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}
