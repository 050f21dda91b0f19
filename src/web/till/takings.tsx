import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { isZero } from '../decimals.js';
import { todayIn } from '../format.js';
import { TillTakings, type TillTakingsQuery } from '../generated/operations.js';
import { common } from '../messages.js';
import { sumOf, writeDecimal } from '../money.js';
import { Figures } from '../ui/figures.js';
import { Select } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';
import type { Station } from './station.js';

export function Takings({ station: { event, truck } }: { station: Station }): ReactNode {
  const [period, setPeriod] = useState('today');
  const date = period === 'today' ? todayIn(event.timeZone) : null;
  const variables = { date, eventId: event.id, vendorId: truck.vendor?.id };
  const periods = [
    { id: 'today', name: t('today') },
    { id: 'event', name: t('wholeEvent') },
  ];
  return (
    <Section
      title={t('takings')}
      actions={
        <Select
          label={t('period')}
          options={periods}
          value={period}
          onChange={({ target }) => {
            setPeriod(target.value);
          }}
        />
      }
    >
      <Loaded query={useQuery(TillTakings, { variables })}>
        {({ takings }) =>
          takings.orders === 0 && takings.tenders.length === 0 ? (
            <Empty>{t('noTakings')}</Empty>
          ) : (
            <Totals takings={takings} />
          )
        }
      </Loaded>
      <p className="muted">{t('ofVendor')}</p>
    </Section>
  );
}

function Totals({ takings }: TillTakingsQuery): ReactNode {
  const { money } = useViewer();
  const { orders, revenue, tenders, taxes } = takings;
  const figures = { [t('orders')]: orders.toLocaleString(), [t('revenue')]: money(revenue) };
  for (const name of ['tax', 'tips', 'discounts', 'rounding'] as const)
    if (!isZero(takings[name])) figures[t(name)] = money(takings[name]);
  const total = money(sumOf(tenders.map(({ amount }) => [amount, 1])));
  return (
    <>
      <Figures figures={figures} />
      <Table
        label={t('tender')}
        rows={tenders}
        columns={[
          {
            title: t('tender'),
            cell: ({ tender }) => common('tender', { tender }),
            total: t('total'),
          },
          { title: t('amount'), cell: ({ amount }) => money(amount), isNumber: true, total },
        ]}
      />
      {taxes.length > 0 && (
        <Table
          label={t('taxRate')}
          rows={taxes}
          columns={[
            {
              title: t('taxRate'),
              cell: ({ name, percent }) => `${name} (${writeDecimal(percent)}%)`,
            },
            { title: t('taxable'), cell: ({ taxable }) => money(taxable), isNumber: true },
            { title: t('tax'), cell: ({ tax }) => money(tax), isNumber: true },
          ]}
        />
      )}
    </>
  );
}
