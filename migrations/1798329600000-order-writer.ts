import { SqlMigration } from './sql-migration.js';

export class OrderWriter1798329600000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE menu_changes (transaction text PRIMARY KEY);
    DROP FUNCTION IF EXISTS write_orders, menus_are_current;
    DROP VIEW IF EXISTS stock_at_events;

    ALTER TABLE sales DROP CONSTRAINT sales_invoice_id_fkey;
    ALTER TABLE invoice_items
      DROP CONSTRAINT invoice_items_invoice_id_fkey,
      DROP CONSTRAINT invoice_items_item_id_fkey`;
}
