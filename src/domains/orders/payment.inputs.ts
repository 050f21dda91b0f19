import { ArgsType, Field, ID } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Tender } from '../sales/index.js';

@ArgsType()
export class CorrectPaymentArgs {
  @Field(() => ID, { description: "One of an order's payments." })
  id!: string;

  @Field(() => Tender, { description: 'How it was really paid.' })
  tender!: Tender;

  @Optional(ID, 'The program that the tokens are of, if any.')
  tokenProgramId?: string | null;
}
