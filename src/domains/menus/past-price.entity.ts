import { Column, Entity, Index } from 'typeorm';
import { IdColumn, MoneyColumn } from '../../platform/database/columns.js';
import type { Money } from '../../platform/values/money.js';

/** A price that an item or a modifier once had. A trigger writes it, and it outlives them. */
@Entity('past_prices')
@Index('past_prices_idx', { synchronize: false })
export class PastPrice {
  @IdColumn()
  id!: string;

  @Column('bigint', { nullable: true })
  itemId!: string | null;

  /** For a truck's own price. */
  @Column('bigint', { nullable: true })
  foodTruckId!: string | null;

  @Column('bigint', { nullable: true })
  modifierId!: string | null;

  @MoneyColumn()
  price!: Money;
}
