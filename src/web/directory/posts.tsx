import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatDateTime } from '../format.js';
import {
  CreatePost,
  DeletePost,
  Posts as PostsDocument,
  UpdatePost,
  type NoticeFragment as Post,
  type PostFilter,
} from '../generated/operations.js';
import { Field, TextArea } from '../ui/fields.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { DeleteButton, EditButton, NewButton, type Editor } from '../ui/records.js';
import { Empty, Loaded } from '../ui/states.js';
import { t } from './messages.js';

function PostFields({ row }: { row?: Post }): ReactNode {
  return (
    <>
      <Field label={t('title')} name="title" defaultValue={row?.title} required autoFocus />
      <TextArea label={t('text')} name="body" defaultValue={row?.body} required />
    </>
  );
}

function editorOf(vendorId: PostFilter['vendorId']): Editor<Post> {
  return {
    Fields: PostFields,
    save({ text, changed }, post) {
      const input = { title: text('title'), body: text('body') };
      return post
        ? mutate(UpdatePost, { id: post.id, input: changed(input) })
        : mutate(CreatePost, { input: { ...input, vendorId } });
    },
    remove: ({ id }) => mutate(DeletePost, { id }),
    nameOf: ({ title }) => title,
  };
}

/** A new one is in the name of the filter's vendor, if it has one. */
export function Posts({ filter, canWrite }: { filter: PostFilter; canWrite: boolean }): ReactNode {
  const { me, hasAccess } = useViewer();
  const [count, more] = usePaging(5);
  const editor = editorOf(filter.vendorId);
  const buttonOf = (post: Post): ReactNode => {
    if (post.author.id === me?.id) return <EditButton row={post} editor={editor} />;
    const mayDelete = post.vendor ? hasAccess('MANAGER', post.vendor) : hasAccess('ADMIN');
    return mayDelete && <DeleteButton className="quiet" row={post} editor={editor} />;
  };
  return (
    <Section
      title={t('posts')}
      actions={canWrite && <NewButton label={t('newPost')} editor={editor} />}
    >
      <Loaded query={useQuery(PostsDocument, { variables: { count, filter } })}>
        {({ posts }) => (
          <>
            {posts.totalCount === 0 && <Empty>{t('noPosts')}</Empty>}
            <ul className="rows">
              {posts.nodes.toReversed().map((post) => (
                <li key={post.id}>
                  <h3>{post.title}</h3>
                  <p className="written">{post.body}</p>
                  <div className="muted">
                    {post.author.name} · {formatDateTime(post.createdAt)} {buttonOf(post)}
                  </div>
                </li>
              ))}
            </ul>
            {more(posts)}
          </>
        )}
      </Loaded>
    </Section>
  );
}
