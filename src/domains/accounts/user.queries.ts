import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { accessDenied } from '../../platform/access/enforce.js';
import { Allow, anyone, signedIn } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import {
  FilterArg,
  findRecord,
  PageArgs,
  type Found,
  type Page,
} from '../../platform/records/index.js';
import { User, UserConnection, users } from './user.entity.js';
import { UserFilter } from './user.inputs.js';
import { listUsers, nameOf } from './user.service.js';

@Resolver(() => User)
export class UserQueries {
  @Allow(anyone)
  @Query(() => User, {
    nullable: true,
    description:
      'Who is calling: null with no token or with an API key, and UNAUTHENTICATED with a token that has ended.',
  })
  me(@Ctx() context: Context): Found<User> {
    const { caller, sender } = context;
    if (sender.token !== undefined && caller.access === null)
      throw accessDenied(context, 'me', signedIn);
    return findRecord(context, users, caller.userId);
  }

  @Allow(signedIn)
  @Query(() => UserConnection, {
    description:
      'The directory: everyone for an admin, their own staff for a manager, and else oneself.',
  })
  users(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @FilterArg(UserFilter) filter?: UserFilter | null,
  ): Promise<Page<User>> {
    return listUsers(context, page, filter);
  }

  @Allow(anyone)
  @FieldResolver(() => String, { description: 'Their first and last name, as others see it.' })
  name(@Root() user: User): string {
    return nameOf(user);
  }
}
