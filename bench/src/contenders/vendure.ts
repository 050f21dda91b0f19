import { randomBytes } from 'node:crypto';
import type { Contender, Entry, Named, PricedItem } from '../contender.js';
import { askOnce, Endpoint } from '../graphql.js';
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

const dollars = (cents: number): string => (cents / 100).toFixed(2);

const itemOf = ({ id, name, price }: Variant): PricedItem => ({ id, name, price: dollars(price) });

function entryOf(variant: Variant): Entry {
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
export function vendure(url: string): Contender {
  const password = randomBytes(12).toString('hex');
  const run = (...args: string[]) =>
    runNode('dist/contenders/vendure-server.js', args, {
      DATABASE_URL: url,
      ADMIN_PASSWORD: password,
      VENDURE_DISABLE_TELEMETRY: 'true',
    });
  return {
    name: 'Vendure',
    setUp: async () => void (await run().ended),
    start: () =>
      startServer(run, (origin) =>
        askOnce(new Endpoint(origin, '/shop-api'), '{ product(id: 1) { name } }'),
      ),
    async connect(origin) {
      const admin = new Endpoint(origin, '/admin-api');
      const shop = new Endpoint(origin, '/shop-api');
      await admin.ask(LOGIN, { password });
      return {
        item: async ({ id }) =>
          itemOf((await admin.ask<{ productVariant: Variant }>(ITEM, { id })).productVariant),
        inventory: async () =>
          (
            await admin.ask<{ productVariants: { items: Variant[] } }>(INVENTORY)
          ).productVariants.items.map(entryOf),
        async sell({ id }) {
          await shop.ask(ADD, { id });
          const answer = await shop.ask<{ order: { state?: string; total: number } }>(PAY);
          return answer.order.state === 'PaymentSettled'
            ? dollars(answer.order.total)
            : JSON.stringify(answer);
        },
        close: () => Promise.all([admin.close(), shop.close()]),
      };
    },
  };
}
