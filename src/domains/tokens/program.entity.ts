import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { MoneyColumn, Reference } from '../../platform/database/columns.js';
import {
  ArchivableRecord,
  publicRows,
  RelationField,
  Table,
} from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';

@Entity('token_programs')
@Index('token_programs_name_key', { synchronize: false })
@Allow(anyone)
@ObjectType({
  description:
    "The market's own money, such as SNAP tokens. Tokens pay only for its categories, and give no change.",
  simpleResolvers: true,
})
export class TokenProgram extends ArchivableRecord {
  @Field(() => String, { description: 'What tills and reports call it.' })
  @Column('text')
  name!: string;

  @Field(() => [String], {
    nullable: true,
    description:
      'It pays for items of these categories alone, ignoring letter case. Null: for all.',
  })
  @Column('text', { array: true, nullable: true })
  categories!: string[] | null;

  @Field(() => Boolean, { description: 'What it pays for bears no tax.' })
  @Column('boolean')
  taxExempt!: boolean;

  @Reference(() => TokenProgram, { nullable: true })
  matchProgramId!: string | null;

  @MoneyColumn({ nullable: true })
  matchCap!: Money | null;

  @MoneyColumn({ nullable: true })
  matchStep!: Money | null;
}

export const tokenPrograms: Table<TokenProgram> = new Table(TokenProgram, {
  noun: 'token program',
  visibleTo: publicRows,
  duplicateMessage: 'Another token program has this name',
});

@Allow(anyone)
@ObjectType({
  description: "With each issue, a buyer gets as much again in another program's tokens.",
  simpleResolvers: true,
})
export class TokenMatch {
  @RelationField(() => tokenPrograms, { description: 'The tokens that the match is given in.' })
  programId!: string;

  @Field(() => Money, { description: 'The most for one issue.' })
  cap!: Money;

  @Field(() => Money, {
    nullable: true,
    description: 'The match is rounded down to a whole number of these.',
  })
  step!: Money | null;
}

export function matchOf(program: TokenProgram): TokenMatch | null {
  const { matchProgramId: programId, matchCap: cap, matchStep: step } = program;
  return programId === null || cap === null ? null : { programId, cap, step };
}
