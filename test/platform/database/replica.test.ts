import { expect, vi } from 'vitest';
import { log } from '../../../src/platform/log.js';
import { test } from '../../support/fixtures.js';
import { query } from '../../support/query.js';
import { setUpEvent } from '../../support/scenes.js';

test.for(['pg_current_wal_flush_lsn', 'pg_last_wal_replay_lsn'])(
  'the primary serves a report when a server cannot tell its position, for lack of %s',
  async (name, { postgres, openMarket }) => {
    await query(await postgres.start(), `ALTER FUNCTION ${name} RENAME TO unavailable`);
    const replica = await postgres.startWithReplica();
    const settings = { DATABASE_URL: postgres.url, MARKETDAY_REPLICA_URL: replica.url };
    const { admin } = await openMarket(settings);
    const warn = vi.spyOn(log, 'warn').mockReturnValue();
    const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
    await fair.sell('Pie', 2);

    expect(await admin.ask('{ revenue }')).toBe('2.00');
    expect(warn).toHaveBeenCalledWith(
      { err: expect.objectContaining({ message: expect.stringContaining(name) }) },
      expect.stringContaining('the primary serves reports'),
    );
  },
);
