import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { Allow, anyone, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import { recordQueries, type Found } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { User, userOfActor } from '../accounts/index.js';
import { CashMove, Drawer, DrawerConnection, drawers } from './drawer.entity.js';
import { DrawerFilter } from './drawer.inputs.js';
import { expectedIn, movesOfDrawer } from './drawer.loaders.js';
import { listDrawers } from './drawer.service.js';

export const drawerQueries: Class = recordQueries(drawers, {
  rule: staff,
  connection: DrawerConnection,
  filter: DrawerFilter,
  list: listDrawers,
});

@Resolver(() => Drawer)
export class DrawerFields {
  @Allow(anyone)
  @FieldResolver(() => Money, {
    description:
      "The float, plus the cash kept from this truck's orders while it was open, less cash refunds, plus moves.",
  })
  expected(@Ctx() context: Context, @Root() drawer: Drawer): Promise<Money> {
    return expectedIn(context, drawer);
  }

  @Allow(anyone)
  @FieldResolver(() => Money, {
    nullable: true,
    description: 'Counted less expected: below zero if cash is missing. Null while it is open.',
  })
  async difference(@Ctx() context: Context, @Root() drawer: Drawer): Promise<Money | null> {
    return drawer.counted?.minus(await expectedIn(context, drawer)) ?? null;
  }

  @Allow(anyone)
  @FieldResolver(() => [CashMove], { description: 'Oldest first.' })
  moves(@Ctx() context: Context, @Root() drawer: Drawer): Promise<CashMove[]> {
    return movesOfDrawer(context, drawer.id);
  }

  @Allow(anyone)
  @FieldResolver(() => User, { nullable: true, description: 'Who opened it, if a person did.' })
  opener(@Ctx() context: Context, @Root() drawer: Drawer): Found<User> {
    return userOfActor(context, drawer.openedBy);
  }

  @Allow(anyone)
  @FieldResolver(() => User, { nullable: true, description: 'Who counted it, if a person did.' })
  closer(@Ctx() context: Context, @Root() drawer: Drawer): Found<User> {
    return userOfActor(context, drawer.closedBy ?? '');
  }
}
