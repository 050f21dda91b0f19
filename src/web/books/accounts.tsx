import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { searchVendors } from '../api/searches.js';
import { isZero } from '../decimals.js';
import { DownloadButtons } from '../files/download-buttons.js';
import { formatDate, formatDateTime } from '../format.js';
import { VendorAccount, VendorAccounts, type VendorAccountQuery } from '../generated/operations.js';
import { common } from '../messages.js';
import { sumOf } from '../money.js';
import { Figures } from '../ui/figures.js';
import { usePaging } from '../ui/lists.js';
import { Page, Section } from '../ui/page.js';
import { Picker } from '../ui/picker.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { AccountButtons, sideOf, withoutSign } from './account-forms.js';
import { t } from './messages.js';

type Entry = NonNullable<
  NonNullable<VendorAccountQuery['vendor']>['account']
>['entries']['nodes'][number];

const SIDES = ['vendorOwes', 'organizerOwes'] as const;

export function Accounts(): ReactNode {
  const { money } = useViewer();
  const [, navigate] = useLocation();
  return (
    <Section title={t('accounts')} actions={<DownloadButtons kind="accounts" />}>
      <Loaded query={useQuery(VendorAccounts)}>
        {({ vendorAccounts: accounts }) => {
          if (accounts.length === 0) return <Empty>{t('noAccounts')}</Empty>;
          const owed = (side: string, balance: string) =>
            sideOf(balance) === side ? withoutSign(balance) : null;
          const columns = SIDES.map((side) => ({
            title: t(side),
            isNumber: true,
            cell: ({ balance }: { balance: string }) => {
              const amount = owed(side, balance);
              return amount && money(amount);
            },
            total: money(
              sumOf(
                accounts.map(({ balance }) => [withoutSign(balance), owed(side, balance) ? 1 : 0]),
              ),
            ),
          }));
          const nameOf = ({ vendor, balance }: (typeof accounts)[number]): ReactNode => (
            <>
              <Link href={`/organize/accounts/${vendor.id}`}>{vendor.name}</Link>{' '}
              {isZero(balance) && <span className="tag">{t('settled')}</span>}
            </>
          );
          return (
            <Table
              label={t('accounts')}
              rows={accounts}
              columns={[
                { title: common('vendor'), total: common('total'), cell: nameOf },
                ...columns,
              ]}
            />
          );
        }}
      </Loaded>
      <Picker
        label={t('openAccount')}
        search={searchVendors}
        onPick={(vendor) => {
          if (vendor) navigate(`/organize/accounts/${vendor.id}`);
        }}
      />
    </Section>
  );
}

export function AccountPage({ vendorId }: { vendorId: string }): ReactNode {
  return (
    <Loaded query={useQuery(VendorAccount, { variables: { id: vendorId, count: 0 } })}>
      {({ vendor }) =>
        vendor ? (
          <Page
            title={vendor.name}
            actions={
              <Link className="button" href="/organize/accounts">
                {t('accounts')}
              </Link>
            }
          >
            <Account vendorId={vendorId} />
          </Page>
        ) : (
          <NotFound what="vendor" />
        )
      }
    </Loaded>
  );
}

export function Account({ vendorId }: { vendorId: string }): ReactNode {
  const { money, hasAccess } = useViewer();
  const [count, more] = usePaging();
  return (
    <Loaded query={useQuery(VendorAccount, { variables: { id: vendorId, count } })}>
      {({ vendor }) => {
        if (!vendor?.account) return null;
        const { balance, entries } = vendor.account;
        const actions = hasAccess('ADMIN') ? (
          <AccountButtons vendorId={vendorId} balance={balance} />
        ) : (
          <DownloadButtons kind="accounts" />
        );
        return (
          <Section title={t('account')} actions={actions}>
            <Figures figures={{ [t(sideOf(balance))]: money(withoutSign(balance)) }} />
            {entries.totalCount === 0 ? (
              <Empty>{t('noEntries')}</Empty>
            ) : (
              <Entries entries={entries.nodes.toReversed()} />
            )}
            {more(entries)}
          </Section>
        );
      }}
    </Loaded>
  );
}

function Entries({ entries }: { entries: readonly Entry[] }): ReactNode {
  const { money } = useViewer();
  const describe = ({ kind, note }: Entry): ReactNode => (
    <>
      {t('entryKind', { kind })} {note && <p className="muted">{note}</p>}
    </>
  );
  const linkOf = ({ event }: Entry): ReactNode =>
    event && (
      <Link href={`/organize/events/${event.id}/settlement`}>
        {event.name}, {formatDate(event.startDate, { dateStyle: 'medium' })}
      </Link>
    );
  return (
    <>
      <Table
        label={t('account')}
        rows={entries}
        columns={[
          { title: t('entry'), cell: describe },
          { title: common('date'), cell: ({ postedAt }) => formatDateTime(postedAt) },
          { title: t('event'), cell: linkOf },
          { title: t('amount'), isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
      <p className="muted">{t('amountHint')}</p>
    </>
  );
}
