import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { pluralize, formatDate, todayIn } from '../format.js';
import { Events, type EventFilter, type EventHeadingFragment } from '../generated/operations.js';
import { usePaging } from '../ui/lists.js';
import { Empty, Loaded } from '../ui/states.js';

/** Today's first, then those to come, then the past from the latest. */
export function nearestFirst<Event extends EventHeadingFragment>(
  events: readonly Event[],
): Event[] {
  const isPast = (event: Event): number => Number(event.startDate < todayIn(event.timeZone));
  return events.toSorted(
    (a, b) =>
      isPast(a) - isPast(b) || a.startDate.localeCompare(b.startDate) * (isPast(a) ? -1 : 1),
  );
}

export function whenAndWhere({ startDate, market }: EventHeadingFragment): string {
  return [formatDate(startDate), market?.name].filter(Boolean).join(' · ');
}

export function EventList({ linkTo, filter }: { linkTo: string; filter?: EventFilter }): ReactNode {
  const [count, more] = usePaging(100);
  return (
    <Loaded query={useQuery(Events, { variables: { count, filter } })}>
      {({ events }) => (
        <>
          {events.totalCount === 0 && (
            <Empty>No events{filter?.name ? ' have that name' : ' yet'}.</Empty>
          )}
          <ul className="cards">
            {nearestFirst(events.nodes).map(
              ({ id, name, startDate, timeZone, market, foodTrucks }) => (
                <li key={id}>
                  <Link className="card event" href={`${linkTo}/${id}`}>
                    <time dateTime={startDate}>
                      {formatDate(startDate, { month: 'short' })}{' '}
                      <b>{formatDate(startDate, { day: 'numeric' })}</b> {startDate.slice(0, 4)}
                    </time>
                    <div>
                      <h3>
                        {name}{' '}
                        {startDate === todayIn(timeZone) && <span className="tag warm">Today</span>}
                      </h3>
                      <p className="muted">
                        {[formatDate(startDate, { weekday: 'long' }), market?.name]
                          .filter(Boolean)
                          .join(' · ')}
                      </p>
                      {foodTrucks.length > 0 && (
                        <span className="tag">{pluralize(foodTrucks.length, 'truck')}</span>
                      )}
                    </div>
                  </Link>
                </li>
              ),
            )}
          </ul>
          {more(events)}
        </>
      )}
    </Loaded>
  );
}
