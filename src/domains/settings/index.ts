import type { Domain } from '../../platform/domain.js';
import { PastCashRounding, Settings } from './settings.entity.js';
import { SettingsMutations } from './settings.mutations.js';
import { SettingsQueries } from './settings.queries.js';

export {
  areStockLevelsPublic,
  readCashRoundingHistory,
  readSettings,
  updateSettings,
} from './settings.service.js';

export const settingsDomain: Domain = {
  entities: [Settings, PastCashRounding],
  resolvers: [SettingsQueries, SettingsMutations],
};
