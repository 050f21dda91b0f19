import { min, sum } from './arithmetic.js';
import { PricingError } from './errors.js';

/** A token program, as it applies to one order. */
export interface TokenRules {
  readonly id: string;
  readonly taxExempt: boolean;
  /** The indexes of the lines that it may pay for. */
  readonly eligibleLines: readonly number[];
}

/** What a program's tokens paid of one line. */
export interface PaidLine {
  readonly index: number;
  readonly amount: bigint;
  /** It took tax off the line. */
  readonly exempt: boolean;
}

export interface TokenPayment {
  readonly amount: bigint | null;
  readonly program?: TokenRules | null;
}

export interface UnpaidLine {
  readonly index: number;
  readonly isTaxed: boolean;
  /** What no tokens have paid for yet. Spending lowers it. */
  unpaid: bigint;
}

/**
 * Returns what each payment pays for, as far as its eligible lines go. The program with the fewest
 * eligible lines goes first, so that a wider one does not use them up.
 */
export function spendTokens(
  payments: readonly TokenPayment[],
  lines: readonly UnpaidLine[],
): PaidLine[][] {
  const paid = payments.map((): PaidLine[] => []);
  const inPrograms = payments.flatMap(({ amount, program }, place) =>
    program ? { ...program, amount: amount ?? 0n, place } : [],
  );
  inPrograms.sort(
    (a, b) =>
      a.eligibleLines.length - b.eligibleLines.length || Number(b.taxExempt) - Number(a.taxExempt),
  );
  for (const payment of inPrograms) paid[payment.place] = spend(payment, payment.amount, lines);
  return paid;
}

/** Tax-exempt tokens pay for taxed lines first. Other tokens leave those for last. */
function spend(program: TokenRules, amount: bigint, lines: readonly UnpaidLine[]): PaidLine[] {
  const eligible = lines.filter(({ index }) => program.eligibleLines.includes(index));
  const goesLast = ({ isTaxed }: UnpaidLine) => Number(isTaxed !== program.taxExempt);
  const paid: PaidLine[] = [];
  let unspent = amount;
  for (const line of eligible.sort((a, b) => goesLast(a) - goesLast(b))) {
    const part = min(unspent, line.unpaid);
    if (part === 0n) continue;
    unspent -= part;
    line.unpaid -= part;
    paid.push({ index: line.index, amount: part, exempt: program.taxExempt && line.isTaxed });
  }
  return paid;
}

/** Spends all of one payment, or refuses it. */
export function spendAll(
  program: TokenRules,
  amount: bigint,
  lines: readonly UnpaidLine[],
): PaidLine[] {
  return assertSpent(amount, spend(program, amount, lines));
}

/**
 * What each payment paid for, once the tax and the payments' amounts are known. `beforeTax` is what
 * `spendTokens` gave for the tax. Tax-exempt tokens keep those lines, and the others fit around them.
 */
export function settleTokens(
  payments: readonly (TokenPayment & { readonly amount: bigint })[],
  lines: readonly UnpaidLine[],
  beforeTax: readonly PaidLine[][],
): PaidLine[][] {
  const fixed = payments.map(({ program, amount }, place) =>
    program?.taxExempt ? upTo(amount, beforeTax[place] ?? []) : null,
  );
  for (const line of lines)
    line.unpaid -= paidOf(
      line.index,
      fixed.flatMap((paid) => paid ?? []),
    );
  const others = payments.map((payment, place) => (fixed[place] ? { amount: 0n } : payment));
  const fitted = spendTokens(others, lines);
  return payments.map(({ program, amount }, place) =>
    program ? assertSpent(amount, fixed[place] ?? fitted[place] ?? []) : [],
  );
}

export function paidOf(index: number, paid: readonly PaidLine[]): bigint {
  return sum(paid.filter((each) => each.index === index).map(({ amount }) => amount));
}

/** Tokens that pay the rest can come to a cent less than they freed from tax. */
function upTo(amount: bigint, paid: readonly PaidLine[]): PaidLine[] {
  let unspent = amount;
  return paid.flatMap((line) => {
    const part = min(unspent, line.amount);
    unspent -= part;
    return part > 0n ? { ...line, amount: part } : [];
  });
}

function assertSpent(amount: bigint, paid: PaidLine[]): PaidLine[] {
  const unspent = amount - sum(paid.map((line) => line.amount));
  if (unspent > 0n) throw new PricingError('NOT_ELIGIBLE', unspent);
  return paid;
}
