import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { Config } from './config.js';
import { readIfPresent, readOrCreateSecret } from './data-folder.js';

const SECRET_FILE = 'secret';
const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

export const WRONG_KEY =
  "It was encrypted with another key. Set MARKETDAY_SECRET to the installation's key on every node";

/** The installation's key. It is never in the database, and so in no backup. */
export async function secretOf({ secret, dataDir }: Config): Promise<string> {
  return secret ?? readOrCreateSecret(dataDir, SECRET_FILE);
}

/** The same, but it makes no key where there is none. */
export async function existingSecretOf({ secret, dataDir }: Config): Promise<string | undefined> {
  return secret ?? (await readIfPresent(join(dataDir, SECRET_FILE)))?.trim();
}

async function encryptionKeyOf(config: Config): Promise<Buffer> {
  return createHmac('sha256', await secretOf(config))
    .update('encryption')
    .digest();
}

export async function encrypt(config: Config, text: string): Promise<string> {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, await encryptionKeyOf(config), iv);
  const encrypted = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), encrypted]).toString('base64');
}

/** Returns null for what was encrypted under another key. */
export async function decrypt(config: Config, stored: string): Promise<string | null> {
  const bytes = Buffer.from(stored, 'base64');
  const key = await encryptionKeyOf(config);
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES));
    decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const encrypted = bytes.subarray(IV_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(encrypted), decipher.final()]).toString();
  } catch {
    return null;
  }
}
