import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import {
  assertAuthor,
  byId,
  byText,
  byTimestamps,
  createRecord,
  filteredList,
  updateRecord,
  type Lister,
} from '../../platform/records/index.js';
import { name, text, validate } from '../../platform/values/validation.js';
import { currentUserId } from '../accounts/index.js';
import { chooseVendor } from '../markets/index.js';
import { posts, type Post } from './post.entity.js';
import type { CreatePostInput, PostFilter, UpdatePostInput } from './post.inputs.js';

const postRules = z.object({ title: name, body: text(20_000) }).partial();

export const listPosts: Lister<Post, PostFilter> = filteredList(posts, {
  ...byTimestamps,
  title: byText('title'),
  body: byText('body'),
  authorId: byId('author_id'),
  vendorId: byId('vendor_id'),
});

export function createPost(outer: Context, input: CreatePostInput): Promise<Post> {
  const values = validate(postRules, input);
  return transaction(outer, async (context) => {
    const vendorId = input.vendorId == null ? null : await chooseVendor(context, input.vendorId);
    return createRecord(context, posts, { ...values, vendorId, authorId: currentUserId(context) });
  });
}

export function updatePost(outer: Context, id: string, input: UpdatePostInput): Promise<Post> {
  return updateRecord(outer, posts, id, async (post, context) => {
    assertAuthor(context, posts, post);
    // Someone who has left a vendor no longer speaks for it.
    if (post.vendorId !== null) await chooseVendor(context, post.vendorId);
    return validate(postRules, input);
  });
}
