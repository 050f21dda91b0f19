import { randomBytes } from 'node:crypto';
import { query } from './query.js';

/** A role that is no superuser, and a URL that signs in to the same database as it. */
export async function createRole(adminUrl: string) {
  const name = `role_${randomBytes(6).toString('hex')}`;
  await query(adminUrl, `CREATE ROLE ${name} LOGIN PASSWORD '${name}'`);
  const url = new URL(adminUrl);
  url.username = name;
  url.password = name;
  return {
    name,
    url: url.href,
    async [Symbol.asyncDispose]() {
      await query(adminUrl, `DROP OWNED BY ${name} CASCADE; DROP ROLE ${name}`);
    },
  };
}
