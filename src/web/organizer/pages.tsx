import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { EventList, whenAndWhere } from '../board/event-list.js';
import { EventTitle } from '../generated/operations.js';
import { Page, Section } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Tabs } from '../ui/tabs.js';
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
          { path: '', name: 'Events', content: events },
          { path: '/revenue', name: 'Revenue', content: <RevenueReport /> },
          { path: '/import', name: 'Import', content: <SpreadsheetImport /> },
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
                { path: '', name: 'Trucks', content: <Trucks eventId={id} /> },
                { path: '/import', name: 'Import', content: <SpreadsheetImport event={event} /> },
                { path: '/overstock', name: 'Overstock', content: <Overstock eventId={id} /> },
                { path: '/revenue', name: 'Revenue', content: <RevenueReport eventId={id} /> },
                { path: '/closing', name: 'Closing', content: <ClosingReport event={event} /> },
                { path: '/settlement', name: 'Settlement', content: <Settlement event={event} /> },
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
