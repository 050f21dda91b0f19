import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { formatItemName, formatTime, capitalize } from '../format.js';
import {
  ClosingReport as ClosingDocument,
  type ClosingReportQuery,
  type EventHeadingFragment,
} from '../generated/operations.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table, type Column } from '../ui/table.js';

const COUNTS = ['brought', 'sold', 'returned', 'wasted', 'adjusted', 'left'] as const;

type Line = NonNullable<NonNullable<ClosingReportQuery['event']>['closingReport']>[number];

export function ClosingReport({
  event: { id, timeZone },
}: {
  event: EventHeadingFragment;
}): ReactNode {
  const columnsFor = (lines: readonly Line[]): Column<Line>[] => [
    { title: 'Item', cell: ({ item }) => formatItemName(item), total: 'In all' },
    { title: 'Truck', cell: ({ foodTruck }) => foodTruck.name },
    ...COUNTS.map((count) => ({
      title: capitalize(count),
      isNumber: true,
      cell: (line: Line) => line[count].toLocaleString(),
      total: lines.reduce((sum, line) => sum + line[count], 0).toLocaleString(),
    })),
    {
      title: 'Sold out at',
      isNumber: true,
      cell: ({ soldOutAt }) => soldOutAt && formatTime(soldOutAt, timeZone),
    },
  ];
  return (
    <Section
      title="Closing report"
      actions={
        <button
          type="button"
          onClick={() => {
            print();
          }}
        >
          Print
        </button>
      }
    >
      <Loaded query={useQuery(ClosingDocument, { variables: { id } })}>
        {({ event }) =>
          event?.closingReport?.length ? (
            <Table
              label="Closing report"
              rows={event.closingReport}
              columns={columnsFor(event.closingReport)}
            />
          ) : (
            <Empty>No truck has brought any stock.</Empty>
          )
        }
      </Loaded>
    </Section>
  );
}
