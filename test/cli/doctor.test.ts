import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, vi } from 'vitest';
import { backUpIfDue, test } from '../support/backups.js';
import { testWithNoTables } from '../support/fixtures.js';
import { listenOnLoopback } from '../support/loopback.js';
import { ADMIN_TOKEN } from '../support/market.js';
import { eventually, marketday } from '../support/programs.js';
import { dumpTables, query } from '../support/query.js';
import { loadDatabase, RELEASES } from '../support/releases.js';
import { setUpEvent } from '../support/scenes.js';

const TITLES = ['Database', 'Disk', 'Clock', 'Mail', 'Public URL', 'Card key', 'Backups'];
const PASSWORD = 'a-password-to-hide';

/** Returns each section as one line. Whatever fails, every check runs and no secret is printed. */
async function doctor(environment: NodeJS.ProcessEnv) {
  const { code, out, err } = await marketday(environment, 'doctor');
  const databasePassword = environment.DATABASE_URL && new URL(environment.DATABASE_URL).password;
  for (const secret of [PASSWORD, ADMIN_TOKEN, databasePassword || PASSWORD])
    expect(out + err).not.toContain(secret);
  const parts = out.split(/\n(?! )/).map((part) => part.replace(/\s+/g, ' '));
  const sections = Object.fromEntries(
    TITLES.map((title) => [title, parts.find((part) => part.startsWith(`${title} `))]),
  );
  expect(Object.values(sections)).not.toContain(undefined);
  expect(code).toBe(out.includes('FAILED') ? 1 : 0);
  return { code, out, ...sections } as Record<string, unknown>;
}

/** It repeats a wrong password in its refusal. Returns its host and port. */
async function mailServerWithLogin() {
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      username === 'market' ? done(null, { user: username }) : done(new Error(`Bad: ${password}`)),
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise<void>((resolve) => server.close(resolve));
  onTestFinished(close);
  return { host: `127.0.0.1:${(server.server.address() as AddressInfo).port}`, close };
}

test('an embedded installation passes, running or stopped, until its database is unsafe', async ({
  postgres,
  backupFolder,
  serve,
}) => {
  const settings = {
    MARKETDAY_DATA_DIR: postgres.folder,
    MARKETDAY_BACKUP_DIR: backupFolder,
    MARKETDAY_LOG_LEVEL: 'warn',
  };
  const { origin, program } = await serve(settings);
  await eventually(async () =>
    expect(await readdir(backupFolder)).toEqual([expect.stringMatching(/zip$/)]),
  );
  const withUrl = { ...settings, MARKETDAY_PUBLIC_URL: origin };
  const running = await doctor(withUrl);
  expect(running.code, String(running.out)).toBe(0);
  expect(running['Public URL']).toMatch(
    /warning .* is not https.* ok .* answers as this installation/,
  );
  expect(running.Backups).toMatch(/warning .*same disk.* ok .*reads back whole/);

  await program.stop();
  const stopped = await doctor(withUrl);
  expect(stopped.code, String(stopped.out)).toBe(0);
  expect(stopped['Public URL']).toContain('No server seems to run');

  const url = await postgres.start();
  for (const name of ['fsync', 'full_page_writes', 'synchronous_commit'])
    await query(url, `ALTER SYSTEM SET ${name} = off`);
  await postgres.stop();
  expect((await doctor(settings)).Database).toMatch(
    /FAILED fsync is off.* Set fsync = on.* FAILED full_page_writes.* warning synchronous_commit/,
  );
});

