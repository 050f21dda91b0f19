import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import { idempotencyKey, runOnce } from '../../platform/database/idempotency.js';
import { id, optionalText, validate, wholeNumber } from '../../platform/values/validation.js';
import { MovementKind, type StockLevel } from './stock.entity.js';
import type { StockInput, TransferStockInput } from './stock.inputs.js';
import { moveStock, LockedStock } from './stock.ledger.js';

const changeRules = z.object({
  itemId: id,
  quantity: wholeNumber(1),
  note: optionalText(1000),
  idempotencyKey,
});
const stockRules = changeRules.extend({ foodTruckId: id });
const countRules = stockRules.extend({ quantity: wholeNumber(0) });
const transferRules = changeRules.extend({ fromFoodTruckId: id, toFoodTruckId: id });

export function stock(context: Context, input: StockInput): Promise<StockLevel> {
  return changeLevel(
    context,
    MovementKind.STOCKED,
    validate(stockRules, input),
    () => input.quantity,
  );
}

export function recordWaste(context: Context, input: StockInput): Promise<StockLevel> {
  return changeLevel(
    context,
    MovementKind.WASTED,
    validate(stockRules, input),
    () => -input.quantity,
  );
}

export function countStock(context: Context, input: StockInput): Promise<StockLevel> {
  return changeLevel(
    context,
    MovementKind.COUNTED,
    validate(countRules, input),
    (held) => input.quantity - held,
  );
}

function changeLevel(
  outer: Context,
  kind: MovementKind,
  input: StockInput,
  changeFrom: (held: number) => number,
): Promise<StockLevel> {
  const { foodTruckId, itemId, quantity, note, idempotencyKey: key } = input;
  return transaction(outer, (context) =>
    runOnce(context, { key, request: [kind, foodTruckId, itemId, quantity, note] }, async () => {
      const locked = await LockedStock.open(context, [input]);
      const level = locked.record({
        kind,
        foodTruckId,
        itemId,
        note,
        quantity: changeFrom(locked.held(input)),
      });
      await locked.write();
      return level;
    }),
  );
}

export function transferStock(outer: Context, input: TransferStockInput): Promise<StockLevel[]> {
  const {
    fromFoodTruckId: from,
    toFoodTruckId: to,
    itemId,
    quantity,
    note,
    idempotencyKey: key,
  } = validate(transferRules, input);
  if (from === to) throw badInput('toFoodTruckId', 'must be another truck than fromFoodTruckId');
  const kind = MovementKind.TRANSFERRED;
  return transaction(outer, (context) =>
    runOnce(context, { key, request: [kind, from, to, itemId, quantity, note] }, () =>
      moveStock(context, [
        {
          kind,
          itemId,
          note,
          foodTruckId: from,
          truckField: 'fromFoodTruckId',
          quantity: -quantity,
        },
        { kind, itemId, note, foodTruckId: to, truckField: 'toFoodTruckId', quantity },
      ]),
    ),
  );
}
