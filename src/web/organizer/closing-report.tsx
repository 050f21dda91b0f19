import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { formatItemName, formatTime } from '../format.js';
import {
  ClosingReport as ClosingDocument,
  type ClosingReportQuery,
  type EventHeadingFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Section } from '../ui/page.js';
import { PrintButton } from '../ui/print-button.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table, type Column } from '../ui/table.js';
import { t } from './messages.js';

const COUNTS = ['brought', 'sold', 'returned', 'wasted', 'adjusted', 'left', 'imported'] as const;

type Line = NonNullable<NonNullable<ClosingReportQuery['event']>['closingReport']>[number];

export function ClosingReport({
  event: { id, timeZone },
}: {
  event: EventHeadingFragment;
}): ReactNode {
  const columnsFor = (lines: readonly Line[]): Column<Line>[] => [
    { title: common('item'), cell: ({ item }) => formatItemName(item), total: common('total') },
    { title: common('truck'), cell: ({ foodTruck }) => foodTruck.name },
    ...COUNTS.filter(
      (count) => count !== 'imported' || lines.some(({ imported }) => imported !== 0),
    ).map((count) => ({
      title: t(count),
      isNumber: true,
      cell: (line: Line) => line[count].toLocaleString(),
      total: lines.reduce((sum, line) => sum + line[count], 0).toLocaleString(),
    })),
    {
      title: t('soldOutAt'),
      isNumber: true,
      cell: ({ soldOutAt }) => soldOutAt && formatTime(soldOutAt, timeZone),
    },
  ];
  return (
    <Section title={t('closingReport')} actions={<PrintButton />}>
      <Loaded query={useQuery(ClosingDocument, { variables: { id } })}>
        {({ event }) =>
          event?.closingReport?.length ? (
            <Table
              label={t('closingReport')}
              rows={event.closingReport}
              columns={columnsFor(event.closingReport)}
            />
          ) : (
            <Empty>{t('nothingBrought')}</Empty>
          )
        }
      </Loaded>
    </Section>
  );
}
