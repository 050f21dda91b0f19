import { Args, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import { Allow, managers, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { InputArg } from '../../platform/records/index.js';
import { MenuEntry } from './menu-entry.entity.js';
import { MenuEntryArgs, MenuEntryInput } from './menu-entry.inputs.js';
import { deleteMenuEntry, setMenuEntry } from './menu-entry.service.js';

@Resolver()
export class MenuEntryMutations {
  @Allow(staff)
  @Mutation(() => MenuEntry, {
    description: "Puts an item on a truck's menu, or changes it there.",
  })
  setMenuEntry(
    @Ctx() context: Context,
    @InputArg(MenuEntryInput) input: MenuEntryInput,
  ): Promise<MenuEntry> {
    return setMenuEntry(context, input);
  }

  @Allow(managers)
  @Mutation(() => ID, {
    description:
      "Takes an item off a truck's menu, and returns the item's id. The truck must have none in stock.",
  })
  deleteMenuEntry(
    @Ctx() context: Context,
    @Args(() => MenuEntryArgs) args: MenuEntryArgs,
  ): Promise<string> {
    return deleteMenuEntry(context, args);
  }
}
