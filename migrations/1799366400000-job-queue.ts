import { SqlMigration } from './sql-migration.js';

/** pg-boss 12 cannot migrate the tables of 10. A queue holds nothing that is not queued again. */
export class JobQueue1799366400000 extends SqlMigration {
  protected readonly sql = `
    DO $$ BEGIN
      EXECUTE format('DROP SCHEMA IF EXISTS %I CASCADE',
        'marketday_jobs_' || left(lower(regexp_replace(current_schema(), '[^a-zA-Z0-9]', '_', 'g')), 30));
    END $$`;
}
