import { badInput } from '../../platform/errors.js';
import { nonNull } from '../../platform/values/collections.js';
import type { CardKey } from './card.key.js';
import type { Transaction } from './transaction.entity.js';
import type { CardDetails } from './transaction.inputs.js';

/** No check digit is tested: this is the record of a charge that was made elsewhere. */
export function digitsOfCard(number: string): string {
  const digits = number.replace(/[\s-]/g, '');
  if (!/^\d{12,19}$/.test(digits)) throw badInput('creditCardNumber', 'must be 12 to 19 digits');
  return digits;
}

/** All that is kept of a card. Its number goes no further than here, nor into any message. */
export function checkCard(
  { creditCardNumber: number, creditCardExpirationDate: expiry }: CardDetails,
  key: CardKey | null,
): Partial<Transaction> {
  const digits = number == null ? number : digitsOfCard(number);
  if (expiry != null && !/^(0[1-9]|1[0-2])\/?\d\d$/.test(expiry))
    throw badInput('creditCardExpirationDate', 'must be MMYY');
  return {
    creditCardLastFour: digits && digits.slice(-4),
    creditCardFingerprint: digits && nonNull(key)(digits),
    creditCardExpirationDate: expiry && expiry.replace('/', ''),
  };
}
