import { SqlMigration } from './sql-migration.js';

export class SqlFiles1797811202000 extends SqlMigration {
  protected readonly sql = 'CREATE TABLE sql_files (path text PRIMARY KEY, hash text NOT NULL)';
}
