import { Field, Int, ObjectType, registerEnumType } from 'type-graphql';
import { Allow, anyone } from '../../platform/access/rules.js';
import { RelationField } from '../../platform/records/index.js';
import { items } from '../catalog/index.js';
import { LineAmounts, Order, OrderAmounts } from './order.entity.js';

@Allow(anyone)
@ObjectType({ description: 'One line of a quote.', simpleResolvers: true })
export class QuoteLine extends LineAmounts {
  @RelationField(() => items, { description: 'The item.' })
  itemId!: string;
}

@Allow(anyone)
@ObjectType({ description: 'What an order would come to.', simpleResolvers: true })
export class Quote extends OrderAmounts {
  @Field(() => [QuoteLine], { description: 'In the order in which they were given.' })
  lines!: QuoteLine[];
}

export enum ShortageReason {
  TOO_LITTLE_STOCK = 'TOO_LITTLE_STOCK',
  SOLD_OUT = 'SOLD_OUT',
  NEEDS_TRUCK = 'NEEDS_TRUCK',
  NOT_ON_MENU = 'NOT_ON_MENU',
}

registerEnumType(ShortageReason, {
  name: 'ShortageReason',
  description: 'Why an item could not be sold.',
  valuesConfig: {
    TOO_LITTLE_STOCK: { description: 'It is counted, and there is not enough.' },
    SOLD_OUT: { description: 'It is marked sold out.' },
    NEEDS_TRUCK: { description: 'It is made to order, so the basket must name its truck.' },
    NOT_ON_MENU: { description: 'Stock it, or put it on the menu with setMenuEntry.' },
  },
});

@Allow(anyone)
@ObjectType({ description: 'An item of which a basket wanted too many.', simpleResolvers: true })
export class Shortage {
  @RelationField(() => items, { description: 'The item.' })
  itemId!: string;

  @Field(() => Int, { description: "What the basket's lines of it add up to." })
  requested!: number;

  @Field(() => Int, {
    description:
      'What the trucks that were asked have. It is 0 for what is marked sold out or is not on the menu.',
  })
  available!: number;

  @Field(() => ShortageReason, { description: 'Why there is not enough.' })
  reason!: ShortageReason;
}

@Allow(anyone)
@ObjectType({
  description:
    'What came of `placeOrder`. Too little stock, or an item that is marked sold out, is an answer and not an error.',
  simpleResolvers: true,
})
export class OrderResult {
  @Field(() => Order, { nullable: true, description: 'Null if nothing was sold.' })
  order!: Order | null;

  @Field(() => [Shortage], { description: 'Why it was not sold.' })
  shortages!: Shortage[];
}

/** What the result of an offline order and of an offline sale have in common. */
@ObjectType({ simpleResolvers: true })
export abstract class OfflineResult {
  @Field(() => String, { description: 'The key that it was sent with.' })
  idempotencyKey!: string;

  @Field(() => Int, { description: 'Units sold beyond what the truck had on record at the time.' })
  shortfall!: number;

  @Field(() => String, {
    nullable: true,
    description: 'Why this one was not recorded. The others are recorded all the same.',
  })
  error!: string | null;

  @Field(() => String, { nullable: true, description: "That error's code, such as NOT_FOUND." })
  errorCode!: string | null;
}

@Allow(anyone)
@ObjectType({
  description: 'What came of one offline order. It is recorded whole or not at all.',
  simpleResolvers: true,
})
export class OfflineOrderResult extends OfflineResult {
  @Field(() => Order, {
    nullable: true,
    description: 'The order, whether this request or an earlier one recorded it.',
  })
  order!: Order | null;
}
