import { spawnSync } from 'node:child_process';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { dailyBackup } from '../../src/files/backup/daily-job.js';
import { COMMAND_LINE } from '../../src/platform/access/caller.js';
import { forDemo, readConfig } from '../../src/platform/config/config.js';
import { createContext } from '../../src/platform/context.js';
import { backUpIfDue, backupStatus, test } from '../support/backups.js';
import { createMigratedDatabase } from '../support/databases.js';
import { holdLocks } from '../support/locks.js';
import { ADMIN_TOKEN, type TestMarket } from '../support/market.js';
import { addPerson } from '../support/people.js';
import { eventually, marketday } from '../support/programs.js';
import { query } from '../support/query.js';
import { setUpEvent } from '../support/scenes.js';

const DAY = 24 * 60;

const daysIn = async (folder: string) => (await readdir(folder)).map((name) => name.slice(10, 20));

/** Restores a backup into a new database, and returns its sales. */
async function salesIn(path: string, environment: NodeJS.ProcessEnv) {
  const { url, drop } = await createMigratedDatabase();
  onTestFinished(async () => void (await drop()));
  const restoring = marketday({ ...environment, DATABASE_URL: url }, 'restore', path);
  expect(await restoring).toMatchObject({ code: 0 });
  return query(url, 'SELECT quantity FROM sales');
}

/**
 * Makes a backup wait with its file half written. It locks tables before it writes, but not their
 * indexes, and reading a long value needs the index of its TOAST table.
 */
async function stallBackups(url: string) {
  await query(
    url,
    `CREATE TABLE stall (text text); ALTER TABLE stall ALTER text SET STORAGE EXTERNAL;
     INSERT INTO stall VALUES (repeat('x', 10000))`,
  );
  const [{ toast }] = await query(
    url,
    `SELECT reltoastrelid::regclass AS toast FROM pg_class WHERE relname = 'stall'`,
  );
  const lock = await holdLocks(url, `REINDEX INDEX ${toast}_index`);
  return {
    release: lock.release,
    /** Returns the path of the file. */
    async untilHalfWritten(folder: string) {
      await lock.untilBlocked();
      // The first tables fit in a buffer, so a busy disk may make the file only after them.
      return eventually(async () => {
        const draft = (await readdir(folder)).find((name) => name.endsWith('.part'));
        expect(draft).toBeDefined();
        return join(folder, draft!);
      });
    },
  };
}

test('a backup is written once a day, and the oldest of its own files goes', async ({
  backingUp: market,
  backupFolder,
}) => {
  await (await setUpEvent(market.admin, { Cart: { Pie: 5 } })).sell('Pie', 2);
  const strangers = [
    'marketday-2020-01-01T000000Z-aaaaaa.zip',
    'marketday-2020-01-02T000000Z-aaaaaa.zip.1.part',
  ];
  for (const name of strangers) await writeFile(join(backupFolder, name), 'not ours');

  for (const minutes of [0, DAY - 1]) {
    market.wait(minutes);
    await backUpIfDue(market);
    expect(await daysIn(backupFolder)).toEqual(['2020-01-01', '2020-01-02', '2025-06-14']);
  }
  for (const minutes of [1, DAY]) {
    market.wait(minutes);
    await backUpIfDue(market);
  }
  expect(await daysIn(backupFolder)).toEqual([
    '2020-01-01',
    '2020-01-02',
    '2025-06-15',
    '2025-06-16',
  ]);

  const status = await backupStatus(market.admin);
  expect(status).toMatchObject({
    folder: backupFolder,
    keep: 2,
    problem: null,
    backups: [{ takenAt: '2025-06-16T18:00:00.000Z' }, { takenAt: '2025-06-15T18:00:00.000Z' }],
  });
  const newest = join(backupFolder, status.backups[0].fileName);
  expect((await stat(newest)).mode & 0o077).toBe(0);
  expect(await salesIn(newest, market.environment)).toEqual([{ quantity: 2 }]);
});

test('two nodes that run the job together write one backup', async ({
  backingUp,
  backupFolder,
  openMarket,
}) => {
  const nodes = [backingUp, await openMarket(backingUp.environment)];
  const run = ({ runtime }: TestMarket) =>
    dailyBackup.run(createContext(runtime, { caller: COMMAND_LINE }), 'daily');
  await Promise.all([...nodes, ...nodes].map(run));
  await run(backingUp);
  expect(await readdir(backupFolder)).toHaveLength(1);
});

test('a backup that is late, deleted or dated in the future is overdue, and is made again', async ({
  backingUp: market,
  backupFolder,
}) => {
  const problem = async () => (await backupStatus(market.admin)).problem;
  await backUpIfDue(market);
  market.wait(DAY + 59);
  expect(await problem()).toBeNull();

  const deleteAll = async () => {
    market.wait(60);
    for (const name of await readdir(backupFolder)) await rm(join(backupFolder, name));
  };
  for (const cause of [() => market.wait(1), () => market.wait(-30 * DAY), deleteAll]) {
    await cause();
    expect(await problem()).toBe('OVERDUE');
    await backUpIfDue(market);
    expect(await problem()).toBeNull();
  }
});

test('a missing folder is reported until a backup succeeds', async ({
  backingUp: market,
  backupFolder,
}) => {
  await rm(backupFolder, { recursive: true });
  await backUpIfDue(market);
  await backUpIfDue(market);
  expect(await backupStatus(market.admin)).toMatchObject({
    problem: 'FOLDER_MISSING',
    backups: [],
  });
  expect(await market.sql('SELECT FROM backup_attempts')).toHaveLength(1);

  await mkdir(backupFolder);
  await backUpIfDue(market);
  expect(await backupStatus(market.admin)).toMatchObject({
    problem: null,
    error: null,
    backups: [{}],
  });
});

