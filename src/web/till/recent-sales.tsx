import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatItemName, formatTime, capitalize } from '../format.js';
import {
  RecentSales as RecentSalesDocument,
  Refund,
  type RecentSalesQuery,
} from '../generated/operations.js';
import { Checkbox, Field, Form, type FormValues } from '../ui/forms.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import type { Station } from './station.js';

type Sale = RecentSalesQuery['sales']['nodes'][number];

export function RecentSales({ station: { event, truck } }: { station: Station }): ReactNode {
  const { hasAccess } = useViewer();
  const [count, more] = usePaging(8);
  const query = useQuery(RecentSalesDocument, {
    variables: { eventId: event.id, truckId: truck.id, count },
  });
  return (
    <Section
      title="Recent sales"
      actions={!hasAccess('MANAGER') && <span className="muted">A manager can refund</span>}
    >
      <Loaded query={query}>
        {({ sales }) => (
          <>
            {sales.totalCount === 0 && <Empty>Nothing has been sold from this truck here.</Empty>}
            <ul className="rows">
              {sales.nodes.toReversed().map((sale) => (
                // A refund is later than its sale, so it is in the list too.
                <SaleRow
                  key={sale.id}
                  sale={sale}
                  refunds={sales.nodes.filter(({ original }) => original?.id === sale.id)}
                />
              ))}
            </ul>
            {more(sales)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function SaleRow({ sale, refunds }: { sale: Sale; refunds: readonly Sale[] }): ReactNode {
  const { hasAccess, money } = useViewer();
  const [isOpen, setIsOpen] = useState(false);
  const left = refunds.reduce((sum, { quantity }) => sum + quantity, sale.quantity);
  const what = `${Math.abs(sale.quantity)} × ${sale.item ? formatItemName(sale.item) : 'an item'}`;
  const refund = async ({ text, idempotencyKey }: FormValues): Promise<void> => {
    const input = {
      saleId: sale.id,
      quantity: Number(text('quantity')),
      restock: text('restock') !== '',
      idempotencyKey,
    };
    await mutate(Refund, { input });
    setIsOpen(false);
  };
  return (
    <li className="sale">
      <div>
        {sale.kind !== 'SALE' && <span className="tag warm">{capitalize(sale.kind)}</span>} {what}
        <p className="muted">
          {formatTime(sale.purchaseTime)} · {capitalize(sale.tender)}
        </p>
      </div>
      <b>{money(sale.amount)}</b>
      {hasAccess('MANAGER') && sale.kind === 'SALE' && left > 0 && (
        <button
          type="button"
          aria-label={`Refund ${what}`}
          aria-expanded={isOpen}
          onClick={() => {
            setIsOpen(!isOpen);
          }}
        >
          Refund
        </button>
      )}
      {isOpen && (
        <Form className="inline" button="Give it back" onSubmit={refund}>
          <Field
            label="How many"
            name="quantity"
            type="number"
            min={1}
            max={left}
            defaultValue={left}
            required
          />
          <Checkbox label="Put back on the truck" name="restock" />
        </Form>
      )}
    </li>
  );
}
