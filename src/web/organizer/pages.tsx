import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { RequireAccess } from '../account/require-access.js';
import { useViewer } from '../account/viewer.js';
import { named } from '../api/searches.js';
import { EventList, whenAndWhere } from '../board/event-list.js';
import { GuideLink } from '../board/guide-link.js';
import { Account, AccountPage, Accounts } from '../books/accounts.js';
import { ReportedSales, ReportOwnSales } from '../books/reported-sales.js';
import { Settlement } from '../books/settlement.js';
import { Export } from '../files/export.js';
import { Import } from '../files/import.js';
import { EventTitle, type EventHeadingFragment } from '../generated/operations.js';
import { common } from '../messages.js';
import { EventTokens } from '../tokens/event-tokens.js';
import { TokenPrograms } from '../tokens/programs.js';
import { TokenReport } from '../tokens/report.js';
import { useSearch } from '../ui/lists.js';
import { Page, Section } from '../ui/page.js';
import { EditButton, NewButton } from '../ui/records.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Tabs } from '../ui/tabs.js';
import { ClosingReport } from './closing-report.js';
import { eventEditor } from './event-editor.js';
import { FirstRunGuide } from './first-run.js';
import { Markets } from './markets.js';
import { t } from './messages.js';
import { Overstock } from './overstock.js';
import { RevenueReport } from './revenue-report.js';
import { Sales } from './sales.js';
import { Settings } from './settings.js';
import { Trucks } from './trucks.js';
import { Vendors } from './vendors.js';

export function OrganizerPages(): ReactNode {
  return (
    <Switch>
      <Route path="/organize/start">
        <RequireAccess access="ADMIN">
          <FirstRunGuide />
        </RequireAccess>
      </Route>
      <Route path="/organize/events/:id/:tab?">{({ id }) => <EventPage id={id} />}</Route>
      <Route path="/organize/accounts/:id">{({ id }) => <AccountPage vendorId={id} />}</Route>
      <Route>
        <Overview />
      </Route>
    </Switch>
  );
}

function Overview(): ReactNode {
  const { me, hasAccess } = useViewer();
  const isAdmin = hasAccess('ADMIN');
  return (
    <Page title={common('organize')} subtitle={me?.vendor?.name}>
      <Tabs
        base="/organize"
        tabs={[
          { path: '', name: common('events'), content: <Events /> },
          isAdmin && { path: '/markets', name: t('markets'), content: <Markets /> },
          isAdmin && { path: '/vendors', name: t('vendors'), content: <Vendors /> },
          { path: '/revenue', name: t('revenue'), content: <RevenueReport /> },
          me?.vendor
            ? {
                path: '/accounts',
                name: t('account'),
                content: <Account vendorId={me.vendor.id} />,
              }
            : { path: '/accounts', name: t('accounts'), content: <Accounts /> },
          isAdmin && {
            path: '/tokens',
            name: t('tokens'),
            content: (
              <>
                <TokenPrograms />
                <TokenReport />
              </>
            ),
          },
          {
            path: '/import',
            name: t('files'),
            content: (
              <>
                <Import />
                <Export />
              </>
            ),
          },
          isAdmin && { path: '/settings', name: t('settings'), content: <Settings /> },
        ]}
      />
    </Page>
  );
}

function Events(): ReactNode {
  const { hasAccess } = useViewer();
  const [words, searchField] = useSearch(common('search'));
  const newButton = hasAccess('ADMIN') && <NewButton label={t('newEvent')} editor={eventEditor} />;
  return (
    <>
      <GuideLink />
      <ReportOwnSales />
      <Section title={common('events')} className="stack" actions={newButton}>
        {searchField}
        <EventList linkTo="/organize/events" filter={named(words)} />
      </Section>
    </>
  );
}

function EventPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(EventTitle, { variables: { id } })}>
      {({ event }) => (event ? <EventTabs event={event} /> : <NotFound what="event" />)}
    </Loaded>
  );
}

function EventTabs({ event }: { event: EventHeadingFragment }): ReactNode {
  const { hasAccess, seesAllStock } = useViewer();
  const { id } = event;
  const actions = (
    <>
      {hasAccess('ADMIN') && <EditButton className="button" row={event} editor={eventEditor} />}
      <Link className="button" href={`/events/${id}`}>
        {t('openBoard')}
      </Link>
    </>
  );
  return (
    <Page title={event.name} subtitle={whenAndWhere(event)} actions={actions}>
      <Tabs
        base={`/organize/events/${id}`}
        tabs={[
          { path: '', name: common('trucks'), content: <Trucks eventId={id} /> },
          { path: '/import', name: t('import'), content: <Import event={event} /> },
          seesAllStock && {
            path: '/overstock',
            name: t('overstock'),
            content: <Overstock eventId={id} />,
          },
          { path: '/sales', name: t('sales'), content: <Sales event={event} /> },
          { path: '/revenue', name: t('revenue'), content: <RevenueReport eventId={id} /> },
          hasAccess('ADMIN') && {
            path: '/tokens',
            name: t('tokens'),
            content: <EventTokens event={event} />,
          },
          { path: '/reported', name: t('reportedSales'), content: <ReportedSales eventId={id} /> },
          { path: '/closing', name: t('closingReport'), content: <ClosingReport event={event} /> },
          { path: '/settlement', name: t('settlement'), content: <Settlement event={event} /> },
        ]}
      />
    </Page>
  );
}