testWithNoTables(
  'it makes no data folder, and migrates no database',
  async ({ environment, folder }) => {
    const dataDir = join(folder, 'new');
    expect(await doctor({ MARKETDAY_DATA_DIR: dataDir })).toMatchObject({
      code: 0,
      Database: expect.stringContaining('has no database yet'),
      Backups: expect.stringContaining('Set MARKETDAY_BACKUP_DIR'),
    });
    expect(existsSync(dataDir)).toBe(false);

    const url = environment.DATABASE_URL!;
    expect((await doctor(environment)).Database).toContain('warning Marketday has never run on it');
    expect(await dumpTables(url)).toEqual({});
    await loadDatabase(RELEASES[0], url);
    const before = await dumpTables(url);
    expect((await doctor(environment)).Database).toMatch(
      /warning An older release .* `marketday backup`/,
    );
    expect(await dumpTables(url)).toEqual(before);
    expect(await readdir(folder)).toEqual([]);
  },
);

test('a database fails if it is away, too new or short of connections', async ({
  market,
  environment,
}) => {
  const missing = Object.assign(new URL(environment.DATABASE_URL!), { pathname: 'missing' }).href;
  expect((await doctor({ ...environment, DATABASE_URL: missing })).Database).toMatch(
    /FAILED Cannot connect .* Check DATABASE_URL/,
  );

  await market.sql(
    `INSERT INTO migrations (timestamp, name) VALUES (9000000000000, 'Future9000000000000')`,
  );
  const { Database } = await doctor({
    ...environment,
    MARKETDAY_POOL_SIZE: '999',
    MARKETDAY_REPLICA_URL: missing,
    MARKETDAY_LISTEN_URL: environment.DATABASE_URL,
  });
  expect(Database).toMatch(/FAILED The database has the migration Future.* Upgrade Marketday/);
  expect(Database).toMatch(/FAILED Marketday may open .* up to 1000\. Lower MARKETDAY_POOL_SIZE/);
  expect(Database).toMatch(
    /warning MARKETDAY_REPLICA_URL does not answer.* ok MARKETDAY_LISTEN_URL/,
  );
});

test("a currency fails unless it is the installation's", async ({ market }) => {
  const inCurrency = (code: string) => doctor({ ...market.environment, MARKETDAY_CURRENCY: code });
  expect((await inCurrency('EUR')).Database).toMatch(
    /FAILED MARKETDAY_CURRENCY is EUR, but .* in USD/,
  );
  expect((await inCurrency('USD')).Database).not.toContain('MARKETDAY_CURRENCY');
});

test('the disk fails if the data folder cannot be used, or is nearly full', async ({
  folder,
  skip,
}) => {
  const file = join(folder, 'file');
  await writeFile(file, '');
  expect((await doctor({ MARKETDAY_DATA_DIR: file })).Disk).toMatch(
    /FAILED .* it is a file, not a folder/,
  );

  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=50m', 'tmpfs', folder]);
  skip(mounted.status !== 0, 'Only root can mount a small disk');
  try {
    expect((await doctor({ MARKETDAY_DATA_DIR: folder })).Disk).toMatch(
      /FAILED .* 52\.4 MB free\. Make room/,
    );
  } finally {
    spawnSync('umount', ['--lazy', folder]);
  }
});

test("the clock fails if it is far from the database's, or behind the ledger", async ({
  market,
  environment,
}) => {
  expect((await doctor(environment)).Clock).toMatch(/^Clock ok .* agrees .* ok /);
  market.now = new Date(Date.now() + 3_600_000);
  await setUpEvent(market.admin, { Cart: { Pie: 5 } });
  expect((await doctor(environment)).Clock).toMatch(
    /FAILED .* newest ledger entry .* time synchronization/,
  );

  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(Date.now() + 7_200_000);
  expect((await doctor(environment)).Clock).toMatch(
    /FAILED .* \d+ seconds ahead of the database's/,
  );
});

