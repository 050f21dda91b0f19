import { z } from 'zod';
import { Access } from '../../platform/access/caller.js';
import { transaction, type Context } from '../../platform/context.js';
import { badInput, MarketError } from '../../platform/errors.js';
import {
  createRecord,
  findRecord,
  requireRecord,
  updateRecord,
  type Found,
} from '../../platform/records/index.js';
import { name, validate } from '../../platform/values/validation.js';
import { requireVendor } from '../markets/index.js';
import { apiKeys, type ApiKey, type NewApiKey } from './api-key.entity.js';
import type { IssueApiKeyInput } from './api-key.inputs.js';
import { clearingCallerCache } from './session.callers.js';
import { hashToken, newSecret } from './session.tokens.js';
import { users } from './user.entity.js';
import { currentUserId } from './user.service.js';

const keyRules = z.object({
  name,
  access: z.enum([Access.MANAGER, Access.CASHIER], 'must be MANAGER or CASHIER'),
  expiresAt: z.date().nullish(),
});

export function issueApiKey(outer: Context, input: IssueApiKeyInput): Promise<NewApiKey> {
  const values = validate(keyRules, input);
  if (values.expiresAt && values.expiresAt <= outer.clock())
    throw badInput('expiresAt', 'must be in the future');
  const token = newSecret();
  return transaction(outer, async (context) => {
    const vendorId = await requireVendor(context, input.vendorId);
    // A token outlives its access by a moment, which must not be enough to make a lasting key.
    const maker = await requireRecord(context, users, { id: currentUserId(context), field: 'id' });
    if (maker.access !== context.caller.access || maker.vendorId !== context.caller.vendorId) {
      throw new MarketError('UNAUTHENTICATED', 'Your access has changed: sign in again');
    }
    const apiKey = await createRecord(context, apiKeys, {
      ...values,
      vendorId,
      createdById: maker.id,
      hash: hashToken(token),
    });
    return { token, apiKey };
  });
}

export function revokeApiKey(context: Context, id: string): Promise<ApiKey> {
  return clearingCallerCache(context, () => updateRecord(context, apiKeys, id, { revoked: true }));
}

/** The key that an entry of a ledger, or a caller, names as its actor. */
export function keyOfActor(context: Context, actor: string): Found<ApiKey> {
  return findRecord(context, apiKeys, /^key:(\d+)$/.exec(actor)?.[1] ?? null);
}
