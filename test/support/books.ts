import * as op from '../generated/operations.js';
import type { Client } from './client.js';

/** The first vendor's statement at an event. */
export async function statementAt(caller: Client, id: string, index = 0) {
  return (await caller.ask(op.Books, { id })).settlement![index];
}

/** A vendor's entries, such as `['STATEMENT 180.00']`, and its balance last. */
export async function accountOf(caller: Client, id: string) {
  const { entries, balance } = (await caller.ask(op.Account, { id })).account!;
  return [...entries.nodes.map(({ kind, amount }) => `${kind} ${amount}`), balance];
}

export const addProgram = (
  admin: Client,
  name: string,
  more: Partial<op.CreateTokenProgramInput> = {},
) => admin.ask(op.CreateTokenProgram, { input: { name, ...more } });

export const inTokens = ({ id }: { id: string }, amount?: string): op.PaymentInput => ({
  tender: 'TOKEN',
  tokenProgramId: id,
  amount,
});
