import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { EmbeddedPostgres } from '../../../src/platform/embedded/embedded-postgres.js';
import { maskCards } from '../../../src/platform/values/text.js';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { marketday, Program } from '../../support/programs.js';
import { dumpTables } from '../../support/query.js';
import { setUpBill } from '../../support/scenes.js';

const NUMBER = '4929381726354091';
const SPACED = '4929 3817 2635 4091';

test('a transaction is found by its whole number, with or without spaces', async ({ admin }) => {
  const { charge } = await setUpBill(admin);
  const first = await admin.ask(
    op.CreateTransaction,
    charge('FAILED', { creditCardNumber: SPACED }),
  );
  await admin.ask(op.CreateTransaction, charge('FAILED', { creditCardNumber: '5000000000004091' }));
  await admin.ask(op.CreateTransaction, charge('SUCCESS'));
  expect(first.creditCardLastFour).toBe('4091');
  for (const creditCardNumber of [NUMBER, SPACED, SPACED.replaceAll(' ', '-')]) {
    expect((await admin.ask(op.ListTransactions, { filter: { creditCardNumber } })).nodes).toEqual([
      first,
    ]);
  }
  expect(
    (await admin.ask(op.ListTransactions, { filter: { creditCardNumber: null } })).nodes,
  ).toMatchObject([{ id: '3' }]);
});

test('the number is in no table, log, answer, error or import report', async ({
  folder,
  serve,
}) => {
  const environment = { MARKETDAY_DATA_DIR: folder, MARKETDAY_ADMIN_TOKEN: 'a'.repeat(32) };
  const { admin, origin, program } = await serve(environment);
  const { charge } = await setUpBill(admin);
  const create = (input: string) =>
    admin.send(`mutation { createTransaction(input: { invoiceId: 1, ${input} }) { id } }`);
  const answers: unknown[] = [
    await admin.ask(
      op.CreateTransaction,
      charge('SUCCESS', { creditCardNumber: SPACED, idempotencyKey: 'a' }),
    ),
    await admin.ask(op.ListTransactions, { filter: { creditCardNumber: NUMBER } }),
    await admin.refusal(op.CreateTransaction, charge('SUCCESS', { creditCardNumber: NUMBER })),
    await admin.refusal(op.CreateTransaction, charge('FAILED', { creditCardNumber: `${NUMBER}x` })),
    await admin.refusal(
      op.CreateTransaction,
      charge('FAILED', { creditCardExpirationDate: NUMBER }),
    ),
    await admin.refusal(op.CreateTransaction, charge('FAILED', { invoiceId: NUMBER })),
    await admin.refusal(op.CreateTransaction, charge('NO' as never, { creditCardNumber: NUMBER })),
    await admin.refusal(
      op.CreateTransaction,
      charge('FAILED', { creditCardNumber: Number(NUMBER) as never }),
    ),
    await create(`result: FAILED, creditCardNumber: ${NUMBER}`),
    await create(`result: FAILED, creditCardNumber "${SPACED}"`),
    await (
      await fetch(`${origin}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: `{"a":x${NUMBER}}`,
      })
    ).text(),
  ];

  const time = '2025-01-01,2025-01-01';
  const files = {
    'merchants.csv': `id,name,created_at,updated_at\n1,Shop,${time}`,
    'invoices.csv': `id,customer_id,merchant_id,status,created_at,updated_at\n1,,1,pending,${time}`,
    'transactions.csv': [
      'id,invoice_id,credit_card_number,credit_card_expiration_date,result,created_at,updated_at',
      `1,1,${NUMBER},217,success,${time}`,
      `2,${NUMBER},0217,,success,${time}`,
      `${NUMBER},1,,,failed,${time}`,
      `4,1,,,${SPACED},${time}`,
      `5,1,${NUMBER}?,,failed,${time}`,
      `6,1,,,failed,${NUMBER},2025-01-01`,
    ].join('\n'),
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  for (const flags of [[], ['--skip-bad-rows']]) {
    const importer = new Program(['import', folder, ...flags], environment);
    expect(await importer.exited).toBe(flags.length ? 0 : 1);
    answers.push(importer.output);
  }
  expect(
    (await admin.ask(op.ListTransactions, { filter: { creditCardNumber: NUMBER } })).totalCount,
  ).toBe(2);

  const postgres = await EmbeddedPostgres.join(folder);
  const tables = await dumpTables(postgres.url);
  await postgres.leave();
  await program.stop();
  const everything = JSON.stringify([
    answers,
    tables,
    program.output,
    await readFile(join(folder, 'postgres.log'), 'utf8'),
  ]);
  expect(tables.transactions).toContain('4091');
  expect(everything.replace(/[ -]/g, '')).not.toContain(NUMBER.slice(0, 10));
  expect(everything).not.toContain(await readFile(join(folder, 'secret'), 'utf8'));
});

test('masking leaves dates, amounts and ISBNs readable', () => {
  const harmless = '2013-11-07 04:34:56 -0800, 9999999999999.99, 978-0-00-000101-6, 9780000001016';
  expect(maskCards(`${harmless}, ${SPACED}.`)).toBe(`${harmless}, …4091.`);
});

test('a node with the wrong key says so at start, goes on selling, and can adopt its own', async ({
  admin,
  environment,
  serve,
}) => {
  const { fair, charge } = await setUpBill(admin);
  const payment = charge('FAILED', { creditCardNumber: NUMBER });
  await admin.ask(op.CreateTransaction, payment);
  expect((await marketday(environment, 'serve', '--port', '0')).err).toBe('');

  const wrong = { ...environment, MARKETDAY_SECRET: 'b'.repeat(32) };
  const node = await serve(wrong);
  expect(node.program.output).toContain('wrong key for card fingerprints');
  expect((await node.admin.refusal(op.CreateTransaction, payment)).code).toBe('UNAVAILABLE');
  expect((await node.admin.ask(op.Sell, fair.order('Pie', 1))).sold).toBe(true);

  expect((await marketday(wrong, 'adopt-secret')).out).toContain(
    '1 fingerprint had to be forgotten',
  );
  await node.admin.ask(op.CreateTransaction, payment);
  expect((await marketday(wrong, 'adopt-secret')).out).toContain('0 fingerprints');
  expect(
    (await node.admin.ask(op.ListTransactions, { filter: { creditCardNumber: NUMBER } })).nodes,
  ).toMatchObject([{ id: '2' }]);
});
