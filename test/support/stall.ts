import * as op from '../generated/operations.js';
import type { Client } from './client.js';

/** An item. Without `stock`, it is made to order. */
type Offer = Omit<op.CreateItemInput, 'name'> & { stock?: number };
/** An item's name, and a quantity or the rest of the line. */
export type Line = [item: string, more?: number | Partial<op.OrderLineInput>];
type More = Partial<op.OrderInput>;

export type Stall = Awaited<ReturnType<typeof setUpStall>>;

/** One truck at an event, with a vendor of its own and a menu from the shared catalog. */
export async function setUpStall(
  admin: Client,
  menu: Record<string, Offer>,
  event: Partial<op.CreateEventInput> = {},
) {
  const { id: eventId } = await admin.ask(op.CreateEvent, { input: { name: 'Fair', ...event } });
  const truck = await admin.ask(op.CreateTruck, { input: { name: 'Stall' } });
  const foodTruckId = truck.id;
  await admin.ask(op.AddTruck, { eventId, foodTruckId });
  const items: Record<string, string> = {};
  for (const [name, { stock, ...item }] of Object.entries(menu)) {
    items[name] = (await admin.ask(op.CreateItem, { input: { name, ...item } })).id;
    const entry = { foodTruckId, itemId: items[name] };
    if (stock) await admin.ask(op.Stock, { input: { ...entry, quantity: stock } });
    else await admin.ask(op.SetMenuEntry, { input: { ...entry, counted: false } });
  }
  return { vendorId: truck.vendor.id, ...tillOf(admin, { eventId, foodTruckId, items }) };
}

/** What `caller` can do at one truck and event. */
export function tillOf(
  caller: Client,
  {
    eventId,
    foodTruckId,
    items,
  }: { eventId: string; foodTruckId: string; items: Record<string, string> },
) {
  const order = (lines: Line[], more: More = {}): { input: op.OrderInput } => ({
    input: {
      eventId,
      foodTruckId,
      lines: lines.map(([item, rest]) => ({
        itemId: items[item],
        ...(typeof rest === 'number' ? { quantity: rest } : rest),
      })),
      ...more,
    },
  });
  const entry = (item: string) => ({ foodTruckId, itemId: items[item] });

  return {
    eventId,
    foodTruckId,
    items,
    order,
    entry,
    /** An order that sells nothing fails the test. */
    async place(lines: Line[], more?: More) {
      const result = await caller.ask(op.PlaceOrder, order(lines, more));
      if (!result.order) throw new Error(`Nothing was sold: ${JSON.stringify(result.shortages)}`);
      return result.order;
    },
    offline: (idempotencyKey: string, placedAt: string, lines: Line[], more?: More) => ({
      order: order(lines, { idempotencyKey, ...more }).input,
      placedAt,
    }),
    set: (item: string, change: Partial<op.MenuEntryInput>) =>
      caller.ask(op.SetMenuEntry, { input: { ...entry(item), ...change } }),
    level: async (item: string) => (await caller.ask(op.CheckStock, entry(item))).checkStock,
    /** Adds a choice to an item. `ids` has its modifiers by name. */
    async choice(
      item: string,
      name: string,
      prices: Record<string, string>,
      more: Partial<op.CreateModifierGroupInput> = {},
    ) {
      const modifiers = Object.entries(prices).map(([name, price]) => ({ name, price }));
      const input = { name, itemIds: [items[item]], modifiers, ...more };
      const group = await caller.ask(op.CreateModifierGroup, { input });
      return {
        ...group,
        ids: Object.fromEntries(group.modifiers.map(({ name, id }) => [name, id])),
      };
    },
    openDrawer: (float: string) =>
      caller.ask(op.OpenDrawer, { input: { eventId, foodTruckId, float } }),
  };
}

export const addTax = (
  caller: Client,
  percent: string,
  more: Partial<op.CreateTaxRateInput> = {},
) => caller.ask(op.CreateTaxRate, { input: { name: 'Sales tax', percent, ...more } });

export const roundCashTo = (admin: Client, cashRounding: string | null) =>
  admin.ask(op.UpdateSettings, { input: { cashRounding } });

/** `units` has a quantity for each of the order's lines, or 0. Without it, all that is left. */
export function refundOf(
  order: op.OrderFieldsFragment,
  units?: number[],
  more: Partial<op.RefundOrderInput> = {},
) {
  const lines = units?.flatMap((quantity, index) =>
    quantity ? [{ orderLineId: order.lines[index].id, quantity }] : [],
  );
  return { input: { orderId: order.id, lines, ...more } };
}

export const cash = (amount?: string): op.PaymentInput => ({ tender: 'CASH', amount });
export const card = (amount?: string): op.PaymentInput => ({ tender: 'CARD', amount });
export const tokens = (amount?: string): op.PaymentInput => ({ tender: 'TOKEN', amount });

/** Such as `['CARD 5.00', 'CASH 2.50']`. */
export const byTender = (payments: readonly { tender: string; amount: string }[]) =>
  payments.map(({ tender, amount }) => `${tender} ${amount}`);

export const expectedIn = async (caller: Client, { id }: { id: string }) =>
  (await caller.ask(op.GetDrawer, { id })).expected;

/** A time on the day on which a test market opens. Its clock starts at 18:00. */
export const at = (time: string) => `2025-06-14T${time}:00.000Z`;
