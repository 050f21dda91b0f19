import { Entity, PrimaryColumn } from 'typeorm';

/** One of the last transactions that changed anything that an order is priced from. A trigger writes it. */
@Entity('menu_changes')
export class MenuChange {
  @PrimaryColumn('text')
  transaction!: string;
}
