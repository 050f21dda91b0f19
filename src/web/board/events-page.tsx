import type { ReactNode } from 'react';
import { useSearch } from '../ui/lists.js';
import { Page } from '../ui/page.js';
import { EventList } from './event-list.js';

export function EventsPage(): ReactNode {
  const [search, field] = useSearch('Find an event');
  return (
    <Page title="Events" subtitle="Open one to see what is on sale, live." actions={field}>
      <EventList linkTo="/events" filter={search ? { name: { contains: search } } : undefined} />
    </Page>
  );
}
