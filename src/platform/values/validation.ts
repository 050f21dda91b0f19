import { z } from 'zod';
import { badInput, type MarketError } from '../errors.js';
import { Decimal } from './decimal.js';
import { Money } from './money.js';
import { ianaZone } from './time.js';

/** The largest GraphQL `Int`, and so the largest quantity. */
export const MAX_INT = 2 ** 31 - 1;

/** For a total of units. Otherwise one vendor's absurd figure would fail a list that others read. */
export function clampToInt(total: number | string): number {
  return Math.max(-MAX_INT, Math.min(Number(total), MAX_INT));
}

/** Text that PostgreSQL can hold unchanged. */
export const storableText: z.ZodString = z
  .string()
  .refine((value) => !value.includes('\0'), 'must not contain a NUL character')
  .refine((value) => value.isWellFormed(), 'must be valid Unicode');

export function text(maxLength: number): z.ZodString {
  return storableText
    .trim()
    .max(maxLength, `must be at most ${maxLength} characters long`)
    .regex(/[^\s\p{Cf}]/u, 'must not be blank');
}

/** Blank text is none: it is stored as null. */
export function optionalText(maxLength: number): z.ZodType<string | null | undefined> {
  return storableText
    .trim()
    .max(maxLength, `must be at most ${maxLength} characters long`)
    .transform((value) => value || null)
    .nullish();
}

export const name: z.ZodString = text(200).regex(
  /^\P{Cc}*$/u,
  'must not contain a line break or another control character',
);

export function wholeNumber(least: number, most: number = MAX_INT): z.ZodNumber {
  return z
    .number()
    .min(least, `must be ${least} or more`)
    .max(most, `must be at most ${most}`)
    .int('must be a whole number');
}

export const price: z.ZodType<Money> = z
  .instanceof(Money)
  .refine((amount) => amount.minorUnits >= 0n, 'must not be below zero');

export const positiveAmount: z.ZodType<Money> = z
  .instanceof(Money)
  .refine((amount) => amount.minorUnits > 0n, 'must be above zero');

export const nonZeroAmount: z.ZodType<Money> = z
  .instanceof(Money)
  .refine((amount) => amount.minorUnits !== 0n, 'must not be zero');

export const percentage: z.ZodType<Decimal> = z
  .instanceof(Decimal)
  .refine((percent) => percent.isBetween(0, 100), 'must be from 0 to 100');

/** A list of limited length. */
export function listOf<Value>(each: z.ZodType<Value>, most: number): z.ZodArray<z.ZodType<Value>> {
  return z.array(each).max(most, `must have at most ${most} entries`);
}

export function amountOf(unitPrice: Money, quantity: number): Money {
  const amount = unitPrice.times(quantity);
  if (amount.minorUnits > Money.MAX.minorUnits) throw amountTooLarge();
  return amount;
}

export function amountTooLarge(): MarketError {
  return badInput('quantity', 'times the price is too large for one sale');
}

export const date: z.ZodType<string> = z.iso
  .date('must be a date such as 2025-06-14')
  .refine((value) => !value.startsWith('0'), 'must be in the year 1000 or later');

export const timeZone: z.ZodType<string> = z
  .string()
  .transform(ianaZone)
  .pipe(z.string('must be an IANA time zone such as America/Chicago'));

/** An id as it was sent. Whether it names a record is decided where it is looked up. */
export const id: z.ZodString = z.string();

/** Returns the input, tidied, or refuses it with the name of the first field at fault. */
export function validate<Valid>(rules: z.ZodType<Valid>, input: unknown, field = 'input'): Valid {
  const result = rules.safeParse(input);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  const path = issue?.path ?? [];
  const value = path.reduce((parent, key) => (parent as Record<PropertyKey, unknown>)[key], input);
  throw badInput(
    path.findLast((key) => typeof key === 'string') ?? field,
    value === null ? 'cannot be null' : (issue?.message ?? 'is not valid'),
  );
}
