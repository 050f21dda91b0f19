import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { admins, Allow, managers } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Event } from '../events/index.js';
import { ClosingLine, type ReportLine } from './closing-report.entity.js';
import { closingReportOf } from './closing-report.loaders.js';
import { ClosingChecklist } from './closing.entity.js';
import { checklistOf } from './closing.service.js';

@Resolver(() => Event)
export class EventClosingFields {
  @Allow(managers)
  @FieldResolver(() => [ClosingLine], {
    nullable: true,
    description:
      "Private. What became of each truck's stock, in join order. A manager gets their own vendor's trucks alone.",
  })
  closingReport(@Ctx() context: Context, @Root() event: Event): Promise<ReportLine[]> {
    return closingReportOf(context, event);
  }

  @Allow(admins)
  @FieldResolver(() => ClosingChecklist, {
    nullable: true,
    description: 'Private. What to look at before closing its books.',
  })
  closingChecklist(@Ctx() context: Context, @Root() event: Event): Promise<ClosingChecklist> {
    return checklistOf(context, event);
  }
}
