import type { Domain } from '../../platform/domain.js';
import { EventStockFields, InventoryEntryQueries } from './event-stock.queries.js';
import { EventStockSubscriptions } from './event-stock.subscriptions.js';
import { Attendance, Event, LateEntry } from './event.entity.js';
import { AttendanceMutations, eventMutations } from './event.mutations.js';
import { EventFields, eventQueries, MarketEventFields } from './event.queries.js';

export { eventStockReaders } from './event-stock.rules.js';
export * from './event.books.js';
export { Event, events } from './event.entity.js';
export { hoursOf, type Schedule } from './event.hours.js';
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
  entities: [Event, Attendance, LateEntry],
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
