import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { admins, Allow, managers, usersOnly } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { IdArg, InputArg } from '../../platform/records/index.js';
import { assignUser, dismissCashier } from './user.access.js';
import { User } from './user.entity.js';
import { AssignUserInput, UpdateUserInput } from './user.inputs.js';
import { setPassword } from './user.passwords.js';
import { updateUser } from './user.service.js';

@Resolver()
export class UserMutations {
  @Allow(usersOnly)
  @Mutation(() => User, { description: "Changes your own profile or, for an admin, anyone's." })
  updateUser(
    @Ctx() context: Context,
    @IdArg() id: string,
    @InputArg(UpdateUserInput) input: UpdateUserInput,
  ): Promise<User> {
    return updateUser(context, id, input);
  }

  @Allow(admins)
  @Mutation(() => User, {
    description:
      "Sets a user's access, vendor, department or role. A change of access or vendor ends their sessions. " +
      'A manager uses inviteCashier and dismissCashier instead.',
  })
  assignUser(
    @Ctx() context: Context,
    @IdArg() id: string,
    @InputArg(AssignUserInput) input: AssignUserInput,
  ): Promise<User> {
    return assignUser(context, id, input);
  }

  @Allow(managers)
  @Mutation(() => User, { description: 'Lets a cashier of your vendor go: they become a MEMBER.' })
  dismissCashier(@Ctx() context: Context, @IdArg() id: string): Promise<User> {
    return dismissCashier(context, id);
  }

  @Allow(admins)
  @Mutation(() => User, { description: "Sets a user's password, and ends their sessions." })
  resetPassword(
    @Ctx() context: Context,
    @IdArg() id: string,
    @Arg('newPassword', () => String, { description: '8 to 256 characters.' }) newPassword: string,
  ): Promise<User> {
    return setPassword(context, id, newPassword);
  }
}
