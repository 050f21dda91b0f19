import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import { RefundOrder, type TillOrderFragment } from '../generated/operations.js';
import { common } from '../messages.js';
import { Checkbox, Field } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { t } from './messages.js';

export function RefundForm({ order }: { order: TillOrderFragment }): ReactNode {
  const { money } = useViewer();
  // Here and not in the form, which goes once nothing is left.
  const [notice, setNotice] = useState('');
  const refundable = order.lines.filter((line) => line.refundedQuantity < line.quantity);
  const isAnythingLeft = refundable.length > 0 || order.refunded !== order.total;

  const refund = async ({ text, isChecked, idempotencyKey }: FormValues): Promise<void> => {
    const asked = refundable.map(({ id }) => ({ orderLineId: id, quantity: Number(text(id)) }));
    const lines = isChecked('rest') ? null : asked.filter(({ quantity }) => quantity > 0);
    if (lines?.length === 0) throw new ApiError(t('chooseUnits'), 'BAD_USER_INPUT');
    const input = { orderId: order.id, lines, restock: isChecked('restock'), idempotencyKey };
    const { payments, amount } = (await mutate(RefundOrder, { input })).refundOrder;
    const parts = payments.map((payment) =>
      t('paidPart', {
        tender: common('tender', { tender: payment.tender }),
        amount: money(payment.amount),
      }),
    );
    setNotice(t('giveBackParts', { parts: parts.join(', ') || money(amount) }));
  };
  return (
    <>
      <p className="news" role="status">
        {notice}
      </p>
      {isAnythingLeft && (
        <details>
          <summary>{t('refund')}</summary>
          <Form button={t('giveBack')} onSubmit={refund}>
            {refundable.map(({ id, name, quantity, refundedQuantity }) => {
              const count = quantity - refundedQuantity;
              return (
                <Field
                  key={id}
                  label={t('unitsToRefund', { name, count })}
                  name={id}
                  type="number"
                  min={0}
                  max={count}
                  placeholder="0"
                />
              );
            })}
            <Checkbox label={t('refundRest')} name="rest" />
            <Checkbox label={t('restock')} name="restock" />
          </Form>
        </details>
      )}
    </>
  );
}
