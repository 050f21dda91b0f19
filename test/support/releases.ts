import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GraphQLResponse, Client } from './client.js';
import { query } from './query.js';

/** A folder for each release. Its files never change. */
export const RELEASES_FOLDER = 'test/operations/releases';

export const RELEASES = readdirSync(RELEASES_FOLDER);

export function releaseFile(release: string, name: string) {
  return readFileSync(join(RELEASES_FOLDER, release, name), 'utf8');
}

export interface StoredRequest {
  name: string;
  /** The admin's, if there is none. */
  token?: string;
  query: string;
  variables?: Record<string, unknown>;
}

export interface Exchange extends StoredRequest {
  response: ReturnType<typeof withoutMessages>;
}

/** What goes with a release's database.sql. */
export interface Stored {
  now: string;
  postgresVersion: string;
  /** The data folder's own files, by name. */
  files: Record<string, string>;
  reads: Exchange[];
  /** Keyed writes that the database already holds. */
  retries: Exchange[];
  /** Their keys, with other input. */
  conflicts: Exchange[];
  /** Sent after the dump was taken, in this order. */
  laterWrites: Exchange[];
  /** CSV, by kind. */
  exports: Record<string, string>;
}

export function storedBy(release: string): Stored {
  return JSON.parse(releaseFile(release, 'stored.json'));
}

/** An error's code and field are promised, and its wording is not. */
function withoutMessages({ data, errors }: GraphQLResponse<unknown>) {
  return {
    data,
    errors: errors?.map(({ extensions: { code, field } }) => ({ code, field })),
  };
}

export async function sendStored(admin: Client, { token, query, variables }: StoredRequest) {
  return withoutMessages(await (token ? admin.withToken(token) : admin).send(query, variables));
}

export async function loadDatabase(release: string, url: string) {
  await query(url, releaseFile(release, 'database.sql'));
}
