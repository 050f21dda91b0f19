// Makes many markets of one, in SQL. Ten million sales would take hours through the API.
import pg from 'pg';

/** An installation has these once. */
const SHARED_TABLES = [
  'migrations',
  'sql_files',
  'installation',
  'settings',
  'menu_changes',
  'users',
  'tokens',
  'file_imports',
  'imported_records',
  'imported_stock',
  'card_key',
];

const UNIQUE_TEXTS = ['key', 'calendar_code'];

/** The copies of a row follow it, as the sales of markets that are open at once would. */
export function idAmongCopies(id: number, copies: number): number {
  return (id - 1) * copies + 1;
}

/** In the daily totals, the id 0 stands for none. */
function valueOf(column: string, type: string, copies: number): string {
  if (type === 'bigint' && /(^|_)id$/.test(column))
    return `CASE ${column} WHEN 0 THEN 0 ELSE (${column} - 1) * ${copies} + 1 + copy END`;
  return UNIQUE_TEXTS.includes(column) ? `${column} || copy` : `"${column}"`;
}

async function copyTable(client: pg.Client, table: string, copies: number): Promise<void> {
  const { rows: columns } = await client.query<{ name: string; type: string }>(
    `SELECT attname AS name, atttypid::regtype AS type FROM pg_attribute
     WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = ''`,
    [table],
  );
  // Building an index afterwards is several times as quick as filling it.
  const { rows: indexes } = await client.query<{ name: string; definition: string }>(
    `SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
     WHERE indrelid = $1::regclass AND NOT indisunique`,
    [table],
  );
  await client.query(`
    CREATE TEMPORARY TABLE original ON COMMIT DROP AS SELECT * FROM ${table};
    DELETE FROM ${table};
    ${indexes.map(({ name }) => `DROP INDEX ${name};`).join('')}
    INSERT INTO ${table} (${columns.map(({ name }) => `"${name}"`).join()})
    SELECT ${columns.map(({ name, type }) => valueOf(name, type, copies)).join()}
    FROM (SELECT *, generate_series(0, ${copies - 1}) AS copy FROM original) AS copied`);
  // After that commit, or the indexes would also list the deleted rows.
  for (const { definition } of indexes) await client.query(definition);
  if (columns.some(({ name }) => name === 'id'))
    await client.query(`SELECT setval(pg_get_serial_sequence($1, 'id'), max(id)) FROM ${table}`, [
      table,
    ]);
}

/** The totals are copied like the ledgers, so no trigger may fire. */
export async function copyMarkets(url: string, copies: number): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query("SET session_replication_role = replica; SET maintenance_work_mem = '1GB'");
  const { rows } = await client.query<{ name: string }>(
    "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL ($1)",
    [SHARED_TABLES],
  );
  for (const { name } of rows) await copyTable(client, name, copies);
  await client.query('VACUUM ANALYZE');
  await client.end();
}
