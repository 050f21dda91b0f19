import { Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { InputArg } from '../../platform/records/index.js';
import { Settings } from './settings.entity.js';
import { SettingsInput } from './settings.inputs.js';
import { updateSettings } from './settings.service.js';

@Resolver()
export class SettingsMutations {
  @Allow(admins)
  @Mutation(() => Settings, { description: 'Changes the settings. Past orders stay as they are.' })
  updateSettings(
    @Ctx() context: Context,
    @InputArg(SettingsInput) input: SettingsInput,
  ): Promise<Settings> {
    return updateSettings(context, input);
  }
}
