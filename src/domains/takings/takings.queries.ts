import { Args, Ctx, Query, Resolver } from 'type-graphql';
import { Allow, staff } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { ScopeArgs } from '../reports/index.js';
import { Takings } from './takings.entity.js';
import { readTakings } from './takings.service.js';

@Resolver()
export class TakingsQueries {
  @Allow(staff)
  @Query(() => Takings, {
    description:
      "The money that came in, by tender and by tax rate: for staff, their own vendor's.",
  })
  takings(@Ctx() context: Context, @Args(() => ScopeArgs) scope: ScopeArgs): Promise<Takings> {
    return readTakings(context, scope);
  }
}
