import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { download } from '../api/files.js';
import {
  Settlement as SettlementDocument,
  type EventHeadingFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { sumOf } from '../money.js';
import { ActionButton } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { PrintButton } from '../ui/print-button.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { FeeTermsForm, type Statement } from './fee-terms.js';
import { t } from './messages.js';

const AMOUNTS = ['gross', 'refunds', 'net', 'fee', 'tokenReimbursement', 'balance'] as const;

export function Settlement({
  event: { id, startDate },
}: {
  event: EventHeadingFragment;
}): ReactNode {
  const { hasAccess } = useViewer();
  const query = useQuery(SettlementDocument, { variables: { id } });
  const statements = query.data?.event?.settlement ?? [];
  const actions = (
    <>
      <PrintButton />
      {['xlsx', 'csv'].map((format) => (
        <ActionButton
          key={format}
          action={() =>
            download(
              `/export/settlements.${format}?event=${id}`,
              `settlement-${startDate}.${format}`,
            )
          }
        >
          {t('download', { format })}
        </ActionButton>
      ))}
    </>
  );
  return (
    <>
      <Section title={t('settlement')} actions={actions}>
        <Loaded query={query}>
          {() =>
            statements.length > 0 ? (
              <Statements statements={statements} />
            ) : (
              <Empty>{t('noStatements')}</Empty>
            )
          }
        </Loaded>
      </Section>
      {hasAccess('ADMIN') && query.data && (
        <Section title={t('feeTerms')} className="card unprinted">
          <FeeTermsForm eventId={id} statements={statements} />
        </Section>
      )}
    </>
  );
}

function Statements({ statements }: { statements: readonly Statement[] }): ReactNode {
  const { money } = useViewer();
  const termsOf = ({ terms }: Statement): string => {
    const { flat, percent, minimum, maximum } = terms ?? {};
    const fee = [flat && money(flat), percent && `${percent}%`].filter(Boolean).join(' + ');
    return (
      [
        fee,
        minimum && t('feeAtLeast', { amount: money(minimum) }),
        maximum && t('feeAtMost', { amount: money(maximum) }),
      ]
        .filter(Boolean)
        .join(', ') || t('noFee')
    );
  };
  return (
    <>
      <Table
        label={t('statements')}
        rows={statements}
        columns={[
          {
            title: common('vendor'),
            total: common('total'),
            cell: (statement) => (
              <>
                {statement.vendor.name} <p className="muted">{termsOf(statement)}</p>
              </>
            ),
          },
          ...AMOUNTS.map((amount) => ({
            title: t(amount),
            isNumber: true,
            cell: (statement: Statement) => money(statement[amount]),
            total: money(sumOf(statements.map((statement) => [statement[amount], 1]))),
          })),
        ]}
      />
      <p className="muted">{t('balanceHint')}</p>
    </>
  );
}
