import { Field, Int, ObjectType } from 'type-graphql';
import { Check, Column, Entity, Index } from 'typeorm';
import { Allow, anyone } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import {
  connectionOf,
  EditableRecord,
  isAuthor,
  publicRows,
  Relation,
  Table,
} from '../../platform/records/index.js';
import { users } from '../accounts/index.js';
import { vendors } from '../markets/index.js';

@Entity('reviews')
@Index(['vendorId', 'id'])
@Index('reviews_vendor_id_key', ['authorId', 'vendorId'], { unique: true })
@Check('reviews_rating_check', 'rating BETWEEN 1 AND 5')
@Allow(anyone)
@ObjectType({ description: 'What one person thinks of one vendor.', simpleResolvers: true })
export class Review extends EditableRecord {
  @Relation(() => vendors, { onDelete: 'CASCADE', description: 'Who is reviewed.' })
  vendorId!: string;

  @Relation(() => users, { nullable: true, description: 'Who wrote it. Null for an imported one.' })
  authorId!: string | null;

  @Field(() => String, { description: 'Its text.' })
  @Column('text')
  content!: string;

  @Field(() => Int, { description: '1 (poor) to 5.' })
  @Column('integer')
  rating!: number;
}

export const ReviewConnection: Class = connectionOf(Review);

export const reviews: Table<Review> = new Table(Review, {
  noun: 'review',
  visibleTo: publicRows,
  ownedBy: isAuthor,
  duplicateMessage: 'You have already reviewed this vendor: change that review instead',
});
