import { Field, ObjectType } from 'type-graphql';
import { Column, Entity } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { DecimalColumn, IdColumn } from '../../platform/database/columns.js';
import { EditableRecord, isOwnVendor, Relation, Table } from '../../platform/records/index.js';
import { Decimal } from '../../platform/values/decimal.js';
import { coversCategory } from '../catalog/index.js';
import { markets, vendors, visibleToVendor } from '../markets/index.js';

@Entity('tax_rates')
@Allow(anyone)
@ObjectType({
  description:
    'It applies to a line that passes each test that it has: vendor, market and category. Past orders keep their tax.',
  simpleResolvers: true,
})
export class TaxRate extends EditableRecord {
  @Field(() => String, { description: 'What receipts and the tax report call it.' })
  @Column('text')
  name!: string;

  @Field(() => Decimal, { description: 'From 0 to 100.' })
  @DecimalColumn()
  percent!: Decimal;

  @Field(() => Boolean, { description: 'Prices already hold it. Otherwise it is added to them.' })
  @Column('boolean')
  included!: boolean;

  @Relation(() => vendors, {
    nullable: true,
    onDelete: 'CASCADE',
    description: 'It applies to this vendor alone. Null: to all.',
  })
  vendorId!: string | null;

  @Relation(() => markets, {
    nullable: true,
    onDelete: 'CASCADE',
    description: 'It applies at this market alone. Null: everywhere.',
  })
  marketId!: string | null;

  @Field(() => [String], {
    nullable: true,
    description:
      'It applies to items of these categories alone, ignoring letter case. Null: to all.',
  })
  @Column('text', { array: true, nullable: true })
  categories!: string[] | null;
}

export const taxRates: Table<TaxRate> = new Table(TaxRate, {
  noun: 'tax rate',
  visibleTo: visibleToVendor,
  ownedBy: isOwnVendor,
});

/** What a rate says, now or in the past. */
export type TaxRule = Omit<TaxRate, keyof EditableRecord>;

/** A rate as it was before a change, for orders that arrive late. */
@Entity('past_tax_rates')
export class PastTaxRate implements TaxRule {
  @IdColumn()
  id!: string;

  @Column('text')
  name!: string;

  @DecimalColumn()
  percent!: Decimal;

  @Column('boolean')
  included!: boolean;

  @Column('bigint', { nullable: true })
  vendorId!: string | null;

  @Column('bigint', { nullable: true })
  marketId!: string | null;

  @Column('text', { array: true, nullable: true })
  categories!: string[] | null;

  @Column('timestamptz')
  validFrom!: Date;

  @Column('timestamptz')
  validUntil!: Date;
}

export function taxApplies(
  rule: TaxRule,
  line: { vendorId: string; marketId: string | null; category: string | null },
): boolean {
  const { vendorId, marketId, categories } = rule;
  if (vendorId !== null && vendorId !== line.vendorId) return false;
  if (marketId !== null && marketId !== line.marketId) return false;
  return coversCategory(categories, line.category);
}
