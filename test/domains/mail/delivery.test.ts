import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { COMMAND_LINE } from '../../../src/platform/access/caller.js';
import { createContext, transaction } from '../../../src/platform/context.js';
import { enqueue } from '../../../src/platform/jobs/queue.js';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { readConfig } from '../../../src/platform/config/config.js';
import type { Client } from '../../support/client.js';
import { createDatabase } from '../../support/databases.js';
import { PUBLIC_URL, tokenIn } from '../../support/mailbox.js';
import { TestMarket } from '../../support/market.js';
import { eventually, marketday } from '../../support/programs.js';
import { query } from '../../support/query.js';
import { times } from '../../support/scenes.js';
import { documentFile, PDF, rosterOf, setUpSeason } from '../../support/seasons.js';

const invite = (admin: Client, name: string) =>
  admin.ask(op.InviteByEmail, { email: `${name}@example.com`, access: 'MEMBER' });

const mailsBecome = (admin: Client, expected: object[]) =>
  eventually(async () => expect((await admin.ask(op.ListMails, {})).nodes).toMatchObject(expected));

test('a mail server that is down delays mail, and the organizer sees why', async ({
  mailing: { admin },
  mailbox,
}) => {
  await mailbox.stop();
  await invite(admin, 'baker');
  await mailsBecome(admin, [
    { status: 'WAITING', error: expect.stringContaining('ECONNREFUSED') as string },
  ]);
  expect((await admin.ask(op.ListMails, { filter: { hasError: true } })).nodes).toHaveLength(1);
  await mailbox.start();
  expect(await mailbox.take()).toMatchObject([{ to: 'baker@example.com' }]);
  await mailsBecome(admin, [{ status: 'SENT', error: null }]);
});

test('a mail server that hangs holds up nothing', async ({ openMarket, mailbox }) => {
  let hangUp: (() => void) | undefined;
  const silent = createServer((socket) => (hangUp = () => socket.destroy()));
  await new Promise<void>((resolve) => silent.listen(0, '127.0.0.1', resolve));
  const url = `smtp://127.0.0.1:${(silent.address() as AddressInfo).port}`;
  const { admin } = await openMarket({ ...mailbox.settings, MARKETDAY_SMTP_URL: url });
  await invite(admin, 'first');
  await eventually(() => expect(hangUp).toBeDefined());

  await invite(admin, 'second');
  expect(await admin.ask(op.RetryMail, { id: '1' })).toEqual({ status: 'WAITING' });
  // The first attempt is still under way.
  expect((await admin.ask(op.ListMails, {})).nodes).toMatchObject([
    { attempts: 0 },
    { attempts: 0 },
  ]);
  silent.close();
  hangUp!();
});

test('a refused address fails alone, until it is tried again', async ({
  mailing: { admin },
  mailbox,
}) => {
  mailbox.refused.set('gone@example.com', 550).set('full@example.com', 452);
  for (const name of ['gone', 'full', 'fine']) await invite(admin, name);
  await mailbox.take();
  const error = expect.stringContaining('No such mailbox') as string;
  await mailsBecome(admin, [
    { status: 'FAILED', error },
    { status: 'WAITING', error },
    { status: 'SENT' },
  ]);

  mailbox.refused.clear();
  for (const id of ['1', '3']) await admin.ask(op.RetryMail, { id });
  await mailsBecome(admin, Array<object>(3).fill({ status: 'SENT' }));
  expect((await mailbox.take(2)).map(({ to }) => to)).toEqual([
    'full@example.com',
    'gone@example.com',
  ]);
});

test('two nodes send each mail once', async ({ mailing, openMarket, mailbox }) => {
  const other = await openMarket(mailbox.settings);
  await Promise.all(
    times(20, (index) => invite([mailing, other][index % 2].admin, `person${index}`)),
  );
  await mailsBecome(other.admin, Array<object>(20).fill({ status: 'SENT', attempts: 1 }));
  expect(new Set((await mailbox.take(20)).map(({ to }) => to)).size).toBe(20);
});

