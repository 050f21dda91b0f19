import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { formatDateTime, formatItemName } from '../format.js';
import { StockHistory as StockHistoryDocument } from '../generated/operations.js';
import { common } from '../messages.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

export function StockHistory({ truckId }: { truckId: string }): ReactNode {
  const [count, more] = usePaging();
  return (
    <Section title={t('history')}>
      <Loaded query={useQuery(StockHistoryDocument, { variables: { id: truckId, count } })}>
        {({ foodTruck }) =>
          foodTruck?.movements?.totalCount ? (
            <>
              <Table
                label={t('history')}
                rows={foodTruck.movements.nodes.toReversed()}
                columns={[
                  { title: common('item'), cell: ({ item }) => formatItemName(item) },
                  { title: t('when'), cell: ({ occurredAt }) => formatDateTime(occurredAt) },
                  { title: t('whatHappened'), cell: ({ kind }) => t('movement', { kind }) },
                  {
                    title: common('quantity'),
                    isNumber: true,
                    cell: ({ quantity }) =>
                      quantity.toLocaleString(undefined, { signDisplay: 'exceptZero' }),
                  },
                  { title: t('who'), cell: ({ user, apiKey }) => (user ?? apiKey)?.name },
                  { title: t('note'), cell: ({ note }) => note },
                ]}
              />
              {more(foodTruck.movements)}
            </>
          ) : (
            <Empty>{t('noHistory')}</Empty>
          )
        }
      </Loaded>
    </Section>
  );
}
