import { useEffect, useState } from 'react';
import { client } from '../api/client.js';
import { socket } from '../api/socket.js';
import { StockChanged, type StockChangedSubscription } from '../generated/operations.js';

const RETRY_MS = 5000;

export type StockEntry = StockChangedSubscription['inventoryChanged'];

/** The latest update for each item on this connection. Undefined while there is no connection, or no event. */
export function useLiveStock(
  eventId: string | null,
  onConnect: () => unknown,
): ReadonlyMap<string, StockEntry> | undefined {
  const [liveStock, setLiveStock] = useState<ReadonlyMap<string, StockEntry>>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (eventId === null) return undefined;
    let timer: number | undefined;
    const clearLiveStock = (): void => {
      setLiveStock(undefined);
    };
    const resubscribe = (): void => {
      clearLiveStock();
      timer = window.setTimeout(setAttempt, RETRY_MS, attempt + 1);
    };
    const stops = [
      socket.on('closed', clearLiveStock),
      socket.on('connected', () => {
        setLiveStock(new Map());
        // What sold out meanwhile gets no message.
        onConnect();
      }),
    ];
    const subscription = client
      .subscribe({ query: StockChanged, variables: { eventId }, fetchPolicy: 'no-cache' })
      .subscribe({
        next({ data }) {
          const entry = data?.inventoryChanged;
          if (entry) setLiveStock((before) => new Map(before).set(entry.item.id, entry));
        },
        complete: resubscribe,
      });
    return () => {
      for (const stop of stops) stop();
      subscription.unsubscribe();
      clearTimeout(timer);
    };
  }, [eventId, onConnect, attempt]);
  return eventId === null ? undefined : liveStock;
}
