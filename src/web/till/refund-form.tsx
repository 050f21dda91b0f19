import { useState, type ReactNode } from 'react';
import { partOf } from '../../pricing/index.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import { formatAmount, parseAmount } from '../decimals.js';
import { RefundOrder, type TillOrderFragment } from '../generated/operations.js';
import { Checkbox, Field } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { t } from './messages.js';
import { describePayment } from './tenders.js';

/** Units to refund, by the id of their line. */
type Units = Partial<Record<string, number>>;

/** With no units, all that is left. */
function amountOf(order: TillOrderFragment, units: Units | null, digits: number): bigint {
  const read = (amount: string): bigint => parseAmount(amount, digits) ?? 0n;
  const left = read(order.total) - read(order.refunded);
  if (units === null) return left;
  const parts = order.lines.map((line) => partOf(read(line.total), line, units[line.id] ?? 0));
  const amount = parts.reduce((sum, part) => sum + part, 0n);
  return amount < left ? amount : left;
}

export function RefundForm({ order }: { order: TillOrderFragment }): ReactNode {
  const { money, digits } = useViewer();
  const [units, setUnits] = useState<Units>({});
  const [isRest, setIsRest] = useState(false);
  // Here and not in the form, which goes once nothing is left.
  const [notice, setNotice] = useState('');
  const refundable = order.lines.filter((line) => line.refundedQuantity < line.quantity);
  const isAnythingLeft = refundable.length > 0 || order.refunded !== order.total;

  const refund = async ({ isChecked, idempotencyKey }: FormValues): Promise<void> => {
    const asked = refundable.map(({ id }) => ({ orderLineId: id, quantity: units[id] ?? 0 }));
    const lines = isRest ? null : asked.filter(({ quantity }) => quantity > 0);
    if (lines?.length === 0) throw new ApiError(t('chooseUnits'), 'BAD_USER_INPUT');
    const input = { orderId: order.id, lines, restock: isChecked('restock'), idempotencyKey };
    const { payments, amount } = (await mutate(RefundOrder, { input })).refundOrder;
    const parts = payments.map((payment) => describePayment(payment, money));
    setNotice(t('giveBackParts', { parts: parts.join(', ') || money(amount) }));
    setUnits({});
    setIsRest(false);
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
                  type="number"
                  min={0}
                  max={count}
                  placeholder="0"
                  onChange={({ target }) => {
                    setUnits({ ...units, [id]: target.validity.valid ? Number(target.value) : 0 });
                  }}
                />
              );
            })}
            <Checkbox
              label={t('refundRest')}
              onChange={({ target }) => {
                setIsRest(target.checked);
              }}
            />
            <Checkbox label={t('restock')} name="restock" />
            <b aria-live="polite">
              {t('toGiveBack', {
                amount: money(formatAmount(amountOf(order, isRest ? null : units, digits), digits)),
              })}
            </b>
          </Form>
        </details>
      )}
    </>
  );
}
