import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { test } from '../support/fixtures.js';
import { holdLocks } from '../support/locks.js';
import { marketday, Program } from '../support/programs.js';
import { setUpEvent, times } from '../support/scenes.js';

test.for(['SIGINT', 'SIGKILL'] as const)(
  'selling goes on beside an import, and %s takes all of it back',
  async (signal, { market, admin, environment, folder }) => {
    const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
    const path = join(folder, 'sales.csv');
    const rows = times(60_000, (index) => `2025-05-0${index < 55_000 ? 1 : 2},Scone,1,1.00`);
    await writeFile(path, ['date,item,qty,amount', ...rows].join('\n'));

    // An open write to the second day's total holds the import still, with most of its rows in.
    const held = await holdLocks(
      environment.DATABASE_URL!,
      `INSERT INTO sales (id, kind, amount, quantity, purchase_time, business_date, tender, vendor_id, actor)
      VALUES (0, 'SALE', 1, 1, now(), '2025-05-02', 'CASH', ${fair.vendors.Cart}, 'test')`,
    );
    const program = new Program(['import', path, '--vendor', 'Cart'], environment);
    await held.untilBlocked();

    await fair.sell('Pie', 2);
    expect(await program.stop(signal)).not.toBe(0);
    await held.release();
    if (signal === 'SIGINT') expect(program.output).toContain('Stopped. Nothing was imported.');
    expect((await admin.send('{ revenue items { totalCount } }')).data).toEqual({
      revenue: '2.00',
      items: { totalCount: 1 },
    });
    expect(await market.problems()).toEqual([]);

    expect((await marketday(environment, 'import', path, '--vendor', 'Cart')).code).toBe(0);
    expect(await admin.ask('{ revenue }')).toBe('60002.00');
  },
);
