import type { Tender } from '../generated/operations.js';
import { common } from '../messages.js';
import { t } from './messages.js';

export const TENDERS: readonly Tender[] = ['CASH', 'CARD', 'TOKEN', 'OTHER'];

interface Payment {
  readonly tender: Tender;
  readonly amount: string;
  readonly tokenProgram?: { readonly name: string } | null;
}

/** Such as "Cash $4.00" or "SNAP $6.00". */
export function describePayment(payment: Payment, money: (amount: string) => string): string {
  const { tender, tokenProgram, amount } = payment;
  return t('paidPart', {
    tender: tokenProgram?.name ?? common('tender', { tender }),
    amount: money(amount),
  });
}
