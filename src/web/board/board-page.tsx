import { useQuery } from '@apollo/client/react';
import { useCallback, useRef, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { byName, formatItemName } from '../format.js';
import { EventStock } from '../generated/operations.js';
import { Page } from '../ui/page.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { whenAndWhere } from './event-list.js';
import { entriesOf, useLiveStock, type StockEntry } from './live-stock.js';

const LOW_STOCK = 10;

/** For what no message tells: the event's name, and which sold-out items have left. */
const POLL_INTERVAL_MS = 30_000;

export function BoardPage({ id }: { id: string }): ReactNode {
  const query = useQuery(EventStock, { variables: { id }, pollInterval: POLL_INTERVAL_MS });
  const { refetch } = query;
  const liveStock = useLiveStock(
    id,
    useCallback(() => refetch().catch(() => undefined), [refetch]),
  );
  const board = useRef<HTMLDivElement>(null);
  const actions = (
    <>
      <span className={liveStock ? 'signal on' : 'signal'} role="status">
        {liveStock ? 'Live' : 'Connecting…'}
      </span>
      {document.fullscreenEnabled && (
        <button type="button" onClick={() => void board.current?.requestFullscreen()}>
          Full screen
        </button>
      )}
    </>
  );
  return (
    <div className="board" ref={board}>
      <Loaded query={query}>
        {({ event }) =>
          event ? (
            <Page title={event.name} subtitle={whenAndWhere(event)} actions={actions}>
              <Offers entries={entriesOf(event.foodTrucks, liveStock)} />
            </Page>
          ) : (
            <NotFound what="event" />
          )
        }
      </Loaded>
    </div>
  );
}

function Offers({ entries }: { entries: StockEntry[] }): ReactNode {
  const { money } = useViewer();
  if (entries.length === 0) return <Empty>Nothing is on sale here now.</Empty>;
  const inOrder = entries.toSorted(
    (a, b) => Number(a.quantity === 0) - Number(b.quantity === 0) || byName(a.item, b.item),
  );
  return (
    <ul className={`offers ${entries.length <= 6 ? 'few' : entries.length > 15 ? 'many' : ''}`}>
      {inOrder.map(({ item, quantity, foodTrucks }) => (
        <li
          key={item.id}
          className={quantity === 0 ? 'out' : quantity <= LOW_STOCK ? 'low' : undefined}
        >
          <h2>{formatItemName(item)}</h2>
          <b className="price">{item.shelfPrice && money(item.shelfPrice)}</b>
          <p className="where">{foodTrucks.map(({ name }) => name).join(' · ')}</p>
          {quantity <= LOW_STOCK && (
            <p className="left">{quantity === 0 ? 'Sold out' : `Only ${quantity} left`}</p>
          )}
        </li>
      ))}
    </ul>
  );
}
