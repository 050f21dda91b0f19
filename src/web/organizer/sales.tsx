import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatItemName, formatTime } from '../format.js';
import {
  OrderById,
  RefundSale,
  SaleRows,
  type EventHeadingFragment,
  type SaleRowFragment as Sale,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { OrderDetails } from '../till/order-details.js';
import { DialogButton } from '../ui/dialog.js';
import { Checkbox, Field } from '../ui/fields.js';
import { FormButton } from '../ui/form-button.js';
import type { FormValues } from '../ui/forms.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

function OrderButton({ order: { id, number } }: { order: NonNullable<Sale['order']> }): ReactNode {
  const title = t('order', { number });
  return (
    <DialogButton className="quiet" label={title} title={title}>
      {() => <Order id={id} />}
    </DialogButton>
  );
}

function Order({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(OrderById, { variables: { id } })}>
      {({ order }) => order && <OrderDetails order={order} />}
    </Loaded>
  );
}

function RefundButton({ sale }: { sale: Sale }): ReactNode {
  const refund = ({ integer, isChecked, idempotencyKey }: FormValues): Promise<unknown> => {
    const quantity = integer('quantity') ?? 0;
    return mutate(RefundSale, {
      input: { saleId: sale.id, quantity, restock: isChecked('restock'), idempotencyKey },
    });
  };
  return (
    <FormButton className="quiet" label={t('refund')} button={t('giveBack')} onSubmit={refund}>
      <Field
        label={common('quantity')}
        name="quantity"
        type="number"
        min={1}
        max={sale.quantity}
        defaultValue={sale.quantity}
        required
      />
      <Checkbox label={t('restock')} name="restock" />
    </FormButton>
  );
}

/** An event's entries in the revenue ledger. Some have no order, such as imported ones. */
export function Sales({ event: { id, timeZone } }: { event: EventHeadingFragment }): ReactNode {
  const { money } = useViewer();
  const [count, more] = usePaging();
  return (
    <Section title={t('sales')}>
      <Loaded query={useQuery(SaleRows, { variables: { count, filter: { eventId: id } } })}>
        {({ sales }) =>
          sales.totalCount === 0 ? (
            <Empty>{t('noSales')}</Empty>
          ) : (
            <>
              <p className="muted">{t('salesHint')}</p>
              <Table
                label={t('sales')}
                rows={sales.nodes.toReversed()}
                columns={[
                  {
                    title: common('item'),
                    cell: ({ item, kind }) => (
                      <>
                        {item && formatItemName(item)}{' '}
                        {kind !== 'SALE' && <span className="tag warm">{t('kind', { kind })}</span>}
                      </>
                    ),
                  },
                  {
                    title: t('time'),
                    cell: ({ purchaseTime }) => formatTime(purchaseTime, timeZone),
                  },
                  { title: common('vendor'), cell: ({ vendor }) => vendor?.name },
                  { title: t('paidBy'), cell: ({ tender }) => common('tender', { tender }) },
                  {
                    title: common('quantity'),
                    isNumber: true,
                    cell: ({ quantity }) => quantity.toLocaleString(),
                  },
                  { title: t('amount'), isNumber: true, cell: ({ amount }) => money(amount) },
                  {
                    title: common('actions'),
                    isActions: true,
                    cell: (sale) =>
                      sale.order ? (
                        <OrderButton order={sale.order} />
                      ) : (
                        sale.kind === 'SALE' && <RefundButton sale={sale} />
                      ),
                  },
                ]}
              />
              {more(sales)}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
