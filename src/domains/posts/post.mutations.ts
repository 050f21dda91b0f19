import { usersOnly } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { posts } from './post.entity.js';
import { CreatePostInput, UpdatePostInput } from './post.inputs.js';
import { createPost, updatePost } from './post.service.js';

export const postMutations: Class = recordMutations(posts, {
  rule: usersOnly,
  create: {
    input: CreatePostInput,
    run: createPost,
    description: "Posts in your own name, or your vendor's.",
  },
  update: { input: UpdatePostInput, run: updatePost, description: 'Changes a post of your own.' },
  delete: {
    description:
      "Deletes a post of your own, one in the name of a vendor that you manage or, for an admin, anyone's.",
  },
});
