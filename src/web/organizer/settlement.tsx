import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { download } from '../api/files.js';
import {
  Settlement as SettlementDocument,
  type EventHeadingFragment,
} from '../generated/operations.js';
import { sumOf } from '../money.js';
import { ActionButton } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { FeeTermsForm, type Statement } from './fee-terms.js';

const AMOUNTS = [
  ['Gross', 'gross'],
  ['Refunds', 'refunds'],
  ['Net', 'net'],
  ['Fee', 'fee'],
  ['Tokens', 'tokenReimbursement'],
  ['Balance', 'balance'],
] as const;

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
      <button
        type="button"
        onClick={() => {
          print();
        }}
      >
        Print
      </button>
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
          Download {format}
        </ActionButton>
      ))}
    </>
  );
  return (
    <>
      <Section title="Settlement" actions={actions}>
        <Loaded query={query}>
          {() =>
            statements.length > 0 ? (
              <Statements statements={statements} />
            ) : (
              <Empty>No vendor has been at this event.</Empty>
            )
          }
        </Loaded>
      </Section>
      {hasAccess('ADMIN') && query.data && (
        <Section title="Fee terms" className="card unprinted">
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
      [fee, minimum && `at least ${money(minimum)}`, maximum && `at most ${money(maximum)}`]
        .filter(Boolean)
        .join(', ') || 'No fee'
    );
  };
  return (
    <>
      <Table
        label="Statements"
        rows={statements}
        columns={[
          {
            title: 'Vendor',
            total: 'In all',
            cell: (statement) => (
              <>
                {statement.vendor.name} <p className="muted">{termsOf(statement)}</p>
              </>
            ),
          },
          ...AMOUNTS.map(([title, amount]) => ({
            title,
            isNumber: true,
            cell: (statement: Statement) => money(statement[amount]),
            total: money(sumOf(statements.map((statement) => [statement[amount], 1]))),
          })),
        ]}
      />
      <p className="muted">
        The balance is tokens less the fee. The organizer pays one above zero, and the vendor pays
        one below.
      </p>
    </>
  );
}
