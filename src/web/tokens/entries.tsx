import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatTime } from '../format.js';
import {
  TokenEntries as EntriesDocument,
  VoidTokenEntry,
  type EventHeadingFragment,
  type TokenEntriesQuery,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { ActionButton } from '../ui/forms.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

type Entry = TokenEntriesQuery['tokenEntries']['nodes'][number];

/** The newest first. An entry that voids another shows as a mark on that one. */
export function TokenEntries({
  event,
  onVoid,
}: {
  event: EventHeadingFragment;
  onVoid: () => void;
}): ReactNode {
  const { money } = useViewer();
  const [count, more] = usePaging();
  const describe = ({ kind, vendor, voided }: Entry): ReactNode => (
    <>
      {t('entryOf', { kind, vendor: vendor?.name ?? '' })}{' '}
      {voided && <span className="tag warm">{t('voided')}</span>}
    </>
  );
  const voidButton = ({ id, kind, amount, program, voided }: Entry): ReactNode =>
    !voided &&
    kind !== 'MATCH' && (
      <ActionButton
        className="quiet"
        confirmation={t('confirmVoid', { amount: money(amount), name: program.name })}
        action={() => mutate(VoidTokenEntry, { id }).then(onVoid)}
      >
        {t('void')}
      </ActionButton>
    );
  return (
    <Section title={t('entries')}>
      <Loaded query={useQuery(EntriesDocument, { variables: { eventId: event.id, count } })}>
        {({ tokenEntries }) =>
          tokenEntries.totalCount === 0 ? (
            <Empty>{t('noEntries')}</Empty>
          ) : (
            <>
              <Table
                label={t('entries')}
                rows={tokenEntries.nodes.filter(({ amount }) => !amount.startsWith('-')).reverse()}
                columns={[
                  { title: t('entry'), cell: describe },
                  {
                    title: t('time'),
                    cell: ({ recordedAt }) => formatTime(recordedAt, event.timeZone),
                  },
                  { title: t('program'), cell: ({ program }) => program.name },
                  { title: t('amount'), isNumber: true, cell: ({ amount }) => money(amount) },
                  { title: common('actions'), isActions: true, cell: voidButton },
                ]}
              />
              {more(tokenEntries)}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
