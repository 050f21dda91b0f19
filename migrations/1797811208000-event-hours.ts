import { SqlMigration } from './sql-migration.js';

export class EventHours1797811208000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE events ADD opens_at timestamptz, ADD closes_at timestamptz;
    ALTER TABLE settings ADD truck_word text NOT NULL DEFAULT 'TRUCK';
  `;
}
