import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { isZero } from '../decimals.js';
import { formatTime } from '../format.js';
import {
  CorrectPayment,
  TillOrders,
  type Tender,
  type TillOrderFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { writeDecimal } from '../money.js';
import { DialogButton } from '../ui/dialog.js';
import { Select } from '../ui/fields.js';
import { useAction } from '../ui/forms.js';
import { usePaging, useSearch } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, ErrorMessage, Loaded } from '../ui/states.js';
import { TENDERS } from './cart-price.js';
import { t } from './messages.js';
import { Receipt } from './receipt.js';
import { RefundForm } from './refund-form.js';
import type { Station } from './station.js';

type Order = TillOrderFragment;

export function Orders({ station: { event, truck } }: { station: Station }): ReactNode {
  const [count, more] = usePaging(20);
  const [typed, searchField] = useSearch(t('orderNumber'));
  const number = typed ? Number(/^\d{1,9}$/.exec(typed)?.[0] ?? 0) : undefined;
  const filter = { eventId: event.id, foodTruckId: truck.id, number };
  return (
    <Section title={t('orders')} actions={searchField}>
      <Loaded query={useQuery(TillOrders, { variables: { filter, count } })}>
        {({ orders }) => (
          <>
            {orders.totalCount === 0 && <Empty>{typed ? common('noMatch') : t('noOrders')}</Empty>}
            <ul className="rows">
              {orders.nodes.toReversed().map((order) => (
                <li key={order.id}>
                  <DialogButton
                    className="order"
                    title={t('order', { number: order.number })}
                    label={<Summary order={order} />}
                  >
                    {() => <Details order={order} />}
                  </DialogButton>
                </li>
              ))}
            </ul>
            {more(orders)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function describeLine({ name, quantity, weight, unit }: Order['lines'][number]): string {
  if (weight === null) return `${quantity} × ${name}`;
  return `${writeDecimal(weight)} ${common('unit', { unit })} ${name}`;
}

function Summary({ order }: { order: Order }): ReactNode {
  const { money } = useViewer();
  const tenders = order.payments.map(({ tender }) => common('tender', { tender }));
  const facts = [formatTime(order.placedAt), ...new Set(tenders), order.note];
  return (
    <>
      <i>{order.number}</i>
      <span>
        {order.lines.map(describeLine).join(', ')}
        <small>{facts.filter(Boolean).join(' · ')}</small>
        {!isZero(order.refunded) && (
          <span className="tag warm">{t('refunded', { amount: money(order.refunded) })}</span>
        )}
      </span>
      <b>{money(order.total)}</b>
    </>
  );
}

function Details({ order }: { order: Order }): ReactNode {
  const { hasAccess, money } = useViewer();
  return (
    <>
      <ul className="lines">
        {order.lines.map((line) => (
          <li key={line.id}>
            <span>
              {describeLine(line)}{' '}
              <small>{line.modifiers.map(({ name }) => name).join(', ')}</small>
            </span>
            {money(line.total)}
          </li>
        ))}
      </ul>
      {order.payments.map((payment) => (
        <TenderChoice key={payment.id} payment={payment} />
      ))}
      {hasAccess('MANAGER') ? (
        <RefundForm order={order} />
      ) : (
        <p className="muted">{t('managerRefunds')}</p>
      )}
      <details>
        <summary>{t('receipt')}</summary>
        <Receipt url={order.receiptUrl} />
      </details>
    </>
  );
}

/** Corrects a payment that was rung up under the wrong tender. */
function TenderChoice({ payment }: { payment: Order['payments'][number] }): ReactNode {
  const { money } = useViewer();
  const { isBusy, error, run } = useAction();
  return (
    <>
      <Select
        label={t('paidBy', { amount: money(payment.amount) })}
        value={payment.tender}
        aria-busy={isBusy}
        options={TENDERS.map((tender) => ({ id: tender, name: common('tender', { tender }) }))}
        onChange={({ target }) => {
          const tender = target.value as Tender;
          run(() => mutate(CorrectPayment, { id: payment.id, tender }));
        }}
      />
      {error !== undefined && <ErrorMessage error={error} />}
    </>
  );
}
