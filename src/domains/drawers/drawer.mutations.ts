import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { Allow, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { IdArg, InputArg } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { Drawer } from './drawer.entity.js';
import { MoveCashInput, OpenDrawerInput } from './drawer.inputs.js';
import { closeDrawer, moveCash, openDrawer } from './drawer.service.js';

@Resolver()
export class DrawerMutations {
  @Allow(staff)
  @Mutation(() => Drawer, { description: "Starts to keep count of a truck's cash." })
  openDrawer(
    @Ctx() context: Context,
    @InputArg(OpenDrawerInput) input: OpenDrawerInput,
  ): Promise<Drawer> {
    return openDrawer(context, input);
  }

  @Allow(staff)
  @Mutation(() => Drawer, { description: 'Records cash that was put in or taken out.' })
  moveCash(
    @Ctx() context: Context,
    @InputArg(MoveCashInput) input: MoveCashInput,
  ): Promise<Drawer> {
    return moveCash(context, input);
  }

  @Allow(staff)
  @Mutation(() => Drawer, { description: 'Records the count, and closes the drawer for good.' })
  closeDrawer(
    @Ctx() context: Context,
    @IdArg() id: string,
    @Arg('counted', () => Money, { description: 'All the cash in it, with the float.' })
    counted: Money,
  ): Promise<Drawer> {
    return closeDrawer(context, id, counted);
  }
}
