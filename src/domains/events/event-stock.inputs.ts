import { ArgsType, Field, ID, Int } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';

export const DEFAULT_OVERSTOCK_THRESHOLD = 50;

@ArgsType()
export class ItemChoiceArgs {
  @Optional(ID, "The item's id.")
  itemId?: string | null;

  @Optional(String, 'Or its name, matched whole and ignoring letter case.')
  itemName?: string | null;
}

@ArgsType()
export class OverstockArgs {
  @Field(() => Int, {
    nullable: true,
    defaultValue: DEFAULT_OVERSTOCK_THRESHOLD,
    description: 'The most units that are not yet too many.',
  })
  threshold?: number | null;
}

@ArgsType()
export class InventoryChangedArgs {
  @Field(() => ID, { description: 'The event.' })
  eventId!: string;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description:
      'Start with every entry in stock, so that nothing can change unseen between a query and this.',
  })
  includeCurrent?: boolean | null;
}
