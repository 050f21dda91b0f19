import type { Domain } from '../../platform/domain.js';
import { EventStockFields, InventoryEntryQueries } from './event-stock.queries.js';
import { EventStockSubscriptions } from './event-stock.subscriptions.js';
import { Attendance, Event } from './event.entity.js';
import { AttendanceMutations, eventMutations } from './event.mutations.js';
import { EventFields, eventQueries, MarketEventFields } from './event.queries.js';

export { Event, events } from './event.entity.js';
export { hoursOf } from './event.hours.js';
export { assertCallerAttended } from './event.import.js';
export { truckIdsOfEvent } from './event.loaders.js';
export {
  addFoodTruck,
  createEvent,
  removeFoodTruck,
  truckIsAbsent,
  updateEvent,
} from './event.service.js';

export const eventsDomain: Domain = {
  entities: [Event, Attendance],
  sqlFolder: 'src/domains/events/sql',
  resolvers: [
    eventQueries,
    InventoryEntryQueries,
    EventFields,
    EventStockFields,
    MarketEventFields,
    AttendanceMutations,
    eventMutations,
    EventStockSubscriptions,
  ],
};
