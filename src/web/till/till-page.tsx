import { useQuery } from '@apollo/client/react';
import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { toApiError } from '../api/errors.js';
import { formatDate, todayIn } from '../format.js';
import { Menu } from '../generated/operations.js';
import { readCache, writeCache, useCached } from '../local-cache.js';
import { Page } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Counter } from './counter.js';
import { RecentSales } from './recent-sales.js';
import { StationPicker, type Station } from './station.js';
import { Waiting } from './waiting.js';

const READ_AGAIN_MS = 10_000;

/** After this it asks again, or next week's sales would go to this week's event. */
const LONGEST_SHIFT_MS = 16 * 60 * 60 * 1000;

function isOver({ pickedAt }: Station): boolean {
  return Date.now() - pickedAt >= LONGEST_SHIFT_MS;
}

function currentStation(): Station | undefined {
  const station = readCache('station') as Station | undefined;
  return station && !isOver(station) ? station : undefined;
}

export function TillPage(): ReactNode {
  const [station, setStation] = useState(currentStation);
  useEffect(() => {
    // Not a timeout, which stands still while a phone sleeps.
    const timer = setInterval(() => {
      if (station && isOver(station)) setStation(undefined);
    }, 1000);
    return () => {
      clearInterval(timer);
    };
  }, [station]);
  const moveTo = (next?: Station): void => {
    writeCache('station', next ?? null);
    setStation(next);
  };
  if (station)
    return (
      <Till
        station={station}
        onLeave={() => {
          moveTo();
        }}
      />
    );
  return (
    <>
      <Waiting isCutOff={false} />
      <StationPicker onPick={moveTo} />
    </>
  );
}

function Till({ station, onLeave }: { station: Station; onLeave: () => void }): ReactNode {
  const truckId = station.truck.id;
  const query = useQuery(Menu, {
    variables: { truckId },
    pollInterval: READ_AGAIN_MS,
    notifyOnNetworkStatusChange: false,
  });
  const data = useCached(`menu ${truckId}`, query.data);
  const isCutOff =
    data !== undefined && query.error !== undefined && toApiError(query.error).mayHaveSucceeded;
  const actions = (
    <>
      <Link className="button quiet" href={`/trucks/${truckId}`}>
        Checklists
      </Link>
      <button type="button" className="quiet" onClick={onLeave}>
        Change
      </button>
    </>
  );
  return (
    <Page
      title={station.truck.name}
      subtitle={`${station.event.name}, ${formatDate(station.event.startDate, { dateStyle: 'medium' })}`}
      actions={actions}
      className="till"
    >
      <Waiting isCutOff={isCutOff} />
      {station.event.startDate > todayIn() && (
        <p className="warning">This event is still to come. Is it the right one?</p>
      )}
      <Loaded query={{ ...query, data, error: isCutOff ? undefined : query.error }}>
        {({ foodTruck }) =>
          foodTruck ? (
            <Counter station={station} levels={foodTruck.inventory} />
          ) : (
            <NotFound what="truck" />
          )
        }
      </Loaded>
      {!isCutOff && <RecentSales station={station} />}
    </Page>
  );
}
