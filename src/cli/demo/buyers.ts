// What the sample's buyers order in a day. It is uneven, and the same at every start.
import type { StockLevel } from '../../domains/inventory/index.js';
import type { OfflineOrderInput } from '../../domains/orders/index.js';
import { Tender } from '../../domains/sales/index.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { IDS } from './ids.js';
import type { ModifierIds } from './menus.js';
import type { Day } from './tills.js';

/** How long a past event was open. */
export const HOURS = 4;

const TENDERS = [Tender.CARD, Tender.CASH, Tender.CARD, Tender.CASH, Tender.CARD];
const LINES_PER_ORDER = 2;
const UNITS_PER_LINE = 3;

export interface Trade {
  /** What the trucks bring. */
  readonly levels: readonly StockLevel[];
  /** The share of it that buyers want. */
  readonly demand: number;
}

interface Wish {
  readonly foodTruckId: string;
  /** From 0, at the opening, to 1. */
  readonly time: number;
  readonly line: OfflineOrderInput['order']['lines'][number];
}

export function buyersOf(
  day: Day,
  { levels, demand }: Trade,
  modifierIds: ModifierIds,
): { orders: OfflineOrderInput[]; leftOver: StockLevel[] } {
  const wishes = madeToOrder(Math.round(demand * 6), modifierIds);
  const leftOver: StockLevel[] = [];
  for (const [row, level] of levels.entries()) {
    const { foodTruckId, itemId, quantity: brought } = level;
    const wanted = Math.round(
      brought * demand * (1 + 0.3 * Math.sin(Number(day.eventId) * (row + 2))),
    );
    const sold = Math.min(brought, wanted);
    for (let done = 0; done < sold; done += UNITS_PER_LINE) {
      const line = { itemId, quantity: Math.min(UNITS_PER_LINE, sold - done) };
      wishes.push({ foodTruckId, time: (done + 1) / (wanted + 1), line });
    }
    if (sold < brought) leftOver.push({ ...level, quantity: brought - sold });
  }
  return { orders: ordersOf(day, wishes), leftOver };
}

function madeToOrder(count: number, modifierIds: ModifierIds): Wish[] {
  return Array.from({ length: count }, (_, index) => {
    const time = (index + 0.5) / count;
    const choices = index % 2 ? modifierIds('Chicken', 'Guacamole') : modifierIds('Black beans');
    const weight = new Decimal(BigInt(120 + 45 * index), 2);
    return [
      { foodTruckId: IDS.tacoTide, time, line: { itemId: IDS.burrito, modifierIds: choices } },
      { foodTruckId: IDS.crepeEscape, time, line: { itemId: IDS.cider } },
      { foodTruckId: IDS.orchardCart, time, line: { itemId: IDS.apples, weight } },
    ];
  }).flat();
}

function ordersOf({ eventId, after }: Day, wishes: readonly Wish[]): OfflineOrderInput[] {
  const orders: OfflineOrderInput[] = [];
  const inTurn = wishes.toSorted((a, b) => a.time - b.time);
  for (const [foodTruckId, queue] of Map.groupBy(inTurn, (wish) => wish.foodTruckId)) {
    for (let first = 0; first < queue.length; first += LINES_PER_ORDER) {
      const basket = queue.slice(first, first + LINES_PER_ORDER);
      const tender = TENDERS[orders.length % TENDERS.length] ?? Tender.CASH;
      orders.push({
        placedAt: after(HOURS * Math.max(...basket.map(({ time }) => time))).clock(),
        order: {
          eventId,
          foodTruckId,
          lines: basket.map(({ line }) => line),
          tip: tender === Tender.CARD && orders.length % 2 === 0 ? new Money(200n) : null,
          payments: [{ tender }],
          idempotencyKey: `demo ${eventId} ${orders.length}`,
        },
      });
    }
  }
  return orders;
}
