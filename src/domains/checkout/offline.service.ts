import sql from 'sql-template-tag';
import { z } from 'zod';
import { nonNull } from '../../platform/values/collections.js';
import { transaction, type Context } from '../../platform/context.js';
import { badInput, MarketError } from '../../platform/errors.js';
import {
  fingerprintOf,
  idempotencyKey,
  keyReused,
  findStoredResults,
  storeResults,
  type StoredResult,
} from '../../platform/database/idempotency.js';
import { limitExceeded } from '../../platform/config/limits.js';
import {
  archivedError,
  findRecord,
  isId,
  notFound,
  selectByIds,
  type ArchivableRecord,
  type Table,
} from '../../platform/records/index.js';
import { localDate } from '../../platform/values/time.js';
import { amountOf, price, validate, wholeNumber } from '../../platform/values/validation.js';
import { items } from '../catalog/index.js';
import { events, type Event } from '../events/index.js';
import { foodTrucks, MovementKind, LockedStock } from '../inventory/index.js';
import { postEntries, SaleKind, sales, Tender, type Entry } from '../sales/index.js';
import type { OfflineSaleResult } from './checkout.entity.js';
import type { OfflineSaleInput } from './checkout.inputs.js';
import { settleUnanswered } from './unanswered.service.js';

/** How far a till's clock may run ahead. */
const CLOCK_SLACK_MS = 24 * 60 * 60 * 1000;

const saleRules = z.object({
  idempotencyKey,
  insteadOf: idempotencyKey,
  quantity: wholeNumber(1),
  unitPrice: price,
  purchaseTime: z.date().min(new Date('2000-01-01'), "is before 2000: check the till's clock"),
});

interface Recorded {
  saleId: string | null;
  readonly shortfall: number;
}

/** What the sales of one batch are checked against. */
interface Batch {
  readonly context: Context;
  readonly book: LockedStock;
  readonly events: ReadonlyMap<string, Event>;
  /** Each truck that was ever at each event, as "event truck". */
  readonly attendances: ReadonlySet<string>;
}

export function syncOfflineSales(
  outer: Context,
  inputs: readonly OfflineSaleInput[],
): Promise<OfflineSaleResult[]> {
  const { limits } = outer.config;
  if (inputs.length > limits.batchSales)
    throw limitExceeded(limits, 'batchSales', 'sales: a batch holds # at most', 'sales');
  return transaction(outer, async (context) => {
    const outcomes = await recordNewSales(await openBatch(context, inputs), inputs);
    return Promise.all(
      inputs.map(async (input) => {
        const outcome = nonNull(outcomes.get(input));
        const result = {
          idempotencyKey: input.idempotencyKey,
          sale: null,
          shortfall: 0,
          error: null,
          errorCode: null,
        };
        if (outcome instanceof MarketError)
          return { ...result, error: outcome.message, errorCode: outcome.code };
        return {
          ...result,
          sale: await findRecord(context, sales, outcome.saleId),
          shortfall: outcome.shortfall,
        };
      }),
    );
  });
}

async function openBatch(context: Context, inputs: readonly OfflineSaleInput[]): Promise<Batch> {
  const book = await LockedStock.open(context, inputs);
  const eventIds = inputs.map(({ eventId }) => eventId).filter(isId);
  const attendances = await context.db.rows<{ pair: string }>(sql`
    SELECT event_id || ' ' || food_truck_id AS pair FROM attendances WHERE event_id = ANY(${eventIds})`);
  return {
    context,
    book,
    events: await selectByIds(context, events, eventIds),
    attendances: new Set(attendances.map(({ pair }) => pair)),
  };
}