test('mail fails if the login is refused, the server is away, or a mail is stuck', async ({
  market,
  environment,
}) => {
  const { host, close } = await mailServerWithLogin();
  const origin = await market.origin();
  const mailAs = async (user: string) => {
    const { Mail } = await doctor({
      ...environment,
      MARKETDAY_SMTP_URL: `smtp://${user}:${PASSWORD}@${host}`,
      MARKETDAY_MAIL_FROM: 'market@example.com',
      MARKETDAY_PUBLIC_URL: origin,
    });
    return Mail;
  };
  expect(await mailAs('market')).toMatch(/^Mail ok .* takes the login\. ok No mail is stuck/);
  expect(await mailAs('stranger')).toMatch(/FAILED .* refuses the login\. Correct the user/);

  await close();
  await market.sql(`
    INSERT INTO mails (recipient, is_private, subject, body, status, created_at, updated_at)
    SELECT 'a@example.com', false, 'Hello', '', status, now() - age::interval, now()
    FROM (VALUES ('WAITING', '1 hour'), ('WAITING', '1 minute'), ('FAILED', '1 hour'), ('SENT', '1 hour')) AS mail (status, age)`);
  expect(await mailAs('market')).toMatch(
    /FAILED .* cannot be reached .* FAILED 1 mail could not be sent .* warning 1 mail failed/,
  );
});

test('the public URL fails unless this installation answers there', async ({
  market,
  elsewhere,
  environment,
}) => {
  const check = async (url: string) =>
    (await doctor({ ...environment, MARKETDAY_PUBLIC_URL: url }))['Public URL'];
  const own = await market.origin();
  expect(await check(own)).toContain('answers as this installation');
  expect(await check(await elsewhere.origin())).toMatch(
    /FAILED .* answers as another installation/,
  );
  expect(await check(own.replace('http', 'https'))).toMatch(
    /^Public URL FAILED .* does not answer/,
  );

  const website = await listenOnLoopback((_request, response) => response.end('<h1>Welcome</h1>'));
  expect(await check(website)).toMatch(/FAILED .* not as this release of Marketday/);
  const proxy = await listenOnLoopback((_request, response) => response.writeHead(502).end());
  await market.admin.ask('{ revenue }');
  expect(await check(proxy)).toMatch(/FAILED .* does not answer \(status 502\)/);

  const behindProxy = await doctor({ ...environment, MARKETDAY_TRUSTED_PROXIES: '127.0.0.1' });
  expect(behindProxy['Public URL']).toMatch(/warning .* Set MARKETDAY_PUBLIC_URL/);
});

test('backups fail if the folder is missing, or the last is old, failed or damaged', async ({
  backingUp: market,
  backupFolder,
  openMarket,
}) => {
  const check = async ({ environment } = market) => (await doctor(environment)).Backups;
  await backUpIfDue(market);
  expect(await check()).toMatch(
    /FAILED There is no backup of the last day.* ok .*reads back whole/,
  );

  const astray = await openMarket({ MARKETDAY_BACKUP_DIR: join(backupFolder, 'missing') });
  await backUpIfDue(astray);
  expect(await check(astray)).toMatch(/FAILED .* it does not exist\. Create it/);
  expect(await check()).toMatch(/FAILED The last backup failed \(ENOENT/);

  market.now = new Date();
  await backUpIfDue(market);
  expect(await check()).toMatch(/^Backups ok .*reads back whole\.$/);
  const newest = (await readdir(backupFolder)).at(-1)!;
  await writeFile(join(backupFolder, newest), Buffer.alloc(2000), { flag: 'r+' });
  expect(await check()).toMatch(/^Backups FAILED .* cannot be read back/);
});

test('a card key that is wrong or missing fails, and none is made', async ({
  environment,
  folder,
}) => {
  const withKey = (key: string) => ({ ...environment, MARKETDAY_SECRET: key.repeat(32) });
  await marketday(withKey('a'), 'serve', '--port', '0');
  expect((await doctor(withKey('a')))['Card key']).toContain('ok The key fits');
  expect((await doctor(withKey('b')))['Card key']).toMatch(/FAILED .*adopt-secret/);
  expect((await doctor(environment))['Card key']).toContain('FAILED');
  expect(await readdir(folder)).not.toContain('secret');
});
