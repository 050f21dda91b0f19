import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { EventList, whenAndWhere } from '../board/event-list.js';
import { EventTitle } from '../generated/operations.js';
import { Page, Section } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { ClosingReport } from './closing-report.js';
import { NewEvent } from './new-event.js';
import { Overstock } from './overstock.js';
import { Settlement } from './settlement.js';
import { SpreadsheetImport } from './spreadsheet-import.js';
import { RevenueReport } from './revenue-report.js';
import { Trucks } from './trucks.js';

export function OrganizerPages(): ReactNode {
  return (
    <Switch>
      <Route path="/organize/events/:id/:tab?">{({ id }) => <EventPage id={id} />}</Route>
      <Route>
        <Overview />
      </Route>
    </Switch>
  );
}

type Tab = readonly [path: string, name: string, content: ReactNode];

function Tabs({ base, tabs }: { base: string; tabs: readonly Tab[] }): ReactNode {
  const [current] = useLocation();
  const shown = tabs.find(([path]) => base + path === current) ?? tabs[0];
  return (
    <>
      <nav className="tabs" aria-label="Parts of this page">
        {tabs.map(([path, name]) => (
          <Link
            key={path}
            href={base + path}
            aria-current={path === shown?.[0] ? 'page' : undefined}
          >
            {name}
          </Link>
        ))}
      </nav>
      {shown?.[2]}
    </>
  );
}

function Overview(): ReactNode {
  const { me, hasAccess } = useViewer();
  const events = (
    <>
      {hasAccess('ADMIN') && (
        <Section title="New event">
          <NewEvent />
        </Section>
      )}
      <EventList linkTo="/organize/events" />
    </>
  );
  return (
    <Page title="Organize" subtitle={me?.vendor?.name}>
      <Tabs
        base="/organize"
        tabs={[
          ['', 'Events', events],
          ['/revenue', 'Revenue', <RevenueReport />],
          ['/import', 'Import', <SpreadsheetImport />],
        ]}
      />
    </Page>
  );
}

function EventPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(EventTitle, { variables: { id } })}>
      {({ event }) =>
        event ? (
          <Page
            title={event.name}
            subtitle={whenAndWhere(event)}
            actions={
              <Link className="button" href={`/events/${id}`}>
                Open the board
              </Link>
            }
          >
            <Tabs
              base={`/organize/events/${id}`}
              tabs={[
                ['', 'Trucks', <Trucks eventId={id} />],
                ['/import', 'Import', <SpreadsheetImport event={event} />],
                ['/overstock', 'Overstock', <Overstock eventId={id} />],
                ['/revenue', 'Revenue', <RevenueReport eventId={id} />],
                ['/closing', 'Closing', <ClosingReport event={event} />],
                ['/settlement', 'Settlement', <Settlement event={event} />],
              ]}
            />
          </Page>
        ) : (
          <NotFound what="event" />
        )
      }
    </Loaded>
  );
}