/** The items' locks are held, so a batch that was sent twice at once finds the first's keys. */
async function recordNewSales(
  batch: Batch,
  inputs: readonly OfflineSaleInput[],
): Promise<Map<OfflineSaleInput, Recorded | MarketError>> {
  const { context, book } = batch;
  const valid = inputs.filter((input) => saleRules.safeParse(input).success);
  const known = await findStoredResults<Recorded>(
    context,
    valid.map((input) => input.idempotencyKey),
  );
  const earlierSaleOf = await settleUnanswered(context, valid);
  const outcomes = new Map<OfflineSaleInput, Recorded | MarketError>();
  const fresh: { kept: StoredResult<Recorded>; entry: Entry; position: number }[] = [];

  // Oldest first, so that a shortfall falls on the sales that came after the stock ran out.
  for (const input of inputs.toSorted(
    (a, b) => a.purchaseTime.getTime() - b.purchaseTime.getTime(),
  )) {
    const {
      idempotencyKey: key,
      eventId,
      foodTruckId,
      itemId,
      quantity,
      unitPrice,
      purchaseTime,
    } = input;
    try {
      validate(saleRules, input);
      const saleId = earlierSaleOf(input);
      if (saleId) {
        outcomes.set(input, { saleId, shortfall: 0 });
        continue;
      }
      const fingerprint = fingerprintOf([
        'offline',
        eventId,
        foodTruckId,
        itemId,
        quantity,
        unitPrice,
        purchaseTime,
        input.tender ?? Tender.CASH,
      ]);
      let kept = known.get(key);
      if (!kept) {
        const entry = entryFor(batch, input);
        const { shortfall, position } = takeFromTruck(book, input);
        known.set(key, (kept = { key, fingerprint, result: { saleId: null, shortfall } }));
        fresh.push({ kept, entry, position });
      }
      outcomes.set(input, kept.fingerprint === fingerprint ? kept.result : keyReused(key));
    } catch (error) {
      if (!(error instanceof MarketError)) throw error;
      outcomes.set(input, error);
    }
  }

  const movementIds = await book.write();
  const posted = await postEntries(
    context,
    fresh.map(({ entry, position }) => ({ ...entry, movementId: movementIds[position] })),
  );
  for (const [index, { kept }] of fresh.entries()) kept.result.saleId = nonNull(posted[index]).id;
  await storeResults(
    context,
    fresh.map(({ kept }) => kept),
  );
  return outcomes;
}

function entryFor({ context, book, ...batch }: Batch, input: OfflineSaleInput): Entry {
  const { eventId, foodTruckId, itemId, quantity, purchaseTime } = input;
  const event = batch.events.get(eventId);
  if (!event) throw notFound(events, eventId, 'eventId');
  const { truck, item } = book.requireTruckAndItem(input, MovementKind.SOLD);
  if (!batch.attendances.has(`${eventId} ${foodTruckId}`))
    throw badInput('foodTruckId', 'was never at this event: add it with addFoodTruck');
  if (purchaseTime.getTime() > context.clock().getTime() + CLOCK_SLACK_MS)
    throw badInput('purchaseTime', "is in the future: check the till's clock");

  const assertExisted = <Row extends ArchivableRecord>(
    table: Table<Row>,
    row: Row,
    field: string,
  ): void => {
    if (row.archived && purchaseTime > row.updatedAt) throw archivedError(table, row.id, field);
  };
  assertExisted(events, event, 'eventId');
  assertExisted(foodTrucks, truck, 'foodTruckId');
  assertExisted(items, item, 'itemId');

  return {
    kind: SaleKind.SALE,
    amount: amountOf(input.unitPrice, quantity),
    businessDate: localDate(purchaseTime, event.timeZone),
    tender: input.tender ?? Tender.CASH,
    vendorId: truck.vendorId,
    quantity,
    purchaseTime,
    itemId,
    foodTruckId,
    eventId,
  };
}

function takeFromTruck(
  book: LockedStock,
  { foodTruckId, itemId, quantity, purchaseTime: occurredAt }: OfflineSaleInput,
): { shortfall: number; position: number } {
  const place = { foodTruckId, itemId, occurredAt };
  const shortfall = Math.max(0, quantity - book.held(place));
  if (shortfall > 0) book.record({ ...place, kind: MovementKind.SHORTFALL, quantity: shortfall });
  return {
    shortfall,
    position: book.record({ ...place, kind: MovementKind.SOLD, quantity: -quantity }).position,
  };
}
