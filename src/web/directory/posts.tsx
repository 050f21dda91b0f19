import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { formatDateTime } from '../format.js';
import { CreatePost, Posts as PostsDocument, type PostFilter } from '../generated/operations.js';
import { Field, TextArea } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';

/** With `asVendor`, the viewer can add one in that vendor's name. */
export function Posts({ filter, asVendor }: { filter: PostFilter; asVendor?: string }): ReactNode {
  const [count, more] = usePaging(5);
  const post = ({ text }: FormValues): Promise<unknown> =>
    mutate(CreatePost, { input: { title: text('title'), body: text('body'), vendorId: asVendor } });
  return (
    <Section title="Posts">
      <Loaded query={useQuery(PostsDocument, { variables: { count, filter } })}>
        {({ posts }) => (
          <>
            {posts.totalCount === 0 && <Empty>No posts yet.</Empty>}
            <ul className="rows">
              {posts.nodes.toReversed().map(({ id, title, body, author, createdAt }) => (
                <li key={id}>
                  <h3>{title}</h3>
                  <p className="written">{body}</p>
                  <p className="muted">
                    {author.name} · {formatDateTime(createdAt)}
                  </p>
                </li>
              ))}
            </ul>
            {more(posts)}
          </>
        )}
      </Loaded>
      {asVendor !== undefined && (
        <details>
          <summary>Write a post</summary>
          <Form button="Post" onSubmit={post}>
            <Field label="Title" name="title" required />
            <TextArea label="Text" name="body" required />
          </Form>
        </details>
      )}
    </Section>
  );
}
