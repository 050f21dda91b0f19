import { readFile } from 'node:fs/promises';
import { ITEMS, STOCK_PER_ROW, TRUCK_IDS, truckName } from '../dataset.js';
import { query } from '../postgres.js';

/** The dataset in postgraphile.sql, which bare SQL uses too. */
export async function fillPlainSchema(url: string): Promise<void> {
  const stock = ITEMS.flatMap(({ id, truckIds }) =>
    truckIds.map((truckId) => `(${id}, ${truckId}, ${STOCK_PER_ROW})`),
  );
  await query(
    url,
    `${await readFile(new URL('../../postgraphile.sql', import.meta.url), 'utf8')}
    INSERT INTO events (name) VALUES ('Fair');
    INSERT INTO trucks (name) VALUES ${TRUCK_IDS.map((id) => `('${truckName(id)}')`).join()};
    INSERT INTO attendances (event_id, truck_id) SELECT 1, id FROM trucks ORDER BY id;
    INSERT INTO items (name, price) VALUES ${ITEMS.map(({ name, price }) => `('${name}', ${price})`).join()};
    INSERT INTO stock VALUES ${stock.join()}`,
  );
}
