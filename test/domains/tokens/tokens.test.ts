import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { addProgram } from '../../support/books.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';
import { setUpEvent, times } from '../../support/scenes.js';

async function setUp(admin: Client) {
  const { eventId, vendors } = await setUpEvent(admin, { Farm: {} });
  const match = await addProgram(admin, 'Match', { categories: ['Produce'] });
  const snap = await addProgram(admin, 'SNAP', {
    match: { programId: match.id, cap: 21, step: 2 },
  });
  const tokens = (amount: number, more = {}) => ({ eventId, programId: snap.id, amount, ...more });
  return {
    match,
    snap,
    tokens,
    vendorId: vendors.Farm,
    issue: (amount: number, more = {}) =>
      admin.ask(op.IssueTokens, { input: tokens(amount, more) }),
    handIn: (amount: number, more = {}) =>
      admin.ask(op.HandInTokens, { input: { ...tokens(amount, more), vendorId: vendors.Farm } }),
    outstanding: async () => (await admin.ask(op.TokenPrograms)).map((each) => each.outstanding),
  };
}

test('a match is as much again, up to its cap, in whole steps', async ({ admin }) => {
  const { issue, outstanding, snap, match } = await setUp(admin);
  const matches = [];
  for (const amount of [5, 6, 1, 50]) matches.push((await issue(amount)).match);
  expect(matches).toEqual(['4.00', '6.00', '0.00', '20.00']);
  expect(await outstanding()).toEqual(['30.00', '62.00']);

  await admin.ask(op.UpdateTokenProgram, {
    id: snap.id,
    input: { match: { programId: match.id, cap: 10 } },
  });
  expect(await issue(3.33)).toEqual({ amount: '3.33', match: '3.33' });
  await admin.ask(op.UpdateTokenProgram, { id: snap.id, input: { match: null } });
  expect((await issue(4)).match).toBe('0.00');
});

test('an issue or a count that is sent again counts once, also after the match has changed', async ({
  admin,
}) => {
  const { issue, handIn, outstanding, snap, tokens } = await setUp(admin);
  await Promise.all(times(3, () => issue(6, { idempotencyKey: 'buyer' })));
  await Promise.all(times(3, () => handIn(2, { idempotencyKey: 'count' })));
  await admin.ask(op.UpdateTokenProgram, { id: snap.id, input: { match: null } });
  expect(await issue(6, { idempotencyKey: 'buyer' })).toEqual({ amount: '6.00', match: '6.00' });
  expect(await outstanding()).toEqual(['6.00', '4.00']);
  expect(
    (await admin.refusal(op.IssueTokens, { input: tokens(7, { idempotencyKey: 'buyer' }) })).code,
  ).toBe('CONFLICT');
});

test('an issue is voided with its match, once', async ({ market, admin }) => {
  const { issue, outstanding } = await setUp(admin);
  await issue(6);
  await Promise.all(times(3, () => admin.ask(op.VoidTokenEntry, { id: '1' })));
  const { nodes } = await admin.ask(op.TokenEntries);
  expect(nodes.map(({ kind, amount, voided }) => `${kind} ${amount} ${voided}`)).toEqual([
    'ISSUE 6.00 true',
    'MATCH 6.00 true',
    'ISSUE -6.00 false',
    'MATCH -6.00 false',
  ]);
  expect(await outstanding()).toEqual(['0.00', '0.00']);
  for (const id of ['2', '3'])
    expect((await admin.refusal(op.VoidTokenEntry, { id })).code).toBe('BAD_USER_INPUT');
  expect(await market.problems()).toEqual([]);
});

test("a funder's report carries what is outstanding from one period to the next", async ({
  admin,
}) => {
  const { issue, handIn } = await setUp(admin);
  await issue(10);
  await handIn(4);
  const market = await admin.ask(op.CreateMarket, { input: { name: 'Square' } });
  const july = await admin.ask(op.CreateEvent, {
    input: { name: 'July', startDate: '2025-07-05', marketId: market.id },
  });
  await admin.ask(op.AddTruck, { eventId: july.id, foodTruckId: '1' });
  await issue(5, { eventId: july.id });
  await issue(3, { eventId: july.id });
  await handIn(9, { eventId: july.id });

  const report = async (scope: op.TokenReportQueryVariables) =>
    (await admin.ask(op.TokenReport, scope)).map(({ program, ...line }) =>
      [program.name, ...Object.values(line)].join(' '),
    );
  expect(await report({ period: { to: '2025-06-30' } })).toEqual([
    'Match 0.00 1 0.00 10.00 0.00 10.00',
    'SNAP 0.00 1 10.00 0.00 4.00 6.00',
  ]);
  expect(await report({ period: { from: '2025-07-01' } })).toEqual([
    'Match 10.00 2 0.00 6.00 0.00 16.00',
    'SNAP 6.00 2 8.00 0.00 9.00 5.00',
  ]);
  expect((await report({ marketId: market.id }))[1]).toBe('SNAP 0.00 2 8.00 0.00 9.00 -1.00');
});

test('a deleted program issues nothing, but what is out can still be handed in', async ({
  admin,
}) => {
  const { issue, handIn, snap, match, tokens } = await setUp(admin);
  await issue(10);
  expect((await admin.refusal(op.DeleteTokenProgram, match)).message).toBe(
    'It is the match of "SNAP": remove that match first',
  );
  await admin.ask(op.DeleteTokenProgram, snap);
  expect((await admin.refusal(op.IssueTokens, { input: tokens(1) })).code).toBe('NOT_FOUND');
  expect(await handIn(10)).toMatchObject({
    tokenReimbursement: '10.00',
    tokenCounts: [{ program: { name: 'SNAP' }, handedIn: '10.00' }],
  });
  expect(await admin.ask(op.TokenPrograms)).toMatchObject([{ name: 'Match' }]);
  expect(await admin.ask(op.TokenReport)).toHaveLength(2);
});

test('bad input names its field, and writes nothing', async ({ market, admin }) => {
  const { snap, match, tokens, vendorId } = await setUp(admin);
  const before = await market.dump();
  const create = (more: object) =>
    admin.refusal(op.CreateTokenProgram, { input: { name: 'New', ...more } });
  const refusals = [
    await create({ name: 'snap' }),
    await create({ categories: [] }),
    await create({ match: { programId: match.id, cap: 0 } }),
    await create({ match: { programId: match.id, cap: 1, step: 2 } }),
    await create({ match: { programId: '9', cap: 1 } }),
    await admin.refusal(op.UpdateTokenProgram, {
      id: snap.id,
      input: { match: { programId: snap.id, cap: 1 } },
    }),
    await admin.refusal(op.IssueTokens, { input: tokens(0) }),
    await admin.refusal(op.HandInTokens, { input: { ...tokens(-1), vendorId } }),
    await admin.refusal(op.HandInTokens, { input: { ...tokens(1), vendorId: '9' } }),
  ];
  expect(refusals.map(({ field }) => field).join(' ')).toBe(
    'name categories cap step programId programId amount amount vendorId',
  );
  expect(await market.dump()).toEqual(before);
});
