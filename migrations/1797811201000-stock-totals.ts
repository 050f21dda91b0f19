import { SqlMigration } from './sql-migration.js';

export class StockTotals1797811201000 extends SqlMigration {
  // Each truck's level is an integer, but the sum over an event's trucks need not be.
  protected readonly sql = 'ALTER TYPE sale_outcome ALTER ATTRIBUTE remaining TYPE bigint';
}
