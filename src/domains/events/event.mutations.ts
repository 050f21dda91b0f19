import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { Event, events } from './event.entity.js';
import { AttendanceArgs, CreateEventInput, RemovalArgs, UpdateEventInput } from './event.inputs.js';
import { addFoodTruck, createEvent, removeFoodTruck, updateEvent } from './event.service.js';

export const eventMutations: Class = recordMutations(events, {
  rule: admins,
  create: {
    input: CreateEventInput,
    run: createEvent,
    description: 'Adds an event, with no trucks.',
  },
  update: { input: UpdateEventInput, run: updateEvent, description: 'Changes an event.' },
  delete: {
    description:
      'Deletes an event, or archives it if anything was sold there. Its trucks keep their stock.',
  },
});

@Resolver()
export class AttendanceMutations {
  @Allow(admins)
  @Mutation(() => Event, {
    description: 'Adds a truck after the others. Adding one that is already there changes nothing.',
  })
  addFoodTruck(
    @Ctx() context: Context,
    @Args(() => AttendanceArgs) args: AttendanceArgs,
  ): Promise<Event> {
    return addFoodTruck(context, args);
  }

  @Allow(admins)
  @Mutation(() => Event, {
    description:
      'Takes a truck, with its stock, away. Removing one that is not there changes nothing.',
  })
  removeFoodTruck(
    @Ctx() context: Context,
    @Args(() => RemovalArgs) args: RemovalArgs,
  ): Promise<Event> {
    return removeFoodTruck(context, args);
  }
}
