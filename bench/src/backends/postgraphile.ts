import type { Backend, InventoryEntry, PricedItem } from '../backend.js';
import { EVENT_ID, linesOf } from '../dataset.js';
import { requestOnce, GraphQLClient } from '../graphql-client.js';
import { runNode, startServer } from '../processes.js';
import { fillPlainSchema } from './plain-schema.js';

const ITEM = 'query ($id: Int!) { item: itemById(id: $id) { id name price } }';

const INVENTORY = `query ($eventId: Int!) {
  entries: allInventoryEntriesList(condition: { eventId: $eventId }, orderBy: ITEM_NAME_ASC) {
    quantity item: itemByItemId { id name price } foodTrucks: trucksList { id name }
  }
}`;

const SELL =
  'mutation ($input: SellInput!) { sell(input: $input) { sellResult { sold remaining amount } } }';

const CHECKOUT =
  'mutation ($input: CheckoutInput!) { checkout(input: $input) { total: bigFloat } }';

export function postgraphile(url: string): Backend {
  return {
    name: 'PostGraphile',
    supportsOrders: true,
    setUp: () => fillPlainSchema(url),
    start: () =>
      startServer(
        (port) =>
          runNode('dist/backends/postgraphile-server.js', [port], {
            DATABASE_URL: url,
            GRAPHILE_ENV: 'production',
          }),
        (origin) => requestOnce(new GraphQLClient(origin, '/graphql'), ITEM, { id: 1 }),
      ),
    connect(origin) {
      const api = new GraphQLClient(origin, '/graphql');
      return Promise.resolve({
        item: async ({ id }) => (await api.request<{ item: PricedItem }>(ITEM, { id })).item,
        inventory: async () =>
          (await api.request<{ entries: InventoryEntry[] }>(INVENTORY, { eventId: EVENT_ID }))
            .entries,
        async sell({ id: item }, idempotencyKey) {
          const input = { event: EVENT_ID, item, wanted: 1, idempotencyKey };
          const { sell } = await api.request<{
            sell: { sellResult: { sold: boolean; amount: string } };
          }>(SELL, { input });
          return sell.sellResult.sold ? sell.sellResult.amount : undefined;
        },
        async order(order, idempotencyKey) {
          const input = {
            event: EVENT_ID,
            truck: order.truckId,
            lines: linesOf(order),
            idempotencyKey,
          };
          const { checkout } = await api.request<{ checkout: { total: string } }>(CHECKOUT, {
            input,
          });
          return checkout.total;
        },
        close: () => api.close(),
      });
    },
  };
}
