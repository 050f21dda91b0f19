import type { Session } from './backend.js';
import type { ResponseChecker } from './checker.js';
import { CONNECTIONS, ITEMS, pick, pickRandom, randomOrder } from './dataset.js';

/** Sends one request, and checks its response. */
type Step = (checker: ResponseChecker, session: Session, random: () => number) => Promise<void>;

export interface Workload {
  readonly title: string;
  readonly connections: number;
  readonly step: Step;
  readonly hasOrders?: boolean;
}

const RUSH_SHARE_OF_ORDERS = 0.7;
const SHARE_OF_SALES = 0.1;

const item: Step = (checker, session, random) => checker.item(session, pickRandom(ITEMS, random));

const inventory: Step = (checker, session) => checker.inventory(session);

const sell: Step = (checker, session) => checker.sell(session, pick(ITEMS, 0));

const placeOrder: Step = (checker, session, random) =>
  checker.order(session, randomOrder(random), 'placeOrder');

const checkout: Step = (checker, session, random) =>
  checker.order(session, randomOrder(random), 'checkout');

const rush: Step = (checker, session, random) => {
  const step = random() < RUSH_SHARE_OF_ORDERS ? placeOrder : inventory;
  return step(checker, session, random);
};

/** A few tills beside many boards. */
const inventoryWithSales: Step = (checker, session, random) =>
  (random() < SHARE_OF_SALES ? sell : inventory)(checker, session, random);

export const WORKLOADS = {
  item: { title: 'One item by id', connections: CONNECTIONS, step: item },
  'item-alone': { title: 'One item by id, one connection', connections: 1, step: item },
  inventory: { title: '`totalInventory`', connections: CONNECTIONS, step: inventory },
  'inventory-alone': { title: '`totalInventory`, one connection', connections: 1, step: inventory },
  'inventory-selling': {
    title: '`totalInventory`, with 10% sales',
    connections: CONNECTIONS,
    step: inventoryWithSales,
  },
  sell: { title: '`sell` of one hot item', connections: CONNECTIONS, step: sell },
  'sell-alone': { title: '`sell`, one connection', connections: 1, step: sell },
  order: {
    title: '`placeOrder` of three lines',
    connections: CONNECTIONS,
    step: placeOrder,
    hasOrders: true,
  },
  'order-alone': {
    title: '`placeOrder`, one connection',
    connections: 1,
    step: placeOrder,
    hasOrders: true,
  },
  checkout: {
    title: '`checkout` of three lines',
    connections: CONNECTIONS,
    step: checkout,
    hasOrders: true,
  },
  'checkout-alone': {
    title: '`checkout`, one connection',
    connections: 1,
    step: checkout,
    hasOrders: true,
  },
  rush: {
    title: 'Market rush',
    connections: CONNECTIONS,
    step: rush,
    hasOrders: true,
  },
} satisfies Record<string, Workload>;
