import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { test } from '../support/fixtures.js';

test('the pages on menus, orders and selling offline answer what they say', async ({
  market,
  admin,
}) => {
  await market.import({ 'stock.csv': await readFile('examples/stock.csv') });
  // Each page continues from the one before it.
  for (const name of ['menus', 'orders', 'offline']) {
    const page = await readFile(`docs/api/${name}.md`, 'utf8');
    const steps = [...page.matchAll(/```graphql\n([^]*?)# (\{.*)\n```/g)];
    expect(steps).toHaveLength(page.split('```graphql').length - 1);
    for (const [, operation, answer] of steps)
      expect(await admin.send(operation)).toEqual({ data: JSON.parse(answer) });
  }
});
