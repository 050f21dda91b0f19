import { hash, verify } from '@node-rs/argon2';
import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { requireRecord, writeRecord } from '../../platform/records/index.js';
import { validate } from '../../platform/values/validation.js';
import { clearingCallerCache } from './session.callers.js';
import { accountSubject, clearFailures } from './session.throttle.js';
import { newSecret } from './session.tokens.js';
import { users, type User } from './user.entity.js';
import { requireByLogin } from './user.service.js';

/** For argon2id, the library's default algorithm: 19 MiB and two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const passwordRules = z
  .string()
  .min(8, 'must be 8 characters or more')
  .max(256, 'must be at most 256 characters long');

let dummyHash: Promise<string> | undefined;

/** Keyboards differ in how they compose an accent. */
const normalized = (password: string): string => password.normalize('NFKC');

export function hashPassword(password: string, field: string): Promise<string> {
  return hash(normalized(validate(passwordRules, password, field)), COST);
}

/** As slow with no hash as with one, so that timing does not show whether an account exists. */
export async function isPassword(password: string, stored: string | null): Promise<boolean> {
  const unmatchable = await (dummyHash ??= hash(newSecret(), COST));
  return verify(stored ?? unmatchable, normalized(password));
}

export async function passwordHashOf(
  { db }: Context,
  userId: string | null,
): Promise<string | null> {
  const [row] = await db.rows<{ hash: string | null }>(
    sql`SELECT password_hash AS hash FROM users WHERE id = ${userId}`,
  );
  return row?.hash ?? null;
}

/** A trigger ends the user's sessions. */
export async function setPassword(outer: Context, id: string, newPassword: string): Promise<User> {
  const passwordHash = await hashPassword(newPassword, 'newPassword');
  return clearingCallerCache(outer, () =>
    transaction(outer, async (context) => {
      const { email } = await requireRecord(context, users, {
        id,
        field: 'id',
        lock: 'NO KEY UPDATE',
      });
      if (email !== null) await clearFailures(context, accountSubject(email));
      return writeRecord(context, users, id, { passwordHash });
    }),
  );
}

/** Returns the new, random password. */
export async function resetPasswordOf(context: Context, login: string): Promise<string> {
  const password = newSecret().slice(0, 20);
  await setPassword(context, (await requireByLogin(context, login)).id, password);
  return password;
}
