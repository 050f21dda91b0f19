/** Each comment says what the error's `amount` is. */
export type PricingProblem =
  /** What is left to take the discount from. */
  | 'DISCOUNT_TOO_LARGE'
  /** The total as it is now. */
  | 'TOTAL_CHANGED'
  /** What is still owed. */
  | 'PAYMENTS_SHORT'
  /** How much too much was paid in tenders that give no change. */
  | 'OVERPAID'
  /** How much more was paid in a program's tokens than its eligible lines come to. */
  | 'NOT_ELIGIBLE';

/** An order that cannot be priced. It has no sentence, because each caller words its own. */
export class PricingError extends Error {
  constructor(
    readonly problem: PricingProblem,
    readonly amount: bigint,
    /** The index of the line at fault, if one is. */
    readonly line?: number,
  ) {
    super(problem);
  }
}
