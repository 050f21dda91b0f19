import { Column, Entity, PrimaryColumn } from 'typeorm';
import sql from 'sql-template-tag';
import { Item } from '../../domains/catalog/index.js';
import { Event } from '../../domains/events/index.js';
import { FoodTruck } from '../../domains/inventory/index.js';
import { Reference } from '../../platform/database/columns.js';
import type { Database } from '../../platform/database/database.js';

/** What a stock sheet's row has added so far, and to which records, whatever they are called now. */
@Entity('imported_stock')
export class ImportedStock {
  @PrimaryColumn('text')
  source!: string;

  @PrimaryColumn('text')
  rowKey!: string;

  @Reference(() => Event, { nullable: true, onDelete: 'SET NULL' })
  eventId!: string | null;

  @Reference(() => FoodTruck)
  foodTruckId!: string;

  @Reference(() => Item)
  itemId!: string;

  @Column('integer')
  quantity!: number;
}

export async function loadStockHistory(
  db: Database,
  source: string,
  rowKeys: string[],
): Promise<Map<string, ImportedStock>> {
  const rows = await db.manager
    .createQueryBuilder(ImportedStock, 'row')
    .where('row.source = :source AND row.rowKey = ANY(:rowKeys)', { source, rowKeys })
    .getMany();
  return new Map(rows.map((row) => [row.rowKey, row]));
}

export async function saveStockHistory(db: Database, rows: Iterable<ImportedStock>): Promise<void> {
  await db.rows(sql`
    INSERT INTO imported_stock (source, row_key, event_id, food_truck_id, item_id, quantity)
    SELECT * FROM json_to_recordset(${JSON.stringify([...rows])}) AS row (
      source text, "rowKey" text, "eventId" bigint, "foodTruckId" bigint, "itemId" bigint, quantity integer)
    ON CONFLICT (source, row_key) DO UPDATE SET quantity = excluded.quantity`);
}
