import { Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import { Allow, anyone, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import { findRecord, InputArg, recordQueries, type Found } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { Event } from '../events/index.js';
import { Sale } from '../sales/index.js';
import { OrderFlag } from './flag.entity.js';
import { flagsOfEvent, flagsOfOrder } from './flag.service.js';
import { OrderLine } from './order-line.entity.js';
import { Order, OrderConnection, orders } from './order.entity.js';
import { OrderFilter, OrderInput } from './order.inputs.js';
import {
  linesOfOrder,
  linesOfRefund,
  paymentsOfOrder,
  paymentsOfRefund,
  refundedQuantityOf,
  refundsOfOrder,
  salesOfOrder,
} from './order.loaders.js';
import { Quote } from './order.results.js';
import { listOrders, quoteOrder } from './order.service.js';
import { Payment } from './payment.entity.js';
import { receiptUrlOf } from './receipt.service.js';
import { Refund, RefundLine } from './refund.entity.js';

export const orderQueries: Class = recordQueries(orders, {
  rule: staff,
  connection: OrderConnection,
  filter: OrderFilter,
  list: listOrders,
});

@Resolver()
export class QuoteQueries {
  @Allow(staff)
  @Query(() => Quote, { description: 'Prices an order. It writes nothing, and ignores stock.' })
  quote(@Ctx() context: Context, @InputArg(OrderInput) input: OrderInput): Promise<Quote> {
    return quoteOrder(context, input);
  }
}

@Resolver(() => Order)
export class OrderFields {
  @Allow(anyone)
  @FieldResolver(() => [OrderLine], { description: 'In the order in which they were given.' })
  lines(@Ctx() context: Context, @Root() order: Order): Promise<OrderLine[]> {
    return linesOfOrder(context, order.id);
  }

  @Allow(anyone)
  @FieldResolver(() => [Payment], { description: 'They add up to the total.' })
  payments(@Ctx() context: Context, @Root() order: Order): Promise<Payment[]> {
    return paymentsOfOrder(context, order.id);
  }

  @Allow(anyone)
  @FieldResolver(() => [Refund], { description: 'Oldest first.' })
  refunds(@Ctx() context: Context, @Root() order: Order): Promise<Refund[]> {
    return refundsOfOrder(context, order.id);
  }

  @Allow(anyone)
  @FieldResolver(() => Money, { description: 'What its refunds add up to.' })
  async refunded(@Ctx() context: Context, @Root() order: Order): Promise<Money> {
    return Money.sum((await refundsOfOrder(context, order.id)).map(({ amount }) => amount));
  }

  @Allow(anyone)
  @FieldResolver(() => [Sale], {
    description:
      'Its entries in the revenue ledger, with refunds and corrections. Their amounts are after discounts, without tax or tip.',
  })
  sales(@Ctx() context: Context, @Root() order: Order): Promise<Sale[]> {
    return salesOfOrder(context, order.id);
  }

  @Allow(anyone)
  @FieldResolver(() => String, {
    description: 'A page that anyone with this unguessable address can read and print.',
  })
  receiptUrl(@Ctx() context: Context, @Root() order: Order): string {
    return receiptUrlOf(context, order);
  }

  @Allow(anyone)
  @FieldResolver(() => OrderFlag, {
    nullable: true,
    description: 'For an offline order that looks wrong.',
  })
  async flag(@Ctx() context: Context, @Root() order: Order): Promise<OrderFlag | null> {
    return (await flagsOfOrder(context, order.id))[0] ?? null;
  }
}

@Resolver(() => Event)
export class EventOrderFields {
  @Allow(staff)
  @FieldResolver(() => [OrderFlag], {
    nullable: true,
    description:
      "Private. Its flagged orders, reviewed or not. Staff get their own vendor's alone.",
  })
  orderFlags(@Ctx() context: Context, @Root() event: Event): Promise<OrderFlag[]> {
    return flagsOfEvent(context, event.id);
  }
}

@Resolver(() => OrderLine)
export class OrderLineFields {
  @Allow(anyone)
  @FieldResolver(() => Int, { description: 'How many of its units were refunded.' })
  refundedQuantity(@Ctx() context: Context, @Root() line: OrderLine): Promise<number> {
    return refundedQuantityOf(context, line);
  }
}

@Resolver(() => Refund)
export class RefundFields {
  @Allow(anyone)
  @FieldResolver(() => [RefundLine], { description: 'The units that went back.' })
  lines(@Ctx() context: Context, @Root() refund: Refund): Promise<RefundLine[]> {
    return linesOfRefund(context, refund.id);
  }

  @Allow(anyone)
  @FieldResolver(() => [Payment], { description: 'What to give back, in which tender.' })
  payments(@Ctx() context: Context, @Root() refund: Refund): Promise<Payment[]> {
    return paymentsOfRefund(context, refund);
  }
}

@Resolver(() => Sale)
export class SaleOrderFields {
  @Allow(anyone)
  @FieldResolver(() => Order, {
    nullable: true,
    description: 'Null for a bill, an import, and a sale of release 0.1.0.',
  })
  order(@Ctx() context: Context, @Root() sale: Sale): Found<Order> {
    return findRecord(context, orders, sale.orderId);
  }
}
