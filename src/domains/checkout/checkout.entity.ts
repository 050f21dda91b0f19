import { Field, Int, ObjectType } from 'type-graphql';
import { Allow, anyone } from '../../platform/access/rules.js';
import { Money } from '../../platform/values/money.js';
import { Item } from '../catalog/index.js';
import { Invoice } from '../invoicing/index.js';
import { Sale } from '../sales/index.js';

@Allow(anyone)
@ObjectType({ description: 'An item of which a basket wanted too many.', simpleResolvers: true })
export class Shortage {
  @Field(() => Item, { description: 'The item.' })
  item!: Item;

  @Field(() => Int, { description: "What the basket's lines of it add up to." })
  requested!: number;

  @Field(() => Int, { description: 'What the trucks that were asked have.' })
  available!: number;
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

  @Field(() => Money, { description: 'What the buyer pays: 0 if nothing was sold.' })
  total!: Money;

  @Field(() => [Invoice], { description: 'One paid receipt for each vendor.' })
  invoices!: Invoice[];

  @Field(() => [Sale], { description: 'One for each item and truck drawn from.' })
  sales!: Sale[];

  @Field(() => [Shortage], { description: 'Why it was not sold.' })
  shortages!: Shortage[];
}

@Allow(anyone)
@ObjectType({ description: 'What came of one offline sale.', simpleResolvers: true })
export class OfflineSaleResult {
  @Field(() => String, { description: 'The key that it was sent with.' })
  idempotencyKey!: string;

  @Field(() => Sale, {
    nullable: true,
    description: 'Its entry, whether this batch or an earlier one recorded it.',
  })
  sale!: Sale | null;

  @Field(() => Int, { description: 'Units sold beyond what the truck had on record.' })
  shortfall!: number;

  @Field(() => String, {
    nullable: true,
    description: 'Why this one was not recorded. The others are recorded all the same.',
  })
  error!: string | null;

  @Field(() => String, { nullable: true, description: "That error's code, such as NOT_FOUND." })
  errorCode!: string | null;
}
