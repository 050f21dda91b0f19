import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { ADMIN_TOKEN } from '../support/market.js';
import { PASSWORD, setUpRivals } from '../support/people.js';
import { setUpEvent } from '../support/scenes.js';
import { test } from './devices.js';

test('an admin keeps people, departments and roles', async ({ market, admin, anyone, open }) => {
  await setUpEvent(admin, { Cart: {} });
  const office = await open(`${await market.origin()}/staff#token=${ADMIN_TOKEN}`);
  for (const [tab, kind] of [
    ['Departments', 'department'],
    ['Roles', 'role'],
  ]) {
    await office.press(tab);
    await office.complete(`New ${kind}`, { Name: 'Spare' });
    await office.complete(`New ${kind}`, { Name: 'Gril', Description: 'Hot food' });
    await office.complete('Edit Gril', { Name: `Grill ${kind}` });
    await office.delete('Spare');
    await office.sees(`Description Actions Grill ${kind} Hot food Edit`);
  }

  await office.press('People');
  const email = 'cook@example.com';
  await office.complete('New person', {
    'First name': 'New',
    'Last name': 'Cook',
    Username: 'cook',
    Email: email,
    Password: PASSWORD,
    Vendor: 'Cart',
  });
  expect(await anyone.ask(op.SignIn, { email, password: PASSWORD })).toMatchObject({
    user: { access: 'CASHIER' },
  });
  await office.fill('Search', 'new cook');
  await office.sees('Role New Cook Cashier Cart');
  await office.press('New Cook');
  await office.submit('Assign', {
    Level: 'Manager',
    Department: 'Grill department',
    Role: 'Grill role',
  });
  await office.submit('Save', { 'First name': 'Head' });
  await office.sees('Head Cook Manager · Cart · Grill department · Grill role');
  await office.submit('Change password', { 'New password': 'a second password' });
  await office.press('Remove from the staff');
  await office.sees('Head Cook Member ·');
  expect(await anyone.ask(op.SignIn, { email, password: 'a second password' })).toMatchObject({
    user: { access: 'MEMBER' },
  });
});

test('a manager invites a cashier, who accepts, and lets them go', async ({
  market,
  admin,
  open,
}) => {
  const { manager, member } = await setUpRivals(admin);
  const origin = await market.origin();
  const office = await open(`${origin}/staff#token=${manager.token}`);
  const invite = () =>
    office.complete('Invite a cashier', { 'Their email or username': 'member' }, 'Invite');
  await invite();
  await office.press('Withdraw');
  await office.sees('No open invitations');
  await invite();

  const phone = await open(`${origin}/people/${member.id}#token=${member.token}`, 'phone');
  await phone.sees('Ours invites you to be a cashier.');
  await phone.press('Accept');
  await phone.sees('Which truck? Ours');

  await office.visit();
  await office.press('member Tester');
  await office.press('Remove from the staff');
  await office.sees('No open invitations');
  await expect.poll(() => office.textOf()).not.toContain('member Tester');
});

test('an API key is shown once, works, and can be revoked', async ({
  market,
  admin,
  anyone,
  open,
}) => {
  const { manager } = await setUpRivals(admin);
  const office = await open(`${await market.origin()}/staff/keys#token=${manager.token}`);
  await office.press('New API key');
  await office.submit('Make the key', {
    'What it is for': 'Scale',
    'Last day, if any': '2030-01-31',
  });
  const key = anyone.withToken(await office.page.getByLabel('The key').inputValue());
  expect(await key.ask('{ myApiKey { access expiresAt } }')).toEqual({
    access: 'CASHIER',
    expiresAt: '2030-01-31T23:59:59.000Z',
  });
  await office.press('Close');
  await office.press('Revoke');
  await office.sees(/Scale Cashier Ours .* Revoked/);
  expect(await key.refusal('{ myApiKey { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
});
