/** An exact decimal: `digits`, with the point `places` from the right. */
export interface DecimalNumber {
  readonly digits: bigint;
  readonly places: number;
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function max(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** Half up, and for a number below zero, half away from it. The divisor is above zero. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  if (dividend < 0n) return -divideRounded(-dividend, divisor);
  return (2n * dividend + divisor) / (2n * divisor);
}

export function multiplyRounded(amount: bigint, { digits, places }: DecimalNumber): bigint {
  return divideRounded(amount * digits, 10n ** BigInt(places));
}

export function percentOf(amount: bigint, { digits, places }: DecimalNumber): bigint {
  return multiplyRounded(amount, { digits, places: places + 2 });
}

/**
 * Shares an amount in proportion to the weights. Each part is rounded down. The odd cents go to the
 * largest remainders, and a tie goes to the earlier part. A part is never above its limit: what
 * it cannot take goes to the others, and is left out only if all of them are full.
 */
export function share<Part>(
  amount: bigint,
  parts: readonly Part[],
  weightOf: (part: Part) => bigint,
  limitOf: (part: Part) => bigint = () => amount,
): { part: Part; amount: bigint }[] {
  const whole = sum(parts.map(weightOf)) || 1n;
  const shares = parts.map((part) => {
    const exact = amount * weightOf(part);
    return { part, amount: min(exact / whole, limitOf(part)), remainder: exact % whole };
  });

  let oddCents = amount - sum(shares.map((each) => each.amount));
  let takers = shares.toSorted((a, b) => Number(b.remainder - a.remainder));
  while (oddCents > 0n && takers.length > 0) {
    takers = takers.filter((each) => each.amount < limitOf(each.part)).slice(0, Number(oddCents));
    for (const each of takers) each.amount += 1n;
    oddCents -= BigInt(takers.length);
  }
  return shares;
}
