import { randomBytes } from 'node:crypto';
import type { Backend, InventoryEntry, Named, PricedItem } from '../backend.js';
import { dollars } from '../dataset.js';
import { requestOnce, GraphQLClient } from '../graphql-client.js';
import { runNode, startServer } from '../processes.js';

const LOGIN =
  'mutation ($password: String!) { login(username: "admin", password: $password) { __typename } }';
const ITEM = 'query ($id: ID!) { productVariant(id: $id) { id name price } }';

const INVENTORY = `{
  productVariants(options: { take: 1000, sort: { name: ASC } }) {
    items { id name price stockLevels { stockOnHand stockAllocated stockLocation { id name } } }
  }
}`;

// The shortest way to a paid order: a session learns of its order only after the first request.
const ADD =
  'mutation ($id: ID!) { addItemToOrder(productVariantId: $id, quantity: 1) { __typename } }';

const PAY = `mutation {
  transitionOrderToState(state: "ArrangingPayment") { ... on OrderStateTransitionError { transitionError } }
  order: addPaymentToOrder(input: { method: "cash", metadata: {} }) { ... on Order { state total } ... on ErrorResult { message } }
}`;

interface Variant extends Named {
  readonly price: number;
  readonly stockLevels: { stockOnHand: number; stockAllocated: number; stockLocation: Named }[];
}

const itemOf = ({ id, name, price }: Variant): PricedItem => ({ id, name, price: dollars(price) });

function entryOf(variant: Variant): InventoryEntry {
  const levels = variant.stockLevels.filter(({ stockOnHand }) => stockOnHand > 0);
  return {
    item: itemOf(variant),
    quantity: levels.reduce((sum, level) => sum + level.stockOnHand - level.stockAllocated, 0),
    foodTrucks: levels
      .map(({ stockLocation }) => stockLocation)
      .sort((a, b) => Number(a.id) - Number(b.id)),
  };
}

/** Stock locations stand for trucks. */
export function vendure(url: string): Backend {
  const password = randomBytes(12).toString('hex');
  const run = (...args: string[]) =>
    runNode('dist/backends/vendure-server.js', args, {
      DATABASE_URL: url,
      ADMIN_PASSWORD: password,
      VENDURE_DISABLE_TELEMETRY: 'true',
    });
  return {
    name: 'Vendure',
    // An order cannot name its stock location without a custom allocation strategy.
    supportsOrders: false,
    async setUp() {
      await run().ended;
    },
    start: () =>
      startServer(run, (origin) =>
        requestOnce(new GraphQLClient(origin, '/shop-api'), '{ product(id: 1) { name } }'),
      ),
    async connect(origin) {
      const admin = new GraphQLClient(origin, '/admin-api');
      const shop = new GraphQLClient(origin, '/shop-api');
      await admin.request(LOGIN, { password });
      return {
        item: async ({ id }) =>
          itemOf((await admin.request<{ productVariant: Variant }>(ITEM, { id })).productVariant),
        inventory: async () =>
          (
            await admin.request<{ productVariants: { items: Variant[] } }>(INVENTORY)
          ).productVariants.items.map(entryOf),
        async sell({ id }) {
          await shop.request(ADD, { id });
          const payment = await shop.request<{ order: { state?: string; total: number } }>(PAY);
          return payment.order.state === 'PaymentSettled'
            ? dollars(payment.order.total)
            : JSON.stringify(payment);
        },
        order: () => Promise.reject(new Error('Vendure cannot sell an order from one truck')),
        close: () => Promise.all([admin.close(), shop.close()]),
      };
    },
  };
}
