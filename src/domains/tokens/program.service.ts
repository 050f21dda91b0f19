import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { badInput, MarketError } from '../../platform/errors.js';
import {
  createRecord,
  listRecords,
  requireRecord,
  updateRecord,
} from '../../platform/records/index.js';
import { quote } from '../../platform/values/text.js';
import { id, name, positiveAmount, validate } from '../../platform/values/validation.js';
import { categoryList } from '../catalog/index.js';
import { TokenProgram, tokenPrograms } from './program.entity.js';
import type {
  CreateTokenProgramInput,
  MatchInput,
  UpdateTokenProgramInput,
} from './program.inputs.js';

/** Every till shows them all. */
export const MAX_TOKEN_PROGRAMS = 50;

const programRules = z.object({
  name,
  categories: categoryList,
  taxExempt: z.boolean(),
  match: z.object({ programId: id, cap: positiveAmount, step: positiveAmount.nullish() }).nullish(),
});

export function createTokenProgram(
  outer: Context,
  input: CreateTokenProgramInput,
): Promise<TokenProgram> {
  const { match, ...values } = validate(programRules, {
    ...input,
    taxExempt: input.taxExempt ?? false,
  });
  return transaction(outer, async (context) => {
    if ((await listRecords(context, tokenPrograms)).length >= MAX_TOKEN_PROGRAMS) {
      const message = `There are already ${MAX_TOKEN_PROGRAMS} token programs: delete one first`;
      throw new MarketError('LIMIT_EXCEEDED', message);
    }
    const matching = await matchColumns(context, match);
    return createRecord(context, tokenPrograms, { ...values, ...matching });
  });
}

export function updateTokenProgram(
  outer: Context,
  programId: string,
  input: UpdateTokenProgramInput,
): Promise<TokenProgram> {
  const { match, ...changes } = validate(programRules.partial(), input);
  if (match?.programId === programId) throw badInput('programId', 'must be another program');
  return updateRecord(outer, tokenPrograms, programId, async (_, context) => ({
    ...changes,
    ...(await matchColumns(context, match)),
  }));
}

/** It is always archived, because a till may hold payments in it that have not arrived. */
export async function deleteTokenProgram(outer: Context, programId: string): Promise<string> {
  await updateRecord(outer, tokenPrograms, programId, async (_, context) => {
    const [user] = await listRecords(context, tokenPrograms, sql`match_program_id = ${programId}`);
    if (!user) return { archived: true };
    const message = `It is the match of ${quote(user.name)}: remove that match first`;
    throw new MarketError('CONFLICT', message, 'id');
  });
  return programId;
}

async function matchColumns(
  context: Context,
  match: MatchInput | null | undefined,
): Promise<Partial<TokenProgram>> {
  if (match === undefined) return {};
  if (match === null) return { matchProgramId: null, matchCap: null, matchStep: null };
  const { programId, cap, step } = match;
  if (step && step.minorUnits > cap.minorUnits) throw badInput('step', 'must not be above cap');
  await requireRecord(context, tokenPrograms, { id: programId, field: 'programId' });
  return { matchProgramId: programId, matchCap: cap, matchStep: step ?? null };
}

/** The deleted ones too, whoever asks. */
export function readTokenPrograms({ db }: Context): Promise<TokenProgram[]> {
  return db.manager.find(TokenProgram, { order: { id: 'ASC' } });
}
