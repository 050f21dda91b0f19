import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { DownloadButtons } from '../files/download-buttons.js';
import { formatDateTime } from '../format.js';
import {
  Settlement as SettlementDocument,
  type EventHeadingFragment,
  type SettlementQuery,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Section } from '../ui/page.js';
import { PrintButton } from '../ui/print-button.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { CloseBooks, ClosedBooks } from './closing.js';
import { FeeTermsForm } from './fee-terms.js';
import { FlaggedOrders } from './flagged-orders.js';
import { t } from './messages.js';
import { Statements } from './statements.js';

type Books = NonNullable<SettlementQuery['event']>;

export function Settlement({ event }: { event: EventHeadingFragment }): ReactNode {
  return (
    <Loaded query={useQuery(SettlementDocument, { variables: { id: event.id } })}>
      {({ event: books }) => books && <EventBooks event={event} books={books} />}
    </Loaded>
  );
}

function EventBooks({ event, books }: { event: EventHeadingFragment; books: Books }): ReactNode {
  const { id, startDate } = event;
  const { booksClosedAt } = books;
  const statements = books.settlement ?? [];
  const canClose = useViewer().hasAccess('ADMIN') && booksClosedAt === null;
  const actions = (
    <>
      <PrintButton />
      <DownloadButtons kind="settlements" filter={{ event: id }} name={`settlement-${startDate}`} />
    </>
  );
  return (
    <>
      {booksClosedAt !== null && <ClosedBooks eventId={id} closedAt={booksClosedAt} />}
      <Section title={t('settlement')} actions={actions}>
        {statements.length > 0 ? (
          <Statements event={event} statements={statements} />
        ) : (
          <Empty>{t('noStatements')}</Empty>
        )}
      </Section>
      <Adjustments books={books} />
      <FlaggedOrders eventId={id} />
      {canClose && (
        <>
          <Section title={t('feeTerms')} className="card unprinted">
            <FeeTermsForm eventId={id} statements={statements} />
          </Section>
          <CloseBooks event={event} />
        </>
      )}
    </>
  );
}

function Adjustments({ books }: { books: Books }): ReactNode {
  const { money } = useViewer();
  const rows = (books.latestSettlement ?? []).flatMap(({ vendor, adjustments }) =>
    adjustments.map((adjustment) => ({ ...adjustment, vendor })),
  );
  if (rows.length === 0) return null;
  return (
    <Section title={t('adjustments')}>
      <Table
        label={t('adjustments')}
        rows={rows}
        columns={[
          { title: common('vendor'), cell: ({ vendor }) => vendor.name },
          { title: common('date'), cell: ({ postedAt }) => formatDateTime(postedAt) },
          { title: t('cause'), cell: ({ note }) => note },
          { title: t('amount'), isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
    </Section>
  );
}
