import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { formatItemName } from '../format.js';
import { Overstock as OverstockDocument } from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

export function Overstock({ eventId }: { eventId: string }): ReactNode {
  const [threshold, setThreshold] = useState(50);
  const field = (
    <Field
      label={t('moreThan')}
      type="number"
      min={0}
      max={1e9}
      defaultValue={threshold}
      onChange={({ target }) => {
        if (target.validity.valid) setThreshold(Number(target.value));
      }}
    />
  );
  return (
    <Section title={t('overstock')} actions={field}>
      <p className="muted">{t('overstockIntro', { threshold })}</p>
      <Loaded query={useQuery(OverstockDocument, { variables: { eventId, threshold } })}>
        {({ overstockItems, totalInventory }) =>
          overstockItems.length === 0 ? (
            <Empty>{t('noOverstock')}</Empty>
          ) : (
            <Table
              label={t('overstock')}
              rows={totalInventory.filter(({ item }) =>
                overstockItems.some(({ id }) => id === item.id),
              )}
              columns={[
                { title: common('item'), cell: ({ item }) => formatItemName(item) },
                {
                  title: common('trucks'),
                  cell: ({ foodTrucks }) => foodTrucks.map(({ name }) => name).join(', '),
                },
                {
                  title: common('total'),
                  isNumber: true,
                  cell: ({ quantity }) => quantity.toLocaleString(),
                },
              ]}
            />
          )
        }
      </Loaded>
    </Section>
  );
}
