import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { formatItemName } from '../format.js';
import { Overstock as OverstockDocument } from '../generated/operations.js';
import { Field } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';

export function Overstock({ eventId }: { eventId: string }): ReactNode {
  const [threshold, setThreshold] = useState(50);
  const field = (
    <Field
      label="More than"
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
    <Section title="Overstock" actions={field}>
      <p className="muted">
        Items that more than one truck sells, with more than {threshold} in all.
      </p>
      <Loaded query={useQuery(OverstockDocument, { variables: { eventId, threshold } })}>
        {({ overstockItems, totalInventory }) =>
          overstockItems.length === 0 ? (
            <Empty>Nothing is overstocked.</Empty>
          ) : (
            <Table
              label="Overstocked items"
              rows={totalInventory.filter(({ item }) =>
                overstockItems.some(({ id }) => id === item.id),
              )}
              columns={[
                { title: 'Item', cell: ({ item }) => formatItemName(item) },
                {
                  title: 'Trucks',
                  cell: ({ foodTrucks }) => foodTrucks.map(({ name }) => name).join(', '),
                },
                {
                  title: 'In all',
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
