import { GraphQLTimeZone } from 'graphql-scalars';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import { OptionalText } from '../../platform/database/columns.js';
import type { Class } from '../../platform/domain.js';
import { ArchivableRecord, connectionOf, publicRows, Table } from '../../platform/records/index.js';

@Entity('markets')
@Index('markets_search_idx', { synchronize: false })
@Allow(anyone)
@ObjectType({ description: 'A place where events are held.', simpleResolvers: true })
export class Market extends ArchivableRecord {
  @Field(() => String, { description: 'What it is called. Two markets may share a name.' })
  @Column('text')
  name!: string;

  @OptionalText('Its street address.')
  address!: string | null;

  @OptionalText('Its city or town.')
  city!: string | null;

  @OptionalText('Its county.')
  county!: string | null;

  @OptionalText('Its state or province.')
  state!: string | null;

  @OptionalText('Its postal code, as written.')
  zip!: string | null;

  @Field(() => GraphQLTimeZone, { description: 'The zone that its new events get.' })
  @Column('text')
  timeZone!: string;
}

export const MarketConnection: Class = connectionOf(Market);

export const markets: Table<Market> = new Table(Market, { noun: 'market', visibleTo: publicRows });
