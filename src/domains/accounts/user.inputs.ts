import { GraphQLEmailAddress } from 'graphql-scalars';
import { Field, ID, InputType } from 'type-graphql';
import { Access } from '../../platform/access/caller.js';
import { Optional, TextFilter } from '../../platform/records/index.js';

const USERNAME = 'Up to 50 letters, digits, dots, dashes and underscores. Unique, ignoring case.';

@InputType({ description: 'A new account.' })
export class SignUpInput {
  @Field(() => GraphQLEmailAddress, { description: 'To sign in with. Unique, ignoring case.' })
  email!: string;

  @Field(() => String, { description: USERNAME })
  username!: string;

  @Field(() => String, { description: 'Given name.' })
  firstName!: string;

  @Field(() => String, { description: 'Family name.' })
  lastName!: string;

  @Field(() => String, { description: '8 to 256 characters.' })
  password!: string;
}

@InputType({ description: 'Changes to a profile. An omitted field stays as it is.' })
export class UpdateUserInput {
  @Optional(GraphQLEmailAddress, 'To sign in with.')
  email?: string | null;

  @Optional(String, USERNAME)
  username?: string | null;

  @Optional(String, 'Given name.')
  firstName?: string | null;

  @Optional(String, 'Family name.')
  lastName?: string | null;
}

@InputType({ description: "A user's place. An omitted field stays as it is, and null clears it." })
export class AssignUserInput {
  @Optional(Access, 'ADMIN and MEMBER also clear the vendor.')
  access?: Access | null;

  @Optional(ID, 'The vendor of a MANAGER or a CASHIER.')
  vendorId?: string | null;

  @Optional(ID, 'Their department.')
  departmentId?: string | null;

  @Optional(ID, 'Their job title.')
  roleId?: string | null;
}

@InputType({ description: 'Which users to list.' })
export class UserFilter {
  @Optional(TextFilter, 'By username.')
  username?: TextFilter | null;

  @Optional(TextFilter, 'By email address.')
  email?: TextFilter | null;

  @Optional(String, 'Their name, username or email address contains this.')
  search?: string | null;

  @Optional(Access, 'By access.')
  access?: Access | null;

  @Optional(ID, 'By vendor.')
  vendorId?: string | null;
}