test('the queue is made while every connection of the pool is in a transaction', async ({
  market,
}) => {
  const job = {
    name: 'unused',
    isWanted: () => false,
    run: async () => {},
    findDue: () => Promise.resolve([]),
  };
  const { poolSize } = market.runtime.config;
  let begun = 0;
  const ids = await Promise.all(
    times(poolSize, (id) =>
      transaction(createContext(market.runtime, { caller: COMMAND_LINE }), async (context) => {
        begun++;
        await eventually(() => expect(begun).toBe(poolSize));
        await enqueue(context, job, [String(id)]);
        return id;
      }),
    ),
  );
  expect(
    await market.sql(`SELECT FROM marketday_jobs_public.job WHERE name = 'unused'`),
  ).toHaveLength(ids.length);
});

test('mail outlasts a server that is killed', async ({ environment, serve, mailbox }) => {
  await mailbox.stop();
  const settings = { ...environment, ...mailbox.settings };
  const { program, admin } = await serve(settings);
  const link = await invite(admin, 'baker');
  await program.stop('SIGKILL');
  await mailbox.start();
  await serve(settings);
  expect((await mailbox.take())[0].text).toContain(link);
});

test('mail outlasts the upgrade that drops the queue of pg-boss 10', async ({
  environment,
  serve,
  mailbox,
}) => {
  await mailbox.stop();
  const settings = { ...environment, ...mailbox.settings };
  const { program, admin } = await serve(settings);
  const link = await invite(admin, 'baker');
  await program.stop();
  await query(
    environment.DATABASE_URL!,
    `UPDATE marketday_jobs_public.version SET version = 24;
     DELETE FROM migrations WHERE name = 'JobQueue1799366400000'`,
  );
  await mailbox.start();
  await serve(settings);
  expect((await mailbox.take())[0].text).toContain(link);
});

test('a backup holds the season, its files, and the mail that waits', async ({
  mailing,
  mailbox,
  folder,
}) => {
  const { admin, environment } = mailing;
  await mailbox.stop();
  const season = await setUpSeason(admin, { questions: ['What "kind", {really}?'] });
  const cart = await season.addTruck('Cart');
  await cart.book({ stall: 'A1' });
  const { id } = await cart.addDocument('Permit');
  await documentFile(mailing, admin, id, PDF);
  const token = tokenIn(await invite(admin, 'baker'));
  const path = join(folder, 'backup.zip');
  expect(await marketday(environment, 'backup', path)).toMatchObject({ code: 0 });
  await mailing.sql('DELETE FROM mails');

  const { url, drop } = await createDatabase();
  const moved = { ...environment, DATABASE_URL: url };
  expect(await marketday(moved, 'restore', path)).toMatchObject({ code: 0 });
  await mailbox.start();
  const restored = await TestMarket.open(moved);
  onTestFinished(() =>
    restored
      .close()
      .then(drop)
      .then(() => undefined),
  );
  expect((await mailbox.take())[0].text).toContain(token);
  expect((await documentFile(restored, restored.admin, id)).rawPayload).toEqual(PDF);
  expect(await restored.admin.ask(op.GetSeason, season)).toEqual(
    await admin.ask(op.GetSeason, season),
  );
  expect(await rosterOf(restored.admin, season.id)).toEqual(await rosterOf(admin, season.id));
  expect(await restored.problems()).toEqual([]);
});

test.for([
  [{ MARKETDAY_MAIL_FROM: '' }, 'needs MARKETDAY_MAIL_FROM'],
  [{ MARKETDAY_PUBLIC_URL: '' }, 'needs MARKETDAY_PUBLIC_URL'],
  [{ MARKETDAY_SMTP_URL: 'mail.example.com' }, 'MARKETDAY_SMTP_URL must look like'],
  [{ MARKETDAY_MAIL_FROM: 'The Green' }, 'MARKETDAY_MAIL_FROM must look like'],
] as const)('the settings %o are refused', ([changes, message]) => {
  const settings = {
    MARKETDAY_SMTP_URL: 'smtp://127.0.0.1',
    MARKETDAY_MAIL_FROM: 'a@example.com',
    MARKETDAY_PUBLIC_URL: PUBLIC_URL,
  };
  expect(() => readConfig({ ...settings, ...changes })).toThrow(message);
});
