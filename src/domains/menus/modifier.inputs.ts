import { Field, ID, InputType, Int } from 'type-graphql';
import { Optional } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@InputType({ description: 'One option of a choice.' })
export class ModifierInput {
  @Optional(ID, 'In an update: the modifier of the group that this one is. Without it, a new one.')
  id?: string | null;

  @Field(() => String, { description: 'What it is called.' })
  name!: string;

  @Optional(Money, 'What it adds to the price. Without it, nothing.')
  price?: Money | null;
}

@InputType({
  description: "It shows on its vendor's trucks alone, also for an item of the shared catalog.",
})
export class CreateModifierGroupInput {
  @Optional(ID, "Its owner. Without one: the caller's own vendor or, for an admin, every truck.")
  vendorId?: string | null;

  @Field(() => String, { description: 'What the choice is called.' })
  name!: string;

  @Field(() => [ID], { description: 'The items that have this choice.' })
  itemIds!: string[];

  @Field(() => Int, {
    nullable: true,
    defaultValue: 0,
    description: 'The fewest that a buyer must pick.',
  })
  min?: number | null;

  @Optional(Int, 'The most that a buyer may pick. Without it, all.')
  max?: number | null;

  @Field(() => [ModifierInput], { description: 'Its options, in the order in which they show.' })
  modifiers!: ModifierInput[];
}

@InputType({ description: 'Changes to a modifier group. An omitted field stays as it is.' })
export class UpdateModifierGroupInput {
  @Optional(String, 'What the choice is called.')
  name?: string | null;

  @Optional([ID], 'All the items that have this choice.')
  itemIds?: string[] | null;

  @Optional(Int, 'The fewest that a buyer must pick.')
  min?: number | null;

  @Optional(Int, 'The most that a buyer may pick. Null: all.')
  max?: number | null;

  @Optional([ModifierInput], 'All its options, in order. One that is not listed is deleted.')
  modifiers?: ModifierInput[] | null;
}
