import sql from 'sql-template-tag';
import { z } from 'zod';
import { Access } from '../../platform/access/caller.js';
import { nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import {
  byId,
  byPart,
  byText,
  byValue,
  findRecord,
  insertRecord,
  listRecords,
  filteredList,
  updateRecord,
  type Found,
  type Lister,
} from '../../platform/records/index.js';
import { quote } from '../../platform/values/text.js';
import { name, text, validate } from '../../platform/values/validation.js';
import { staffDirectory, users, type User } from './user.entity.js';
import type { UpdateUserInput, UserFilter } from './user.inputs.js';

type Profile = Record<keyof UpdateUserInput, z.ZodString>;

export const profileRules: z.ZodObject<Profile> = z.object({
  email: text(254),
  // With no @, a login is never both one person's username and another's email.
  username: text(50).regex(
    /^[\p{L}\p{M}\p{N}._-]+$/u,
    'must be letters, digits, dots, dashes and underscores',
  ),
  firstName: name,
  lastName: name,
});

export function nameOf({ id, firstName, lastName }: User): string {
  return [firstName, lastName].filter(Boolean).join(' ') || `User ${id}`;
}

export const listUsers: Lister<User, UserFilter> = filteredList(staffDirectory, {
  username: byText('username'),
  email: byText('email'),
  access: byValue('access'),
  vendorId: byId('vendor_id'),
  search: byPart(`concat_ws(' ', first_name, last_name, username, email)`),
});

/** The only way in which a user is made, and it gives no access. */
export function createMember(context: Context, profile: Partial<User>): Promise<User> {
  return insertRecord(context, users, { ...profile, access: Access.MEMBER });
}

export function updateUser(context: Context, id: string, input: UpdateUserInput): Promise<User> {
  return updateRecord(context, users, id, validate(profileRules.partial(), input));
}

/** By email address or username. */
export async function findByLogin(context: Context, login: string): Promise<User | undefined> {
  const wanted = validate(text(254), login, 'login');
  const [user] = await listRecords(
    context,
    users,
    sql`(fold(email) = fold(${wanted}) OR fold(username) = fold(${wanted}))`,
  );
  return user;
}

export async function requireByLogin(context: Context, login: string): Promise<User> {
  const user = await findByLogin(context, login);
  if (user) return user;
  throw new MarketError(
    'NOT_FOUND',
    `login: no user has the email or username ${quote(login)}`,
    'login',
  );
}

export function userOfActor(context: Context, actor: string): Found<User> {
  return findRecord(context, users, /^user:(\d+)$/.exec(actor)?.[1] ?? null);
}

/** The signed-in person, under a rule that admits no one else. */
export function currentUserId({ caller }: Context): string {
  return nonNull(caller.userId);
}
