import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { eventually } from './programs.js';
import { query } from './query.js';

const env = { PATH: `${process.env.PATH}:/usr/sbin` };

export const hasPgBouncer = spawnSync('pgbouncer', ['--version'], { env }).status === 0;

/** In transaction mode, with fewer connections than its clients have, so that they swap sessions. */
export async function startPgBouncer(folder: string, databaseUrl: string) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');

  const url = new URL(databaseUrl);
  const password = url.password && `password=${decodeURIComponent(url.password)}`;
  const settings = join(folder, 'pgbouncer.ini');
  await writeFile(
    settings,
    [
      '[databases]',
      `* = host=${url.hostname} port=${url.port} user=${url.username} ${password}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',

      'auth_type = any',
      'pool_mode = transaction',
      'default_pool_size = 5',
      'server_round_robin = 1',
    ].join('\n'),
  );
  const asUser = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
  const child = spawn('pgbouncer', [...asUser, settings], { env, stdio: 'ignore' });
  const closed = once(child, 'close');
  url.host = `127.0.0.1:${port}`;
  await eventually(() => query(url.href, 'SELECT'));
  return {
    url: url.href,
    [Symbol.asyncDispose]: async () => void (child.kill('SIGKILL'), await closed),
  };
}
