import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { pluralize, formatDateTime } from '../format.js';
import { CreateReview, DeleteReview, Reviews as ReviewsDocument } from '../generated/operations.js';
import { signInPath } from '../session.js';
import { Select, TextArea } from '../ui/fields.js';
import { ActionButton, Form, type FormValues } from '../ui/forms.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';

const RATINGS = [5, 4, 3, 2, 1].map((rating) => ({
  id: String(rating),
  name: pluralize(rating, 'star'),
}));

export function Reviews({ vendorId }: { vendorId: string }): ReactNode {
  const { me, hasAccess } = useViewer();
  const [count, more] = usePaging(10);
  const review = ({ text }: FormValues): Promise<unknown> =>
    mutate(CreateReview, {
      input: { vendorId, rating: Number(text('rating')), content: text('content') },
    });
  return (
    <Section title="Reviews">
      <Loaded query={useQuery(ReviewsDocument, { variables: { count, vendorId } })}>
        {({ reviews }) => (
          <>
            {reviews.totalCount === 0 && <Empty>No reviews yet.</Empty>}
            <ul className="rows">
              {reviews.nodes.toReversed().map(({ id, rating, content, author, createdAt }) => (
                <li key={id}>
                  <span className="stars" role="img" aria-label={`${rating} of 5 stars`}>
                    {'★'.repeat(rating).padEnd(5, '☆')}
                  </span>
                  <p className="written">{content}</p>
                  <div className="muted">
                    {author && `${author.name} · `}
                    {formatDateTime(createdAt)}{' '}
                    {(hasAccess('ADMIN') || (me && author?.id === me.id)) && (
                      <ActionButton
                        className="quiet"
                        confirmation="Delete this review?"
                        action={() => mutate(DeleteReview, { id })}
                      >
                        Delete
                      </ActionButton>
                    )}
                  </div>
                </li>
              ))}
            </ul>
            {more(reviews)}
            {!me && (
              <Link className="button" href={signInPath(`/vendors/${vendorId}`)}>
                Sign in to write a review
              </Link>
            )}
            {me &&
              me.vendor?.id !== vendorId &&
              !reviews.nodes.some(({ author }) => author?.id === me.id) && (
                <Form button="Add review" onSubmit={review}>
                  <Select label="Your rating" name="rating" options={RATINGS} />
                  <TextArea label="Your review" name="content" maxLength={5000} required />
                </Form>
              )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
