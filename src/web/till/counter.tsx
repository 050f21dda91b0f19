import { useEffect, useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { refresh } from '../api/client.js';
import { byName, formatItemName } from '../format.js';
import type { Tender, TruckStockFragment } from '../generated/operations.js';
import { readCache, writeCache } from '../local-cache.js';
import { Empty } from '../ui/states.js';
import { Basket, totalOf, type Outcome } from './basket.js';
import { useOutbox, type Line } from './outbox.js';
import { sell } from './selling.js';
import type { Station } from './station.js';

interface Props {
  readonly station: Station;
  readonly levels: TruckStockFragment['inventory'];
}

function countOf(itemId: string, lines: readonly Line[]): number {
  return lines.reduce((sum, line) => sum + (line.itemId === itemId ? line.quantity : 0), 0);
}

function basketLeftAt({ pickedAt }: Station): readonly Line[] {
  const left = readCache('basket') as { pickedAt: number; lines: Line[] } | undefined;
  return left?.pickedAt === pickedAt ? left.lines : [];
}

/** The items to tap, and the sale that is being made of them. */
export function Counter({ station, levels }: Props): ReactNode {
  const { me, money } = useViewer();
  const { event, truck, pickedAt } = station;
  const [lines, setLines] = useState(() => basketLeftAt(station));
  const [outcome, setOutcome] = useState<Outcome>({});
  const unsent = useOutbox().flatMap((sale) => (sale.foodTruckId === truck.id ? sale.lines : []));
  useEffect(() => {
    // While it is being sold it is in the outbox, and a reload must not offer it again.
    writeCache('basket', { pickedAt, lines: outcome.isBusy ? [] : lines });
  }, [pickedAt, lines, outcome]);

  const add = (line: Line, quantity: number): void => {
    if (outcome.isBusy) return;
    setOutcome({});
    setLines((before) =>
      (countOf(line.itemId, before) > 0 ? before : [{ ...line, quantity: 0 }, ...before])
        .map((each) =>
          each.itemId === line.itemId ? { ...each, quantity: each.quantity + quantity } : each,
        )
        .filter((each) => each.quantity > 0),
    );
  };

  const finish = async (tender: Tender): Promise<void> => {
    if (outcome.isBusy || lines.length === 0 || !me) return;
    setOutcome({ isBusy: true });
    try {
      const charged = await sell({
        userId: me.id,
        eventId: event.id,
        foodTruckId: truck.id,
        tender,
        lines,
      });
      setLines([]);
      setOutcome({
        news: `Sold for ${money(charged ?? totalOf(lines))}${charged ? '' : ', and kept on this device'}.`,
      });
    } catch (error) {
      setOutcome({ error });
    }
    await refresh();
  };

  const offers = levels
    .flatMap(({ item, quantity }) =>
      item.shelfPrice === null || item.archived
        ? []
        : { itemId: item.id, name: formatItemName(item), unitPrice: item.shelfPrice, quantity },
    )
    .sort(byName);
  if (offers.length === 0)
    return <Empty>This truck has no stock. A manager adds it, under Organize.</Empty>;
  return (
    <div className="counter">
      <ul className="keys" aria-label="Items">
        {offers.map((offer) => {
          const left = offer.quantity - countOf(offer.itemId, unsent);
          const chosen = countOf(offer.itemId, lines);
          return (
            <li key={offer.itemId}>
              <button
                type="button"
                className={left > 0 ? undefined : 'out'}
                onClick={() => {
                  add(offer, 1);
                }}
              >
                <b>{offer.name}</b>
                <span>{money(offer.unitPrice)}</span>
                <small>{left > 0 ? `${left} left` : 'Sold out'}</small>
                {chosen > 0 && <i aria-label={`${chosen} in the basket`}>{chosen}</i>}
              </button>
            </li>
          );
        })}
      </ul>
      <Basket
        lines={lines}
        outcome={outcome}
        onAdd={add}
        onSell={(tender) => void finish(tender)}
      />
    </div>
  );
}
