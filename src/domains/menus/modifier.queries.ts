import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, anyone, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Item } from '../catalog/index.js';
import { Modifier, ModifierGroup } from './modifier.entity.js';
import { itemsOfGroup, modifiersOfGroup } from './modifier.loaders.js';
import { listModifierGroups } from './modifier.service.js';

@Resolver(() => ModifierGroup)
export class ModifierGroupQueries {
  @Allow(staff)
  @Query(() => [ModifierGroup], {
    description:
      "The modifier groups, oldest first. Staff get those that show on their vendor's trucks.",
  })
  modifierGroups(@Ctx() context: Context): Promise<ModifierGroup[]> {
    return listModifierGroups(context);
  }

  @Allow(anyone)
  @FieldResolver(() => [Modifier], { description: 'Its options, in the order in which they show.' })
  modifiers(@Ctx() context: Context, @Root() group: ModifierGroup): Promise<Modifier[]> {
    return modifiersOfGroup(context, group.id);
  }

  @Allow(anyone)
  @FieldResolver(() => [Item], { description: 'The items that have this choice.' })
  items(@Ctx() context: Context, @Root() group: ModifierGroup): Promise<Item[]> {
    return itemsOfGroup(context, group.id);
  }
}
