// People say who paid, or whether it is a charge. The API takes a sign for that.
import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import { isZero } from '../decimals.js';
import { AdjustAccount, RecordAccountPayment } from '../generated/operations.js';
import { common } from '../messages.js';
import { AmountField, Field, Select } from '../ui/fields.js';
import { FormButton } from '../ui/form-button.js';
import type { FormValues } from '../ui/forms.js';
import { t } from './messages.js';

export function sideOf(balance: string): 'settled' | 'vendorOwes' | 'organizerOwes' {
  if (isZero(balance)) return 'settled';
  return balance.startsWith('-') ? 'vendorOwes' : 'organizerOwes';
}

export function withoutSign(amount: string): string {
  return amount.replace('-', '');
}

function inputOf(vendorId: string, { text, decimal, idempotencyKey }: FormValues) {
  const amount = decimal('amount') ?? '';
  if (amount.includes('-')) throw new ApiError(t('noSign'), 'BAD_USER_INPUT', 'amount');
  const signed = text('sign') === 'minus' ? `-${amount}` : amount;
  return { vendorId, amount: signed, note: text('note'), idempotencyKey };
}

export function AccountButtons({
  vendorId,
  balance,
}: {
  vendorId: string;
  balance: string;
}): ReactNode {
  const side = sideOf(balance);
  return (
    <>
      <FormButton
        className="primary"
        label={t('recordPayment')}
        button={common('save')}
        onSubmit={async (values) =>
          mutate(RecordAccountPayment, { input: inputOf(vendorId, values) })
        }
      >
        <Select
          label={t('whoPaid')}
          name="sign"
          options={[
            { id: 'plus', name: t('vendorPaid') },
            { id: 'minus', name: t('organizerPaid') },
          ]}
          defaultValue={side === 'organizerOwes' ? 'minus' : 'plus'}
        />
        <AmountField
          label={t('amount')}
          name="amount"
          defaultValue={side === 'settled' ? null : withoutSign(balance)}
          required
        />
        <Field label={t('note')} name="note" />
      </FormButton>
      <FormButton
        label={t('chargeOrCredit')}
        button={common('save')}
        onSubmit={async (values) => mutate(AdjustAccount, { input: inputOf(vendorId, values) })}
      >
        <Select
          label={t('kind')}
          name="sign"
          options={[
            { id: 'minus', name: t('charge') },
            { id: 'plus', name: t('credit') },
          ]}
        />
        <AmountField label={t('amount')} name="amount" required />
        <Field label={t('whatFor')} name="note" required />
      </FormButton>
    </>
  );
}
