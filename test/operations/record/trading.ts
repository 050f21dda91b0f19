// A day's keyed writes, sent to the build that is being recorded.
import { expect } from 'vitest';
import type { Client } from '../../support/client.js';
import { addPerson } from '../../support/people.js';
import { sendStored, type Exchange, type StoredRequest } from '../../support/releases.js';
import { setUpEvent } from '../../support/scenes.js';

const ENTRY = 'kind quantity amount tender item { id } foodTruck { id } vendor { id } event { id }';
const SALE = `id purchaseTime businessDate original { id } invoice { id } ${ENTRY}`;
const LEVEL = 'quantity item { id } foodTruck { id }';

const mutation = (name: string, type: string, fields: string) =>
  `mutation ($input: ${type}!) { ${name}(input: $input) { ${fields} } }`;
const SYNC = `mutation ($input: [OfflineSaleInput!]!) { syncOfflineSales(sales: $input) { idempotencyKey errorCode shortfall sale { ${SALE} } } }`;

const SELL = mutation('sell', 'SellInput', `sold remaining sales { ${SALE} }`);
const CHECKOUT = mutation(
  'checkout',
  'CheckoutInput',
  `sold total sales { ${SALE} } invoices { id vendor { id } customer { id } } shortages { item { id } requested available }`,
);
const REFUND = mutation('refund', 'RefundInput', SALE);

type Input = Record<string, unknown>;

export async function exchange(admin: Client, request: StoredRequest): Promise<Exchange> {
  return { ...request, response: await sendStored(admin, request) };
}

/** The same input, with one more of its first quantity. */
function oneMore(input: Input | Input[]) {
  const text = JSON.stringify(input);
  return JSON.parse(text.replace(/(?<="quantity":)\d+/, (count) => String(Number(count) + 1)));
}

