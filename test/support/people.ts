import * as op from '../generated/operations.js';
import type { Client } from './client.js';
import { setUpEvent } from './scenes.js';

export const PASSWORD = 'correct horse battery';

export const accountOf = (username: string) => ({
  username,
  email: `${username}@example.com`,
  firstName: username,
  lastName: 'Tester',
  password: PASSWORD,
});

/** A signed-in user, with the access that an admin gave them. */
export async function addPerson(admin: Client, username: string, assignment?: op.AssignUserInput) {
  const input = accountOf(username);
  let session = await admin.ask(op.SignUp, { input });
  if (assignment) {
    await admin.ask(op.AssignUser, { id: session.user.id, input: assignment });
    session = await admin.ask(op.SignIn, input);
  }
  return Object.assign(admin.withToken(session.token), { id: session.user.id, ...input });
}

/** Two vendors at one event, who both stock Pie. `manager` and `cashier` work for Ours. */
export async function setUpRivals(admin: Client) {
  const fair = await setUpEvent(admin, { Theirs: { Pie: 10 }, Ours: { Pie: 10 } }, { Pie: '2.00' });
  const { Ours, Theirs } = fair.vendors;
  return {
    fair,
    member: await addPerson(admin, 'member'),
    cashier: await addPerson(admin, 'cashier', { access: 'CASHIER', vendorId: Ours }),
    manager: await addPerson(admin, 'manager', { access: 'MANAGER', vendorId: Ours }),
    rival: await addPerson(admin, 'rival', { access: 'MANAGER', vendorId: Theirs }),
  };
}
