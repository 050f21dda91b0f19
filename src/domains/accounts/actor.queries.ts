import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import type { Class } from '../../platform/domain.js';
import type { Found } from '../../platform/records/index.js';
import { ApiKey } from './api-key.entity.js';
import { keyOfActor } from './api-key.service.js';
import { User } from './user.entity.js';
import { userOfActor } from './user.service.js';

interface HasActor {
  actor: string;
}

/** The fields `user` and `apiKey`, which say who made a record. `did` completes "The person who …". */
export function actorFields(type: Class<HasActor>, did: string): Class {
  @Resolver(() => type)
  class ActorFields {
    @Allow(anyone)
    @FieldResolver(() => User, {
      nullable: true,
      description: `The person who ${did}. With no apiKey either, it was the admin token or a command.`,
    })
    user(@Ctx() context: Context, @Root() { actor }: HasActor): Found<User> {
      return userOfActor(context, actor);
    }

    @Allow(anyone)
    @FieldResolver(() => ApiKey, { nullable: true, description: `The till or script that ${did}.` })
    apiKey(@Ctx() context: Context, @Root() { actor }: HasActor): Found<ApiKey> {
      return keyOfActor(context, actor);
    }
  }
  return ActorFields;
}
