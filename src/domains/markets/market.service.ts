import sql from 'sql-template-tag';
import { z } from 'zod';
import type { Context } from '../../platform/context.js';
import { assertKnownZone } from '../../platform/database/time-zones.js';
import {
  byIndexedText,
  byText,
  byTimestamps,
  containsIndexedText,
  createRecord,
  filteredList,
  updateRecord,
  type Lister,
  type FieldFilter,
} from '../../platform/records/index.js';
import { name, optionalText, timeZone, validate } from '../../platform/values/validation.js';
import { markets, type Market } from './market.entity.js';
import type { CreateMarketInput, MarketFilter, UpdateMarketInput } from './market.inputs.js';

const addressLine = optionalText(200);
const marketRules = z
  .object({
    name,
    address: addressLine,
    city: addressLine,
    county: addressLine,
    state: addressLine,
    zip: addressLine,
    timeZone,
  })
  .partial();

// A union, because an OR of the two would use neither index.
const bySearch: FieldFilter<string> = (part, field) => {
  if (part === null) return sql`FALSE`;
  const nameMatches = containsIndexedText(sql`name`, part, field);
  return sql`id IN (
    SELECT id FROM markets WHERE ${nameMatches}
    UNION ALL SELECT market_id FROM vendors WHERE NOT archived AND ${nameMatches})`;
};

export const listMarkets: Lister<Market, MarketFilter> = filteredList(markets, {
  ...byTimestamps,
  name: byIndexedText('name'),
  address: byText('address'),
  city: byText('city'),
  county: byText('county'),
  state: byText('state'),
  zip: byText('zip'),
  timeZone: byText('time_zone'),
  search: bySearch,
});

export function checkMarket(input: UpdateMarketInput): Partial<Market> {
  return validate(marketRules, input);
}

export async function createMarket(context: Context, input: CreateMarketInput): Promise<Market> {
  const values = checkMarket({
    ...input,
    timeZone: input.timeZone ?? context.installation.timeZone,
  });
  await assertKnownZone(context.db, values.timeZone);
  return createRecord(context, markets, values);
}

export async function updateMarket(
  context: Context,
  id: string,
  input: UpdateMarketInput,
): Promise<Market> {
  const changes = checkMarket(input);
  await assertKnownZone(context.db, changes.timeZone);
  return updateRecord(context, markets, id, changes);
}
