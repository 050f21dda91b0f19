import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';
import { familiesOf, survivorIdOf, type Mergeable } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { MovementKind, type StockMovement } from './stock.entity.js';
import type { TruckItem } from './stock.ledger.js';

/** A movement that a sale causes, for the caller to write. */
export type SaleMovement = Pick<
  StockMovement,
  'kind' | 'foodTruckId' | 'itemId' | 'vendorId' | 'quantity' | 'note' | 'occurredAt'
>;

export interface CountedSale extends TruckItem {
  readonly vendorId: string;
  readonly quantity: number;
  readonly occurredAt: Date;
}

export interface TakenStock {
  /** Units that were sold beyond what was on record. */
  readonly shortfall: number;
  /** In the order in which to write them. One of them is SOLD. */
  readonly movements: SaleMovement[];
}

interface Step {
  readonly itemId: string;
  readonly kind: MovementKind;
  readonly vendorId: string;
  readonly quantity: number;
  /** In milliseconds. */
  readonly appliedAt: number;
}

/** One item on one truck, together with the items that were merged into it. */
interface Timeline {
  level: number;
  /** The time of its first movement, in milliseconds. */
  readonly startedAt: number;
  /** Oldest first, back to the earliest sale that is being recorded. */
  readonly steps: Step[];
  /** The time of its last merge, in milliseconds. Until then, a count was of one of the items alone. */
  readonly mergedAt: number;
}

const keyOf = ({ foodTruckId, itemId }: TruckItem): string => `${foodTruckId} ${itemId}`;

/** Fits sales that arrive late into the stock ledger, as if they had arrived when they were made. */
export class StockHistory {
  private constructor(
    private readonly timelines: Map<string, Timeline>,
    private readonly survivorIds: ReadonlyMap<string, string>,
    private readonly now: Date,
  ) {}

  /** The caller holds the locks of the items and their survivors. `since` is the time of the earliest sale. */
  static async read(
    { db, clock }: Context,
    truckIds: readonly string[],
    items: readonly Mergeable[],
    since: Date,
  ): Promise<StockHistory> {
    const survivorIds = new Map(items.map((item) => [item.id, survivorIdOf(item)]));
    const rows = await db.rows<TruckItem & Timeline>(sql`
      SELECT level.food_truck_id AS "foodTruckId", coalesce(merged_into_id, items.id) AS "itemId", level.quantity AS level,
        CASE WHEN merged_into_id IS NULL THEN 0 ELSE extract(epoch FROM items.updated_at) * 1000 END::float8 AS "mergedAt",
        (extract(epoch FROM first.occurred_at) * 1000)::float8 AS "startedAt",
        ARRAY(
          SELECT json_build_object('kind', kind, 'itemId', item_id::text, 'vendorId', vendor_id::text, 'quantity', quantity,
            'appliedAt', extract(epoch FROM applied_at) * 1000)
          FROM stock_movements AS movement, LATERAL (
            SELECT CASE WHEN occurred_at < first.occurred_at THEN recorded_at ELSE occurred_at END AS applied_at
          ) AS applied
          WHERE (food_truck_id, item_id) = (level.food_truck_id, level.item_id)
            AND (occurred_at > ${since} OR occurred_at < first.occurred_at) AND applied_at > ${since}
          ORDER BY applied_at, movement.id
        ) AS steps
      FROM stock_levels AS level JOIN stock_movements AS first ON first.id = first_movement_id
      JOIN items ON items.id = level.item_id
      WHERE level.food_truck_id = ANY(${truckIds}) AND level.item_id = ANY(${familiesOf('items', [...survivorIds.values()])})
      ORDER BY merged_into_id NULLS FIRST`);
    const timelines = [...Map.groupBy(rows, keyOf)].map(
      ([key, parts]) => [key, pool(parts)] as const,
    );
    return new StockHistory(new Map(timelines), survivorIds, clock());
  }

  /** The goods are gone, so stock never refuses the sale. */
  take(sale: CountedSale): TakenStock {
    const itemId = nonNull(this.survivorIds.get(sale.itemId));
    const timeline = this.timelineOf({ ...sale, itemId });
    // Before its first movement nothing is known of the stock, so the sale is applied on arrival.
    const isBeforeStart = sale.occurredAt.getTime() < timeline.startedAt;
    const appliedAt = (isBeforeStart ? this.now : sale.occurredAt).getTime();
    const { available, nextCount } = lookAhead(timeline, sale.itemId, appliedAt);
    const shortfall = Math.max(0, sale.quantity - available);
    const fromStock = sale.quantity - shortfall;

    const movements: SaleMovement[] = [];
    const record = (step: Step, occurredAt: Date, note: string | null = null): void => {
      const { kind, vendorId, quantity } = step;
      const { foodTruckId } = sale;
      movements.push({ kind, foodTruckId, itemId, vendorId, quantity, note, occurredAt });
      timeline.steps.splice(indexAfter(timeline, step.appliedAt), 0, step);
      timeline.level += quantity;
    };
    const step = { itemId: sale.itemId, vendorId: sale.vendorId, appliedAt };
    if (shortfall > 0)
      record({ ...step, kind: MovementKind.SHORTFALL, quantity: shortfall }, sale.occurredAt);
    record({ ...step, kind: MovementKind.SOLD, quantity: -sale.quantity }, sale.occurredAt);
    if (nextCount && fromStock > 0) {
      const note = 'The count already included a sale that arrived after it';
      record({ ...nextCount, quantity: fromStock }, new Date(nextCount.appliedAt), note);
    }
    return { shortfall, movements };
  }

  private timelineOf(sale: CountedSale): Timeline {
    const neverStocked = { level: 0, startedAt: sale.occurredAt.getTime(), steps: [], mergedAt: 0 };
    const timeline = this.timelines.get(keyOf(sale)) ?? neverStocked;
    this.timelines.set(keyOf(sale), timeline);
    return timeline;
  }
}

/** The survivor's part is first, so that a merge adds its units before it takes them away. */
function pool(parts: readonly Timeline[]): Timeline {
  return {
    level: parts.reduce((total, { level }) => total + level, 0),
    startedAt: Math.min(...parts.map(({ startedAt }) => startedAt)),
    steps: parts.flatMap(({ steps }) => steps).sort((a, b) => a.appliedAt - b.appliedAt),
    mergedAt: Math.max(...parts.map(({ mergedAt }) => mergedAt)),
  };
}

/** A sale comes after the movements of its own instant. */
function indexAfter({ steps }: Timeline, time: number): number {
  return steps.findLastIndex(({ appliedAt }) => appliedAt <= time) + 1;
}

/**
 * What a sale at this time can take: the lowest level from then until the next count. Any more
 * would take units that later sales have had.
 */
function lookAhead(
  timeline: Timeline,
  itemId: string,
  time: number,
): { available: number; nextCount?: Step } {
  const later = timeline.steps.slice(indexAfter(timeline, time));
  let level = later.reduce((total, { quantity }) => total - quantity, timeline.level);
  let lowest = level;
  for (const step of later) {
    const coversItem = step.itemId === itemId || step.appliedAt >= timeline.mergedAt;
    if (step.kind === MovementKind.COUNTED && coversItem)
      return { available: Math.max(0, lowest), nextCount: step };
    level += step.quantity;
    lowest = Math.min(lowest, level);
  }
  return { available: Math.max(0, lowest) };
}
