import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Backend, InventoryEntry, PricedItem, Server, Session } from '../backend.js';
import { EVENT_ID, ITEMS, linesOf, MENUS, STOCK_PER_ROW, truckName } from '../dataset.js';
import { requestOnce, GraphQLClient } from '../graphql-client.js';
import { runNode, startServer, type Child } from '../processes.js';

const ITEM = 'query ($id: ID!) { item(id: $id) { id name price } }';
const INVENTORY = `query ($eventId: ID!) {
  totalInventory(eventId: $eventId) { quantity item { id name price } foodTrucks { id name } }
}`;
const SELL =
  'mutation ($input: SellInput!) { sell(input: $input) { sold remaining sales { amount } } }';
const CHECKOUT = 'mutation ($input: CheckoutInput!) { checkout(input: $input) { sold total } }';
const PLACE_ORDER = `mutation ($input: OrderInput!) {
  placeOrder(input: $input) { order { id number total } shortages { requested } }
}`;

const { scripts } = createRequire(import.meta.url)('../../../package.json') as {
  scripts: { start: string };
};
const NPM_START_FLAGS = scripts.start.split(' ').filter((word) => word.startsWith('--'));

interface Options {
  readonly workers?: number;
  /** The absolute path of another release's built checkout. */
  readonly checkout?: string;
}

interface CheckoutData {
  readonly checkout: { sold: boolean; total: string };
}

interface PlaceOrderData {
  readonly placeOrder: { order: { total: string } | null };
}

/** The built program, with no settings but its database and its token. */
export class Marketday implements Backend {
  readonly name: string;
  readonly supportsOrders = true;
  readonly token = randomBytes(24).toString('hex');

  constructor(
    readonly url: string,
    private readonly folder: string,
    private readonly options: Options = {},
  ) {
    this.name = options.workers ? `Marketday, ${options.workers} workers` : 'Marketday';
  }

  run(...args: string[]): Child {
    const program = join(this.options.checkout ?? '..', 'dist/src/cli/main.js');
    const settings = {
      DATABASE_URL: this.url,
      MARKETDAY_ADMIN_TOKEN: this.token,
      MARKETDAY_DATA_DIR: this.folder,
    };
    return runNode(program, args, settings, args[0] === 'serve' ? NPM_START_FLAGS : []);
  }

  async import(name: string, lines: readonly string[]): Promise<void> {
    await writeFile(join(this.folder, name), lines.join('\n'));
    await this.run('import', join(this.folder, name)).ended;
  }

  async setUp(): Promise<void> {
    await this.import('items.csv', [
      'id,item,price',
      ...ITEMS.map(({ id, name, price }) => [id, name, price].join()),
    ]);
    const rows = MENUS.flatMap(({ truckId, items }) =>
      items.map(({ name, price }) =>
        ['Fair', '2025-06-14', truckName(truckId), name, price, STOCK_PER_ROW].join(),
      ),
    );
    await this.import('stock.csv', ['event,date,truck,item,price,quantity', ...rows]);
  }

  start(): Promise<Server> {
    return startServer(
      (port) => this.run('serve', '--port', port, '--workers', String(this.options.workers ?? 1)),
      (origin) => requestOnce(this.client(origin), ITEM, { id: 1 }),
    );
  }

  client(origin: string): GraphQLClient {
    return new GraphQLClient(origin, '/graphql', this.token);
  }

  connect(origin: string): Promise<Session> {
    const api = this.client(origin);
    return Promise.resolve({
      item: async ({ id }) => (await api.request<{ item: PricedItem }>(ITEM, { id })).item,
      inventory: async () =>
        (await api.request<{ totalInventory: InventoryEntry[] }>(INVENTORY, { eventId: EVENT_ID }))
          .totalInventory,
      async sell({ id: itemId }, idempotencyKey) {
        const input = { eventId: EVENT_ID, itemId, quantity: 1, idempotencyKey };
        const { sell } = await api.request<{ sell: { sales: { amount: string }[] } }>(SELL, {
          input,
        });
        return sell.sales[0]?.amount;
      },
      async order(order, idempotencyKey, mutation) {
        const input = {
          eventId: EVENT_ID,
          foodTruckId: order.truckId,
          lines: linesOf(order),
          idempotencyKey,
        };
        if (mutation === 'placeOrder') {
          const { placeOrder } = await api.request<PlaceOrderData>(PLACE_ORDER, { input });
          return placeOrder.order?.total;
        }
        const { checkout } = await api.request<CheckoutData>(CHECKOUT, { input });
        return checkout.sold ? checkout.total : undefined;
      },
      close: () => api.close(),
    });
  }
}
