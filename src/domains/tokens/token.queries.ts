import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { admins, Allow, anyone, managers } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { FilterArg, PageArgs, type Page } from '../../platform/records/index.js';
import { TokenEntry, TokenEntryConnection, TokenReportLine } from './token.entity.js';
import { TokenEntryFilter, TokenReportArgs } from './token.inputs.js';
import { isVoided, readTokenReport } from './token.loaders.js';
import { listTokenEntries } from './token.service.js';

@Resolver(() => TokenEntry)
export class TokenQueries {
  @Allow(managers)
  @Query(() => TokenEntryConnection, {
    description: 'The token entries that you may see, a page at a time.',
  })
  tokenEntries(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @FilterArg(TokenEntryFilter) filter?: TokenEntryFilter | null,
  ): Promise<Page<TokenEntry>> {
    return listTokenEntries(context, page, filter);
  }

  @Allow(admins)
  @Query(() => [TokenReportLine], {
    description: 'What was issued, redeemed and outstanding, for each program.',
  })
  tokenReport(
    @Ctx() context: Context,
    @Args(() => TokenReportArgs) args: TokenReportArgs,
  ): Promise<TokenReportLine[]> {
    return readTokenReport(context, args);
  }

  @Allow(anyone)
  @FieldResolver(() => Boolean, { description: 'A later entry has taken it back.' })
  voided(@Ctx() context: Context, @Root() entry: TokenEntry): Promise<boolean> {
    return isVoided(context, entry);
  }
}
