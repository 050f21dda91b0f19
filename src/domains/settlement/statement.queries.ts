import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { Allow, anyone, staff } from '../../platform/access/rules.js';
import { publicUrlOf, type Context } from '../../platform/context.js';
import { Event } from '../events/index.js';
import { AccountEntry } from './account.entity.js';
import { adjustmentsOf } from './account.loaders.js';
import { VendorStatement } from './statement.entity.js';
import { latestStatementsOfEvent, statementsOfEvent } from './statement.loaders.js';

@Resolver(() => Event)
export class EventStatementFields {
  @Allow(staff)
  @FieldResolver(() => [VendorStatement], {
    nullable: true,
    description:
      "Private. One statement for each vendor at the event, with or without sales. Staff get their own vendor's alone.",
  })
  settlement(@Ctx() context: Context, @Root() event: Event): Promise<VendorStatement[]> {
    return statementsOfEvent(context, event.id);
  }

  @Allow(staff)
  @FieldResolver(() => [VendorStatement], {
    nullable: true,
    description:
      'Private. As settlement, with all that has arrived since the closing. Each balance is the fixed one plus its adjustments.',
  })
  latestSettlement(@Ctx() context: Context, @Root() event: Event): Promise<VendorStatement[]> {
    return latestStatementsOfEvent(context, event.id);
  }
}

@Resolver(() => VendorStatement)
export class StatementFields {
  @Allow(anyone)
  @FieldResolver(() => [AccountEntry], {
    description:
      'What was posted for this event since its closing, oldest first. A cashier gets none.',
  })
  adjustments(
    @Ctx() context: Context,
    @Root() statement: VendorStatement,
  ): Promise<AccountEntry[]> {
    return adjustmentsOf(context, statement);
  }

  @Allow(anyone)
  @FieldResolver(() => String, {
    description: 'A printable PDF. Fetch it with the same Authorization header.',
  })
  pdfUrl(@Ctx() context: Context, @Root() { event, vendor }: VendorStatement): string {
    return publicUrlOf(context, `/statements/${event.id}/${vendor.id}.pdf`);
  }
}
