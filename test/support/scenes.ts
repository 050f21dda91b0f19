import * as op from '../generated/operations.js';
import type { Client } from './client.js';

type Holdings = Record<string, Record<string, number>>;

/**
 * An event whose trucks join in the order given, each of a vendor of its own, holding items of
 * the shared catalog. An item costs 1.00 unless `prices` says otherwise.
 */
export async function setUpEvent(
  admin: Client,
  holdings: Holdings,
  prices: Record<string, string> = {},
  event: Partial<op.CreateEventInput> = {},
) {
  const { id: eventId } = await admin.ask(op.CreateEvent, { input: { name: 'Fair', ...event } });
  const trucks: Record<string, string> = {};
  const vendors: Record<string, string> = {};
  const items: Record<string, string> = {};
  for (const [name, held] of Object.entries(holdings)) {
    const { id: foodTruckId, vendor } = await admin.ask(op.CreateTruck, { input: { name } });
    trucks[name] = foodTruckId;
    vendors[name] = vendor.id;
    await admin.ask(op.AddTruck, { eventId, foodTruckId });
    for (const [item, quantity] of Object.entries(held)) {
      const input = { name: item, price: prices[item] ?? '1.00' };
      items[item] ??= (await admin.ask(op.CreateItem, { input })).id;
      await admin.ask(op.Stock, { input: { foodTruckId, itemId: items[item], quantity } });
    }
  }

  const order = (item: string, quantity: number, more: Partial<op.SellInput> = {}) => ({
    input: { eventId, itemId: items[item], quantity, ...more },
  });
  return {
    eventId,
    trucks,
    vendors,
    items,
    order,
    basket: (lines: [item: string, quantity: number][], more: Partial<op.CheckoutInput> = {}) => ({
      input: {
        eventId,
        lines: lines.map(([item, quantity]) => ({ itemId: items[item], quantity })),
        ...more,
      },
    }),
    sell: (...args: Parameters<typeof order>) => admin.ask(op.Sell, order(...args)),
    read: () => admin.ask(op.GetEvent, { id: eventId }),
    /** What each truck has of an item, in the order given. */
    levels: (item: string) =>
      Promise.all(
        Object.values(trucks).map(async (foodTruckId) => {
          const truck = await admin.ask(op.CheckStock, { foodTruckId, itemId: items[item] });
          return truck.checkStock;
        }),
      ),
  };
}

export const names = (records: readonly { name: string }[]) => records.map(({ name }) => name);

export const times = <Value>(count: number, make: (index: number) => Value) =>
  Array.from({ length: count }, (_, index) => make(index));

export const stockSheet = (...rows: string[]) =>
  ['event,date,truck,item,price,quantity', ...rows].join('\n');

/** An unpaid bill for 2 Pie at 3.00, from the vendor Cart, which has 5 in stock. */
export async function setUpBill(admin: Client) {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } }, { Pie: '3.00' });
  const { id: invoiceId } = await admin.ask(op.CreateInvoice, {
    input: { vendorId: fair.vendors.Cart },
  });
  const line = await admin.ask(op.CreateLine, {
    input: { invoiceId, itemId: fair.items.Pie, quantity: 2 },
  });
  const charge = (result: op.TransactionResult, more: Partial<op.CreateTransactionInput> = {}) => ({
    input: { invoiceId, result, ...more },
  });
  return { fair, invoiceId, line, charge };
}
