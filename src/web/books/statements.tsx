import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { download } from '../api/files.js';
import { isZero } from '../decimals.js';
import {
  RemoveTruck,
  type EventHeadingFragment,
  type StatementFragment as Statement,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { sumOf } from '../money.js';
import { ActionButton } from '../ui/forms.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

const AMOUNTS = [
  'gross',
  'refunds',
  'net',
  'reported',
  'fee',
  'tokenReimbursement',
  'balance',
] as const;

type Money = (amount: string) => string;

function describeTerms({ terms }: Statement, money: Money): string {
  const { flat, percent, minimum, maximum } = terms ?? {};
  const parts = [
    [flat && money(flat), percent && `${percent}%`].filter(Boolean).join(' + '),
    minimum && t('feeAtLeast', { amount: money(minimum) }),
    maximum && t('feeAtMost', { amount: money(maximum) }),
  ];
  return parts.filter(Boolean).join(', ') || t('noFee');
}

export function Statements(props: {
  event: EventHeadingFragment;
  statements: readonly Statement[];
}): ReactNode {
  const { event, statements } = props;
  const { money } = useViewer();
  const given = (amount: (typeof AMOUNTS)[number]) =>
    statements.flatMap((each) => each[amount] ?? []);
  const nameOf = (statement: Statement): ReactNode => (
    <>
      {statement.vendor.name} <p className="muted">{describeTerms(statement, money)}</p>
      {!isZero(statement.tokensHeld) && (
        <p className="muted">{t('held', { amount: money(statement.tokensHeld) })}</p>
      )}
    </>
  );
  return (
    <>
      <Table
        label={t('statements')}
        rows={statements}
        columns={[
          { title: common('vendor'), total: common('total'), cell: nameOf },
          ...AMOUNTS.filter((amount) => given(amount).length > 0).map((amount) => ({
            title: t(amount),
            isNumber: true,
            cell: (statement: Statement) => statement[amount] && money(statement[amount]),
            total: money(sumOf(given(amount).map((each) => [each, 1]))),
          })),
          {
            title: common('actions'),
            isActions: true,
            cell: (statement) => <StatementButtons event={event} statement={statement} />,
          },
        ]}
      />
      <p className="muted">{t('balanceHint')}</p>
    </>
  );
}

function StatementButtons(props: { event: EventHeadingFragment; statement: Statement }): ReactNode {
  const { event, statement } = props;
  const { vendor, gross, reported, fee, pdfUrl } = statement;
  const { name } = vendor;
  const isIdle = isZero(gross) && isZero(reported ?? '');
  const canWaive =
    useViewer().hasAccess('ADMIN') && event.status !== 'CLOSED' && isIdle && !isZero(fee);
  const waive = async (): Promise<void> => {
    for (const { id: foodTruckId } of vendor.foodTrucks)
      await mutate(RemoveTruck, { eventId: event.id, foodTruckId, waiveFee: true });
  };
  // By its path, because a page may fetch only from its own origin.
  const savePdf = () => download(new URL(pdfUrl).pathname, `${event.startDate} ${name}.pdf`);
  return (
    <>
      {canWaive && (
        <ActionButton
          className="quiet"
          aria-label={t('waiveOf', { name })}
          confirmation={t('confirmWaive', { name })}
          action={waive}
        >
          {t('waive')}
        </ActionButton>
      )}
      <ActionButton className="quiet" aria-label={t('pdfOf', { name })} action={savePdf}>
        PDF
      </ActionButton>
    </>
  );
}