test('a disk that is full or read-only is reported, and costs no earlier backup', async ({
  openMarket,
  backupFolder,
  skip,
}) => {
  const mount = (...options: string[]) => spawnSync('mount', [...options, backupFolder]).status;
  skip(mount('-t', 'tmpfs', '-o', 'size=1m', 'tmpfs') !== 0, 'Only root can mount a small disk');
  try {
    const market = await openMarket({
      MARKETDAY_BACKUP_DIR: backupFolder,
      MARKETDAY_BACKUP_KEEP: '1',
    });
    await backUpIfDue(market);
    const before = await readdir(backupFolder);
    market.wait(DAY);

    await market.sql(
      'CREATE TABLE bulk AS SELECT md5(n::text) FROM generate_series(1, 100000) AS n',
    );
    await backUpIfDue(market);
    expect((await backupStatus(market.admin)).problem).toBe('DISK_FULL');
    expect(mount('-o', 'remount,ro')).toBe(0);
    await backUpIfDue(market);
    expect((await backupStatus(market.admin)).problem).toBe('FOLDER_UNWRITABLE');
    expect(await readdir(backupFolder)).toEqual(before);
  } finally {
    spawnSync('umount', ['--lazy', backupFolder]);
  }
});

test('a file that is damaged as it is written is thrown away, and costs no earlier backup', async ({
  openMarket,
  backupFolder,
}) => {
  const market = await openMarket({
    MARKETDAY_BACKUP_DIR: backupFolder,
    MARKETDAY_BACKUP_KEEP: '1',
  });
  await backUpIfDue(market);
  const before = await readdir(backupFolder);
  market.wait(DAY);

  const stall = await stallBackups(market.environment.DATABASE_URL!);
  const backingUp = backUpIfDue(market);
  const draft = await stall.untilHalfWritten(backupFolder);
  await writeFile(draft, Buffer.alloc(2000), { flag: 'r+' });
  await stall.release();
  await backingUp;
  expect((await backupStatus(market.admin)).problem).toBe('DAMAGED');
  expect(await readdir(backupFolder)).toEqual(before);
});

test('a server that is killed half way leaves no backup, and its workers write one at the next start', async ({
  market,
  environment,
  backupFolder,
  serve,
}) => {
  await (await setUpEvent(market.admin, { Cart: { Pie: 5 } })).sell('Pie', 3);
  const settings = { ...environment, MARKETDAY_BACKUP_DIR: backupFolder };
  const stall = await stallBackups(environment.DATABASE_URL!);
  const killed = await serve(settings);
  await stall.untilHalfWritten(backupFolder);
  await killed.program.stop('SIGKILL');
  await stall.release();
  expect(await readdir(backupFolder)).toEqual([expect.stringMatching(/\.part$/)]);

  const { admin, program } = await serve(settings, '--workers', '2');
  await eventually(async () => expect((await backupStatus(admin)).backups).toHaveLength(1));
  expect(await program.stop()).toBe(0);
  const names = await readdir(backupFolder);
  expect(names).toEqual([expect.stringMatching(/\.zip$/)]);
  expect(await salesIn(join(backupFolder, names[0]), environment)).toEqual([{ quantity: 3 }]);
});

test('a new installation that has backed itself up still takes a restore', async ({
  backingUp: market,
  backupFolder,
}) => {
  await backUpIfDue(market);
  const [name] = await readdir(backupFolder);
  const restoring = marketday(market.environment, 'restore', join(backupFolder, name));
  expect(await restoring).toMatchObject({ code: 0 });
});

test('only an admin downloads a backup, one at a time, and no folder is needed', async ({
  market,
  admin,
  folder,
}) => {
  const get = (token?: string) =>
    market.http.inject({
      url: '/backup',
      headers: token ? { authorization: `Bearer ${token}` } : {},
    });
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
  await fair.sell('Pie', 4);
  const manager = await addPerson(admin, 'manager', {
    access: 'MANAGER',
    vendorId: fair.vendors.Cart,
  });
  expect(await backupStatus(admin)).toBeNull();
  expect((await get()).statusCode).toBe(401);
  expect((await get(manager.token)).statusCode).toBe(403);

  const lock = await holdLocks(market.environment.DATABASE_URL!, 'LOCK sales');
  const first = get(ADMIN_TOKEN).then((response) => response);
  await lock.untilBlocked();
  expect((await get(ADMIN_TOKEN)).statusCode).toBe(503);
  await lock.release();
  const { headers, rawPayload } = await first;
  expect(headers).toMatchObject({
    'content-type': 'application/zip',
    'content-disposition': 'attachment; filename="marketday-2025-06-14.zip"',
    'cache-control': 'no-store',
  });
  const path = join(folder, 'download.zip');
  await writeFile(path, rawPayload);
  expect(await salesIn(path, market.environment)).toEqual([{ quantity: 4 }]);
  expect((await get(ADMIN_TOKEN)).statusCode).toBe(200);
});

test('the count to keep is checked, and the sample market never writes to the folder', () => {
  expect(() => readConfig({ MARKETDAY_BACKUP_KEEP: '0' })).toThrow(
    'MARKETDAY_BACKUP_KEEP must be a number from 1 to 999',
  );
  const config = readConfig({ MARKETDAY_BACKUP_DIR: '/backups' });
  expect(config.backups).toEqual({ folder: '/backups', keep: 14 });
  expect(forDemo(config).backups).toBeUndefined();
});
