import { Ctx, Query, Resolver } from 'type-graphql';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { Settings } from './settings.entity.js';
import { readSettings } from './settings.service.js';

@Resolver()
export class SettingsQueries {
  @Allow(anyone)
  @Query(() => Settings, { description: "The installation's own choices." })
  settings(@Ctx() context: Context): Promise<Settings> {
    return readSettings(context);
  }
}
