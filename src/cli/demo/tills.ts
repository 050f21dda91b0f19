import { closeDrawer, expectedIn, moveCash, openDrawer } from '../../domains/drawers/index.js';
import { placeOrder, refundOrder } from '../../domains/orders/index.js';
import { Tender } from '../../domains/sales/index.js';
import type { Caller } from '../../platform/access/caller.js';
import { createContext, type Context } from '../../platform/context.js';
import { nonNull } from '../../platform/values/collections.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { IDS } from './ids.js';
import type { ModifierIds } from './menus.js';

/** What the sample's orders need. The two people work for Taco Tide. */
export interface Tills {
  readonly manager: Caller;
  readonly cashier: Caller;
  readonly modifierIds: ModifierIds;
}

/** One past event. `after` gives a context whose clock is so many hours after its opening. */
export interface Day {
  readonly eventId: string;
  readonly after: (hours: number) => Context;
}

/** Opens the drawers, and rings up some orders. Returns what counts the drawers at closing time. */
export async function workTills(day: Day, tills: Tills): Promise<() => Promise<void>> {
  const { eventId, after } = day;
  const open = (context: Context, foodTruckId: string) =>
    openDrawer(context, { eventId, foodTruckId, float: new Money(10_000n) });
  const tacos = await open(by(tills.cashier, after(-0.5)), IDS.tacoTide);
  const orchard = await open(after(-0.5), IDS.orchardCart);

  await sellBurritos(day, tills);
  await sellApplesAndCider(day);
  const ice = { drawerId: tacos.id, amount: new Money(-600n), note: 'Ice' };
  await moveCash(by(tills.cashier, after(3)), ice);

  return async () => {
    const closing = after(4.5);
    // One drawer is a quarter short, and the other balances.
    const short = (await expectedIn(closing, tacos)).minus(new Money(25n));
    await closeDrawer(by(tills.manager, closing), tacos.id, short);
    await closeDrawer(closing, orchard.id, await expectedIn(closing, orchard));
  };
}

async function sellBurritos({ eventId, after }: Day, tills: Tills): Promise<void> {
  const { cashier, manager, modifierIds } = tills;
  const truck = { eventId, foodTruckId: IDS.tacoTide };
  const burritos = (quantity: number, ...choices: string[]) => [
    { itemId: IDS.burrito, quantity, modifierIds: modifierIds(...choices) },
  ];
  await placeOrder(by(cashier, after(0.5)), {
    ...truck,
    lines: burritos(2, 'Chicken', 'Guacamole'),
    tip: new Money(300n),
    payments: [{ tender: Tender.CASH, amount: new Money(1000n) }, { tender: Tender.CARD }],
    note: 'For Sam',
  });
  await placeOrder(by(cashier, after(1)), {
    ...truck,
    lines: burritos(1, 'Black beans', 'Cheese'),
    discounts: [{ name: 'Regular', percent: Decimal.parse('10') }],
    payments: [{ tender: Tender.CASH, amount: new Money(2000n) }],
  });
  const { order } = await placeOrder(by(cashier, after(2)), {
    ...truck,
    lines: burritos(1, 'Black beans'),
  });
  await refundOrder(by(manager, after(2.25)), { orderId: nonNull(order ?? undefined).id });
}

async function sellApplesAndCider({ eventId, after }: Day): Promise<void> {
  await placeOrder(after(1.5), {
    eventId,
    foodTruckId: IDS.orchardCart,
    lines: [{ itemId: IDS.apples, weight: Decimal.parse('2.35') }, { itemId: IDS.cider }],
    payments: [{ tender: Tender.TOKEN, amount: new Money(500n) }, { tender: Tender.CASH }],
  });
  await placeOrder(after(2.5), {
    eventId,
    foodTruckId: IDS.crepeEscape,
    lines: [{ itemId: IDS.cider, quantity: 2 }],
    tip: new Money(100n),
    payments: [{ tender: Tender.CARD }],
  });
}

function by(caller: Caller, context: Context): Context {
  return createContext(context, { caller });
}
