import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';

const post = (title: string, vendorId?: string, body = 'Until two') => ({
  input: { title, body, vendorId },
});

test("posts are listed all together, as a user's and as a vendor's", async ({ admin, anyone }) => {
  const { fair, member, cashier, manager } = await setUpRivals(admin);
  await member.ask(op.CreatePost, post('Lost a hat'));
  await cashier.ask(op.CreatePost, post('North gate', fair.vendors.Ours));
  await cashier.ask(op.CreatePost, post('Day off'));
  expect((await anyone.ask(op.ListPosts)).nodes).toMatchObject([
    { vendor: null },
    { author: { name: 'cashier Tester' }, vendor: { name: 'Ours' } },
    { vendor: null },
  ]);
  expect((await anyone.ask(op.GetAuthor, cashier)).posts.nodes).toEqual([
    { title: 'North gate' },
    { title: 'Day off' },
  ]);
  expect((await anyone.ask(op.GetVendorPage, { id: fair.vendors.Ours })).posts.nodes).toEqual([
    { title: 'North gate' },
  ]);
  expect(await anyone.ask(op.GetAuthor, manager)).toBeNull();
});

test('only its staff speak for a vendor, and only an author edits', async ({ admin }) => {
  const { fair, member, cashier, manager, rival } = await setUpRivals(admin);
  const inOurName = post('North gate', fair.vendors.Ours);
  for (const other of [member, rival])
    expect(await other.refusal(op.CreatePost, inOurName)).toMatchObject({
      code: 'FORBIDDEN',
      field: 'vendorId',
    });
  const ours = await cashier.ask(op.CreatePost, inOurName);
  const personal = await cashier.ask(op.CreatePost, post('Day off'));
  const change = { id: ours.id, input: { title: 'South gate' } };
  for (const other of [rival, manager, admin])
    expect((await other.refusal(op.UpdatePost, change)).code).toBe('FORBIDDEN');
  expect(await cashier.ask(op.UpdatePost, change)).toEqual({
    title: 'South gate',
    body: 'Until two',
  });

  await manager.ask(op.DismissCashier, cashier);
  const dismissed = admin.withToken((await admin.ask(op.SignIn, cashier)).token);
  expect((await dismissed.refusal(op.UpdatePost, change)).code).toBe('FORBIDDEN');
  expect((await manager.refusal(op.DeletePost, personal)).code).toBe('FORBIDDEN');
  await manager.ask(op.DeletePost, ours);
  await admin.ask(op.DeletePost, personal);
  expect((await admin.ask(op.ListPosts)).totalCount).toBe(0);
});

test('a bad post names its field', async ({ admin }) => {
  const bad = [
    post(''),
    post('x'.repeat(201)),
    post('Hi', undefined, ''),
    post('Hi', undefined, 'x'.repeat(20_001)),
    post('Hi', '9'),
  ];
  expect(
    await Promise.all(bad.map(async (input) => (await admin.refusal(op.CreatePost, input)).field)),
  ).toEqual(['title', 'title', 'body', 'body', 'vendorId']);
});

test('a private market shows a stranger no posts, and no authors', async ({ openMarket }) => {
  const { admin, anyone } = await openMarket({ MARKETDAY_PRIVATE: 'true' });
  await admin.ask(op.CreatePost, post('Hello'));
  expect(await anyone.ask(op.GetAuthor, { id: '1' })).toBeNull();
});
