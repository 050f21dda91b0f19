import { Args, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import { Allow } from '../../platform/access/rules.js';
import { requireMessage, type Snapshot } from '../../platform/batching/feed.js';
import type { Context } from '../../platform/context.js';
import { requireExisting } from '../../platform/records/index.js';
import { InventoryEntry } from './event-stock.entity.js';
import { stockFeedOf } from './event-stock.feed.js';
import { InventoryChangedArgs } from './event-stock.inputs.js';
import { eventStockReaders } from './event-stock.rules.js';
import { events } from './event.entity.js';

function watchStock(method: 'subscribe' | 'subscribeToBatches') {
  return async ({
    context,
    args,
  }: SubscribeResolverData<unknown, InventoryChangedArgs, Context>) => {
    await requireExisting(context, events, args.eventId, 'eventId');
    return stockFeedOf(context)[method](args.eventId, args.includeCurrent ?? false);
  };
}

@Resolver()
export class EventStockSubscriptions {
  @Allow(eventStockReaders)
  @Subscription(() => InventoryEntry, {
    description:
      "An item's entry each time that it changes at the event; quantity 0 when it sells out. " +
      'Bursts may be merged, but the last message is always the true level. ' +
      'With many subscribers, `inventoryChanges` is quicker.',
    subscribe: watchStock('subscribe'),
  })
  inventoryChanged(
    @Root() entry: InventoryEntry | undefined,
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- this declares the arguments
    @Args(() => InventoryChangedArgs) _: InventoryChangedArgs,
  ): InventoryEntry {
    return requireMessage(entry);
  }

  @Allow(eventStockReaders)
  @Subscription(() => [InventoryEntry], {
    description:
      'The same changes as `inventoryChanged`, with all that happened together in one message. ' +
      'With `includeCurrent`, the first message is the whole inventory, even if that is empty.',
    subscribe: watchStock('subscribeToBatches'),
  })
  inventoryChanges(
    @Root() entries: Snapshot<InventoryEntry> | undefined,
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- this declares the arguments
    @Args(() => InventoryChangedArgs) _: InventoryChangedArgs,
  ): InventoryEntry[] {
    return [...requireMessage(entries).values()];
  }
}