export async function trade(admin: Client) {
  const fair = await setUpEvent(
    admin,
    { North: { Bun: 5, Tea: 60, Jam: 2 }, South: { Bun: 20, Soup: 30 } },
    { Bun: '2.35', Tea: '1.50', Jam: '6.00', Soup: '4.75' },
  );
  const { eventId } = fair;
  const { Bun: bun, Tea: tea, Jam: jam, Soup: soup } = fair.items;
  const { North: north, South: south } = fair.trucks;
  const cashier = await addPerson(admin, 'north', {
    access: 'CASHIER',
    vendorId: fair.vendors.North,
  });
  const customer = await admin.ask(
    'mutation { createCustomer(input: { firstName: "Sample", lastName: "Buyer" }) { id } }',
  );
  await admin.ask(`mutation { updateItem(id: ${soup}, input: { discountFactor: "0.85" }) { id } }`);

  const retries: Exchange[] = [];
  const conflicts: StoredRequest[] = [];
  const write = async (name: string, query: string, input: Input | Input[], token?: string) => {
    const request = { name, token, query, variables: { input } };
    const sent = await exchange(admin, request);
    expect(sent.response.errors, name).toBeUndefined();
    retries.push(sent);
    conflicts.push({ ...request, variables: { input: oneMore(input) } });
    return Object.values(sent.response.data!)[0];
  };
  const keyed = (name: string, query: string, input: Input, token?: string) =>
    write(name, query, { ...input, idempotencyKey: name }, token);
  const line = (itemId: string, quantity: number) => ({ itemId, quantity });

  const atNorth = { eventId, foodTruckId: north };
  const sold = await keyed('sell', SELL, { ...atNorth, ...line(tea, 4), tender: 'CARD' });
  await keyed('sell', SELL, { eventId, ...line(tea, 2) }, cashier.token);
  const split = await keyed('sell across two trucks', SELL, { eventId, ...line(bun, 8) });
  await keyed('sell at a discount', SELL, { eventId, ...line(soup, 3) });
  await keyed('sell with too little stock', SELL, { eventId, ...line(jam, 3) });
  const basket = await keyed('checkout with two vendors and a customer', CHECKOUT, {
    eventId,
    customerId: customer.id,
    tender: 'CARD',
    lines: [line(soup, 3), line(tea, 3)],
  });
  await keyed(
    'checkout at a till, with an item twice',
    CHECKOUT,
    { ...atNorth, lines: [line(tea, 1), line(jam, 1), line(tea, 2)] },
    cashier.token,
  );
  await keyed('short checkout', CHECKOUT, { eventId, lines: [line(tea, 1), line(jam, 5)] });
  await keyed('refund', REFUND, { saleId: sold.sales[0].id, quantity: 1 });
  await keyed('refund of a checkout, restocked', REFUND, {
    saleId: basket.sales[0].id,
    quantity: 1,
    restock: true,
  });

  const purchaseTime = new Date().toISOString();
  const offline = (idempotencyKey: string, itemId: string, quantity: number, more: Input = {}) => ({
    ...atNorth,
    ...line(itemId, quantity),
    idempotencyKey,
    purchaseTime,
    unitPrice: '1.25',
    ...more,
  });
  const [offlineSale] = await write('offline sales', SYNC, [
    offline('offline 1', tea, 2),
    offline('offline 2', tea, 1, { tender: 'TOKEN' }),
  ]);
  await write('offline sale with a shortfall', SYNC, [offline('offline 3', jam, 4)]);
  const insteadOf = (key: string, itemId: string, quantity: number) => [
    offline(`${key}:${itemId}`, itemId, quantity, { insteadOf: key }),
  ];
  await write(
    'offline sale instead of an answered checkout',
    SYNC,
    insteadOf('checkout with two vendors and a customer', tea, 3),
  );
  await write(
    'offline sale instead of a short checkout',
    SYNC,
    insteadOf('short checkout', tea, 1),
  );
  await write('offline sale instead of an unanswered key', SYNC, insteadOf('unanswered', tea, 2));
  conflicts.push(
    {
      name: 'a checkout that arrives after its offline sale',
      query: CHECKOUT,
      variables: { input: { ...atNorth, idempotencyKey: 'unanswered', lines: [line(tea, 2)] } },
    },
    {
      name: 'a sell that arrives after its offline sale',
      query: SELL,
      variables: { input: { ...atNorth, idempotencyKey: 'unanswered', ...line(tea, 2) } },
    },
    {
      name: "a checkout with a sell's key",
      query: CHECKOUT,
      variables: { input: { ...atNorth, idempotencyKey: 'sell', lines: [line(tea, 4)] } },
    },
  );

  // After this there is enough Jam, so a refused order that was run again would sell.
  const move = (name: string, input: Input) =>
    keyed(name, mutation(name, 'StockInput', LEVEL), input);
  await move('stock', { foodTruckId: north, ...line(jam, 25), note: 'Second delivery' });
  await move('countStock', { foodTruckId: south, ...line(soup, 20) });
  await move('recordWaste', { foodTruckId: south, ...line(bun, 2), note: 'Dropped' });
  await keyed('transferStock', mutation('transferStock', 'TransferStockInput', LEVEL), {
    fromFoodTruckId: south,
    toFoodTruckId: north,
    ...line(bun, 3),
  });
  await admin.ask(`mutation { updateItem(id: ${tea}, input: { price: "1.75" }) { id } }`);

  const books = {
    name: 'the books',
    query: `{ revenue event(id: ${eventId}) { totalInventory { item { id } quantity } settlement { vendor { id } net fee balance } closingReport { brought sold returned wasted adjusted left } } }`,
  };
  const ledger = {
    name: 'the sales',
    query: `{ sales(first: 100, filter: { eventId: ${eventId} }) { nodes { ${SALE} } } }`,
  };
  // A new entry's id and time are not promised, so they are not asked for.
  const refund = (name: string, saleId: string, quantity: number, restock = false) => ({
    name,
    query: mutation('refund', 'RefundInput', `original { id } ${ENTRY}`),
    variables: { input: { saleId, quantity, restock } },
  });
  const laterWrites: StoredRequest[] = [
    refund('refund more than is left of a sale', sold.sales[0].id, 4),
    refund('refund the rest of a sale', sold.sales[0].id, 3, true),
    refund("refund the second truck's part", split.sales[1].id, 1),
    refund("refund the rest of a checkout's sale", basket.sales[0].id, 2),
    refund("refund a checkout's other sale", basket.sales[1].id, 1, true),
    refund('refund an offline sale', offlineSale.sale.id, 2),
    {
      name: 'a new sale',
      query: mutation('sell', 'SellInput', `sold remaining sales { ${ENTRY} }`),
      variables: { input: { eventId, ...line(jam, 2), idempotencyKey: 'new' } },
    },
    books,
  ];
  return { cashier, retries, conflicts, reads: [books, ledger], laterWrites };
}
