import sql from 'sql-template-tag';
import type { Runtime } from '../../platform/context.js';
import { poolOf } from '../../platform/database/connect.js';
import { readFromReplica } from '../../platform/database/replica.js';
import { Money } from '../../platform/values/money.js';
import type { AdmissionControl } from '../admission.js';

export const GAUGES = {
  database_up: '1 while the database answers',
  sales: 'Sales in the ledger, by every node and import',
  revenue: "Their revenue, in the installation's currency",
  pool_connections: 'Open database connections',
  pool_idle: 'Those of them that are not in use',
  pool_waiting: 'Statements that wait for a connection',
  requests: 'Requests under way',
  subscriptions: 'Open subscriptions',
  memory_bytes: 'Resident memory',
};

export type GaugeValues = Partial<Record<keyof typeof GAUGES, number>>;

/** Sales are read from the ledger's totals, so a retry is not counted twice. */
export async function readGauges(
  runtime: Runtime,
  admission: AdmissionControl,
): Promise<GaugeValues> {
  const pool = poolOf(runtime.db);
  const own = {
    ...admission.inFlight,
    pool_connections: pool.totalCount,
    pool_idle: pool.idleCount,
    pool_waiting: pool.waitingCount,
    memory_bytes: process.memoryUsage.rss(),
  };
  const totals = sql`SELECT coalesce(sum(sale_count), 0) AS sales, coalesce(sum(revenue), 0) AS revenue FROM vendor_days`;
  const [ledger] = (await admission.healthCheck.isUp())
    ? await readFromReplica<{ sales: string; revenue: string }>(runtime, totals).catch(() => [])
    : [];
  if (!ledger) return { ...own, database_up: 0 };
  const revenue = runtime.installation.currency.format(Money.fromPostgres(ledger.revenue));
  return { ...own, database_up: 1, sales: Number(ledger.sales), revenue: Number(revenue) };
}
