import pg from 'pg';
import type { Backend, InventoryEntry, PricedItem } from '../backend.js';
import { EVENT_ID, linesOf, pick } from '../dataset.js';
import { fillPlainSchema } from './plain-schema.js';

const ITEM = 'SELECT id, name, price FROM items WHERE id = $1';
const SELL = 'SELECT amount FROM sell($1, $2, 1, $3) WHERE sold';
const CHECKOUT = 'SELECT checkout($1, $2, $3, $4) AS total';

const INVENTORY = `
  SELECT sum(quantity)::int AS quantity,
    json_build_object('id', items.id, 'name', items.name, 'price', price::text) AS item,
    json_agg(trucks ORDER BY attendances.id) AS "foodTrucks"
  FROM attendances JOIN stock USING (truck_id) JOIN items ON items.id = item_id JOIN trucks ON trucks.id = truck_id
  WHERE event_id = $1 AND quantity > 0 GROUP BY items.id ORDER BY items.name`;

/** Prepared statements straight from the load generator, with no server between. */
export function bareSql(url: string): Backend {
  return {
    name: 'Bare SQL',
    supportsOrders: true,
    setUp: () => fillPlainSchema(url),
    async connect() {
      const client = new pg.Client(url);
      await client.connect();
      const rows = async <Row>(name: string, text: string, ...values: unknown[]): Promise<Row[]> =>
        (await client.query({ name, text, values })).rows as Row[];
      return {
        item: async ({ id }) => pick(await rows<PricedItem>('item', ITEM, id), 0),
        inventory: () => rows<InventoryEntry>('inventory', INVENTORY, EVENT_ID),
        async sell({ id }, key) {
          const [sale] = await rows<{ amount: string }>('sell', SELL, EVENT_ID, id, key);
          return sale?.amount;
        },
        async order(order, key) {
          // pg has no encoding for a composite type, so each line goes as a row literal.
          const lines = linesOf(order).map(({ itemId, quantity }) => `(${itemId},${quantity})`);
          const values = [EVENT_ID, order.truckId, lines, key];
          const [result] = await rows<{ total: string }>('checkout', CHECKOUT, ...values);
          return result?.total;
        },
        close: () => client.end(),
      };
    },
  };
}
