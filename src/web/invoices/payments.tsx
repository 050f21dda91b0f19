import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { formatDateTime } from '../format.js';
import {
  CreateTransaction,
  DeleteTransaction,
  UpdateTransaction,
  type InvoicePaymentFragment as Payment,
  type InvoiceRowFragment,
  type TransactionResult,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field, Select } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { NewButton, RecordTable, type Editor } from '../ui/records.js';
import { t } from './messages.js';

const RESULTS: readonly TransactionResult[] = ['SUCCESS', 'FAILED'];

function cardOf(payment?: Payment): string | undefined {
  return payment?.creditCardLastFour ? `•••• ${payment.creditCardLastFour}` : undefined;
}

function PaymentFields({ row }: { row?: Payment }): ReactNode {
  const results = RESULTS.map((result) => ({ id: result, name: t('result', { result }) }));
  return (
    <>
      <Select label={t('outcome')} name="result" options={results} defaultValue={row?.result} />
      <Field
        label={t('cardNumber')}
        hint={t('cardHint')}
        name="creditCardNumber"
        inputMode="numeric"
        placeholder={cardOf(row)}
      />
      <Field
        label={t('expiry')}
        name="creditCardExpirationDate"
        inputMode="numeric"
        defaultValue={row?.creditCardExpirationDate ?? ''}
      />
    </>
  );
}

function editorOf(invoiceId: string): Editor<Payment> {
  return {
    Fields: PaymentFields,
    save({ text, optional, changed, idempotencyKey }, payment) {
      const input = {
        result: text('result') as TransactionResult,
        creditCardNumber: optional('creditCardNumber'),
        creditCardExpirationDate: optional('creditCardExpirationDate'),
      };
      return payment
        ? mutate(UpdateTransaction, { id: payment.id, input: changed(input) })
        : mutate(CreateTransaction, { input: { ...input, invoiceId, idempotencyKey } });
    },
    remove: ({ id }) => mutate(DeleteTransaction, { id }),
    nameOf: () => t('thisPayment'),
    removalWarning: () => t('paymentWarning'),
  };
}

interface Props {
  readonly invoice: InvoiceRowFragment;
  readonly payments: readonly Payment[];
  readonly canEdit: boolean;
}

export function Payments({ invoice, payments, canEdit }: Props): ReactNode {
  const editor = editorOf(invoice.id);
  const canPay = canEdit && !invoice.paidInFull;
  return (
    <Section
      title={t('payments')}
      actions={canPay && <NewButton label={t('newPayment')} editor={editor} />}
    >
      <RecordTable
        label={t('payments')}
        empty={t('noPayments')}
        rows={payments}
        editor={editor}
        canEdit={() => canEdit}
        columns={[
          { title: common('date'), cell: ({ createdAt }) => formatDateTime(createdAt) },
          { title: t('outcome'), cell: ({ result }) => t('result', { result }) },
          { title: t('card'), cell: cardOf },
        ]}
      />
    </Section>
  );
}
