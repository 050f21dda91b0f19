import { Field, Int, ObjectType } from 'type-graphql';
import { Allow, anyone } from '../../../platform/access/rules.js';
import { Money } from '../../../platform/values/money.js';
import { Invoice } from '../../invoicing/index.js';
import { Sale } from '../../sales/index.js';
import { OfflineResult, Shortage } from '../order.results.js';

@Allow(anyone)
@ObjectType({
  description: 'What came of `sell`. Too little stock is an answer, not an error.',
  simpleResolvers: true,
})
export class SellResult {
  @Field(() => Boolean, { description: 'True if all of it was sold, and false if none was.' })
  sold!: boolean;

  @Field(() => Int, { description: 'What is left of the item on the trucks that were asked.' })
  remaining!: number;

  @Field(() => [Sale], { description: 'One for each truck drawn from.' })
  sales!: Sale[];
}

@Allow(anyone)
@ObjectType({
  description: 'What came of `checkout`. Too little stock is an answer, not an error.',
  simpleResolvers: true,
})
export class CheckoutResult {
  @Field(() => Boolean, {
    description: 'True if the whole basket was sold, and false if none of it was.',
  })
  sold!: boolean;

  @Field(() => Money, {
    description: 'What the buyer pays, with tax and rounding: 0 if nothing was sold.',
  })
  total!: Money;

  @Field(() => [Invoice], { description: 'One paid receipt for each vendor, without tax.' })
  invoices!: Invoice[];

  @Field(() => [Sale], { description: 'One for each item and truck drawn from.' })
  sales!: Sale[];

  @Field(() => [Shortage], { description: 'Why it was not sold.' })
  shortages!: Shortage[];
}

@Allow(anyone)
@ObjectType({ description: 'What came of one offline sale.', simpleResolvers: true })
export class OfflineSaleResult extends OfflineResult {
  @Field(() => Sale, {
    nullable: true,
    description: 'Its entry, whether this batch or an earlier one recorded it.',
  })
  sale!: Sale | null;
}
