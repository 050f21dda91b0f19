import { Field, InputType } from 'type-graphql';
import { Optional, RecordFilter, TextFilter } from '../../platform/records/index.js';

@InputType({ description: 'A new customer.' })
export class CreateCustomerInput {
  @Field(() => String, { description: 'Their given name.' })
  firstName!: string;

  @Field(() => String, { description: 'Their family name.' })
  lastName!: string;
}

@InputType({ description: 'Changes to a customer. An omitted field stays as it is.' })
export class UpdateCustomerInput {
  @Optional(String, 'Their given name.')
  firstName?: string | null;

  @Optional(String, 'Their family name.')
  lastName?: string | null;
}

@InputType({ description: 'Which customers to list.' })
export class CustomerFilter extends RecordFilter {
  @Optional(TextFilter, 'By given name.')
  firstName?: TextFilter | null;

  @Optional(TextFilter, 'By family name.')
  lastName?: TextFilter | null;

  @Optional(String, 'Their whole name contains this.')
  search?: string | null;
}
