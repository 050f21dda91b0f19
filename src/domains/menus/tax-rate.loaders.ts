import { loadBy } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { findRecord, getRecord, listRecords, notFound } from '../../platform/records/index.js';
import { items } from '../catalog/index.js';
import { events } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { vendors } from '../markets/index.js';
import type { MenuEntry } from './menu-entry.entity.js';
import { taxApplies, taxRates, type TaxRate } from './tax-rate.entity.js';

/** Of the rates that the caller may see. */
export async function taxRatesOfEntry(
  context: Context,
  entry: MenuEntry,
  eventId: string,
): Promise<TaxRate[]> {
  const [event, { category }, { vendorId }, rates = []] = await Promise.all([
    findRecord(context, events, eventId),
    getRecord(context, items, entry.itemId),
    getRecord(context, foodTrucks, entry.foodTruckId),
    loadBy(context, ['tax rates'], 'all', async () => {
      return new Map([['all', await listRecords(context, taxRates)]]);
    }),
  ]);
  if (!event) throw notFound(events, eventId, 'eventId');
  const marketId = event.marketId ?? (await getRecord(context, vendors, vendorId)).marketId;
  return rates.filter((rate) => taxApplies(rate, { vendorId, marketId, category }));
}
