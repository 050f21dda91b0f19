import { Field, ID, InputType } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Decimal } from '../../platform/values/decimal.js';

@InputType()
abstract class TaxRateTests {
  @Optional(ID, 'It applies at this market alone. Null: everywhere.')
  marketId?: string | null;

  @Optional([String], 'It applies to items of these categories alone. Null: to all.')
  categories?: string[] | null;
}

@InputType({ description: 'A new tax rate.' })
export class CreateTaxRateInput extends TaxRateTests {
  @Field(() => String, { description: 'What receipts and the tax report call it.' })
  name!: string;

  @Field(() => Decimal, { description: 'From 0 to 100, such as 8.875.' })
  percent!: Decimal;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Prices already hold it. Otherwise it is added to them.',
  })
  included?: boolean | null;

  @Optional(ID, "Whose it is. Without one: the caller's own vendor's or, for an admin, everyone's.")
  vendorId?: string | null;
}

@InputType({ description: 'Changes to a tax rate. An omitted field stays as it is.' })
export class UpdateTaxRateInput extends TaxRateTests {
  @Optional(String, 'What receipts and the tax report call it.')
  name?: string | null;

  @Optional(Decimal, 'From 0 to 100, such as 8.875.')
  percent?: Decimal | null;

  @Optional(Boolean, 'Prices already hold it. Otherwise it is added to them.')
  included?: boolean | null;
}
