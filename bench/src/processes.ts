import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Server } from './backend.js';

const START_TIMEOUT_MS = 60_000;

const children = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
});

export interface Child {
  readonly process: ChildProcess;
  readonly pid: number;
  /** Rejects with its output, unless it exits with 0 or is stopped. */
  readonly ended: Promise<string>;
}

/** `script` is absolute, or relative to bench/. */
export function runNode(
  script: string,
  args: string[],
  settings: NodeJS.ProcessEnv,
  nodeFlags: readonly string[] = [],
): Child {
  const path = resolve(fileURLToPath(new URL('..', import.meta.url)), script);
  const env = { PATH: process.env.PATH, NODE_ENV: 'production', ...settings };
  const child = spawn(process.execPath, [...process.execArgv, ...nodeFlags, path, ...args], {
    env,
  });
  children.add(child);
  let output = '';
  const keepOutput = (chunk: Buffer): void => {
    output = (output + chunk.toString()).slice(-10_000);
  };
  child.stdout.on('data', keepOutput);
  child.stderr.on('data', keepOutput);
  const ended = once(child, 'close').then(([code]) => {
    children.delete(child);
    if (code !== 0 && !child.killed) throw new Error(`${script} failed:\n${output}`);
    return output;
  });
  return { process: child, pid: child.pid ?? 0, ended };
}

export async function startServer(
  launch: (port: string) => Child,
  firstRequest: (origin: string) => Promise<unknown>,
): Promise<Server> {
  const port = await freePort();
  const child = launch(String(port));
  const origin = `http://127.0.0.1:${port}`;
  const stop = (): Promise<string> => {
    child.process.kill();
    return child.ended;
  };
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (true) {
    try {
      await firstRequest(origin);
      return { origin, pid: child.pid, stop };
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await Promise.race([sleep(10), child.ended]);
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A process's resident memory in MB, every second until `work` is done. */
export async function watchMemory(pid: number, work: Promise<unknown>): Promise<number[]> {
  const samples: number[] = [];
  const done = work.then(() => true);
  do {
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]).catch(
      () => ({ stdout: '' }),
    );
    if (Number(stdout) > 0) samples.push((Number(stdout) * 1024) / 1e6);
  } while (!(await Promise.race([done, sleep(1000, false)])));
  return samples;
}
