import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { nearestFirst } from '../board/event-list.js';
import { formatDate } from '../format.js';
import { Events } from '../generated/operations.js';
import { useCached } from '../local-cache.js';
import { Select } from '../ui/forms.js';
import { Page } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';

/** Where a till stands. */
export interface Station {
  readonly event: { id: string; name: string; startDate: string };
  readonly truck: { id: string; name: string };
  readonly pickedAt: number;
}

export function StationPicker({ onPick }: { onPick: (station: Station) => void }): ReactNode {
  const { hasAccess } = useViewer();
  const query = useQuery(Events, { variables: { count: 200 } });
  const [eventId, setEventId] = useState('');
  const events = useCached(
    'stations',
    query.data &&
      nearestFirst(query.data.events.nodes)
        .map((event) => ({
          ...event,
          foodTrucks: event.foodTrucks.filter(({ vendor }) => hasAccess('CASHIER', vendor)),
        }))
        .filter(({ foodTrucks }) => foodTrucks.length > 0),
  );
  const event = events?.find(({ id }) => id === eventId) ?? events?.[0];
  return (
    <Page title="Open a till" className="narrow">
      <Loaded query={{ ...query, data: events, previousData: undefined }}>
        {(choices) =>
          event ? (
            <div className="card stack">
              <Select
                label="Event"
                value={event.id}
                onChange={({ target }) => {
                  setEventId(target.value);
                }}
                options={choices.map(({ id, name, startDate }) => ({
                  id,
                  name: `${name}, ${formatDate(startDate, { dateStyle: 'medium' })}`,
                }))}
              />
              <h2>Which truck?</h2>
              {event.foodTrucks.map((truck) => (
                <button
                  key={truck.id}
                  type="button"
                  className="large"
                  onClick={() => {
                    onPick({ event, truck, pickedAt: Date.now() });
                  }}
                >
                  {truck.name}
                </button>
              ))}
            </div>
          ) : (
            <Empty>None of your trucks is at an event. An organizer adds them.</Empty>
          )
        }
      </Loaded>
    </Page>
  );
}
