// SQL for the cells that several exports have.
import { Tender } from '../../domains/sales/index.js';
import type { SqlColumn } from './export-kind.js';

/** The local time with its offset, and with its date where that is not `date`. */
export function localTime(instant: string, zone: string, date: string): string {
  return `SELECT ${formatLocalTime(date)}
    FROM (SELECT ${instant} AT TIME ZONE ${zone} AS local) AS clock,
      LATERAL (SELECT local - (${instant} AT TIME ZONE 'UTC') AS ahead) AS zone`;
}

/** The same, in a statement that has the time as `local`, and its offset as `ahead`. */
export function formatLocalTime(date: string): string {
  return `
    replace(to_char(local, CASE WHEN local::date = ${date} THEN '' ELSE 'YYYY-MM-DD"T"' END || 'HH24:MI:SS.MS'), '.000', '')
    || CASE WHEN ahead < interval '0' THEN to_char(-ahead, '-HH24:MI') ELSE to_char(ahead, '+HH24:MI') END`;
}

export function yesOrNo(condition: string): string {
  return `CASE WHEN ${condition} THEN 'yes' ELSE 'no' END`;
}

/** The person's or the API key's name. Any other actor, such as a deleted user, is as the ledger has it. */
export function actorName(actor: string): string {
  const idAfter = (prefix: string): string =>
    `CASE WHEN ${actor} LIKE '${prefix}:%' THEN split_part(${actor}, ':', 2)::bigint END`;
  return `coalesce(
    (SELECT coalesce(nullif(concat_ws(' ', first_name, last_name), ''), username) FROM users WHERE users.id = ${idAfter('user')}),
    (SELECT api_keys.name FROM api_keys WHERE api_keys.id = ${idAfter('key')}),
    translate(${actor}, ':-', '  '))`;
}

export function moneyColumns(table: string, ...columns: string[]): SqlColumn[] {
  return columns.map((column) => [column.replace('_', ' '), `${table}.${column}`, 'money']);
}

const TENDERS = Object.values(Tender);

/** A column for each tender, from a subquery `paid` that selects `sumsByTender`. */
export const TENDER_COLUMNS = moneyColumns('paid', ...TENDERS.map((each) => each.toLowerCase()));

export function sumsByTender(amount: string): string {
  const sums = TENDERS.map(
    (tender) => `coalesce(sum(${amount}) FILTER (WHERE tender = '${tender}'), 0) AS ${tender}`,
  );
  return sums.join();
}
