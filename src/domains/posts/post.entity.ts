import sql from 'sql-template-tag';
import { Field, ObjectType } from 'type-graphql';
import { Column, Entity, Index } from 'typeorm';
import { managedVendorId } from '../../platform/access/caller.js';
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
import { staffDirectory, User, users } from '../accounts/index.js';
import { vendors } from '../markets/index.js';

@Entity('posts')
@Index(['authorId', 'id'])
@Index(['vendorId', 'id'])
@Allow(anyone)
@ObjectType({
  description: 'A public notice, such as "at the north gate until two".',
  simpleResolvers: true,
})
export class Post extends EditableRecord {
  @Field(() => String, { description: 'Its heading.' })
  @Column('text')
  title!: string;

  @Field(() => String, { description: 'Its text.' })
  @Column('text')
  body!: string;

  @Relation(() => users, { description: 'Who wrote it.' })
  authorId!: string;

  @Relation(() => vendors, {
    nullable: true,
    onDelete: 'CASCADE',
    description: 'In whose name it speaks, if not their own.',
  })
  vendorId!: string | null;
}

export const PostConnection: Class = connectionOf(Post);

export const posts: Table<Post> = new Table(Post, {
  noun: 'post',
  visibleTo: publicRows,
  ownedBy: (caller, post) =>
    isAuthor(caller, post) || (post.vendorId !== null && post.vendorId === managedVendorId(caller)),
});

/** Posting puts a person's name in public. Anyone else can be looked up only in one's own directory. */
export const knownUsers: Table<User> = new Table(User, {
  noun: 'user',
  visibleTo: (context) =>
    sql`${staffDirectory.visibleTo(context)} OR EXISTS (SELECT FROM posts WHERE author_id = users.id AND ${posts.visibleTo(context)})`,
});
