// Looks up the token programs that an order's payments name.
import { assertActive } from '../../platform/records/index.js';
import type { TokenRules } from '../../pricing/index.js';
import { coversCategory, type Item } from '../catalog/index.js';
import type { Menus } from '../menus/index.js';
import { tokenPrograms, type TokenProgram } from '../tokens/index.js';
import type { PaymentDraft } from './order.draft.js';
import type { PaymentInput } from './order.inputs.js';

export function findProgram({ rules }: Menus, id: string): TokenProgram | undefined {
  return rules.tokenPrograms.find((program) => program.id === id);
}

export function requireProgram(menus: Menus, id: string): TokenProgram {
  return assertActive(tokenPrograms, findProgram(menus, id), { id, field: 'tokenProgramId' });
}

/** `lines` are the order's. Unless `isEligible` is given, the program's categories decide. */
export function rulesOf(
  { id, taxExempt, categories }: TokenProgram,
  lines: readonly { item: Item }[],
  isEligible = (item: Item): boolean => coversCategory(categories, item.category),
): TokenRules {
  const eligibleLines = lines.flatMap(({ item }, index) => (isEligible(item) ? index : []));
  return { id, taxExempt, eligibleLines };
}

export function withPrograms(
  payments: readonly PaymentInput[],
  rulesFor: (programId: string) => TokenRules,
): PaymentDraft[] {
  return payments.map((payment) =>
    payment.tokenProgramId == null
      ? payment
      : { ...payment, program: rulesFor(payment.tokenProgramId) },
  );
}
