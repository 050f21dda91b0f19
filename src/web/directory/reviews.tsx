import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatDateTime } from '../format.js';
import {
  CreateReview,
  DeleteReview,
  Reviews as ReviewsDocument,
  UpdateReview,
  type ReviewFragment as Review,
} from '../generated/operations.js';
import { signInPath } from '../session.js';
import { Select, TextArea } from '../ui/fields.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { DeleteButton, EditButton, NewButton, type Editor } from '../ui/records.js';
import { Empty, Loaded } from '../ui/states.js';
import { t } from './messages.js';

function ReviewFields({ row }: { row?: Review }): ReactNode {
  const ratings = [5, 4, 3, 2, 1].map((rating) => ({
    id: String(rating),
    name: t('stars', { rating }),
  }));
  return (
    <>
      <Select label={t('rating')} name="rating" options={ratings} defaultValue={row?.rating} />
      <TextArea
        label={t('review')}
        name="content"
        defaultValue={row?.content}
        maxLength={5000}
        required
      />
    </>
  );
}

function editorOf(vendorId: string): Editor<Review> {
  return {
    Fields: ReviewFields,
    save({ text, changed }, review) {
      const input = { rating: Number(text('rating')), content: text('content') };
      return review
        ? mutate(UpdateReview, { id: review.id, input: changed(input) })
        : mutate(CreateReview, { input: { ...input, vendorId } });
    },
    remove: ({ id }) => mutate(DeleteReview, { id }),
    nameOf: () => t('thisReview'),
  };
}

export function Reviews({ vendorId }: { vendorId: string }): ReactNode {
  const { me, hasAccess } = useViewer();
  const [count, more] = usePaging(10);
  const query = useQuery(ReviewsDocument, { variables: { count, vendorId } });
  const editor = editorOf(vendorId);
  const isMine = ({ author }: Review): boolean => me !== null && author?.id === me.id;
  const mayWrite =
    me && me.vendor?.id !== vendorId && query.data?.reviews.nodes.some(isMine) === false;
  const buttonOf = (review: Review): ReactNode => {
    if (isMine(review)) return <EditButton row={review} editor={editor} />;
    return hasAccess('ADMIN') && <DeleteButton className="quiet" row={review} editor={editor} />;
  };
  return (
    <Section
      title={t('reviews')}
      actions={mayWrite && <NewButton label={t('newReview')} editor={editor} />}
    >
      <Loaded query={query}>
        {({ reviews }) => (
          <>
            {reviews.totalCount === 0 && <Empty>{t('noReviews')}</Empty>}
            <ul className="rows">
              {reviews.nodes.toReversed().map((review) => (
                <li key={review.id}>
                  <span
                    className="stars"
                    role="img"
                    aria-label={t('stars', { rating: review.rating })}
                  >
                    {'★'.repeat(review.rating).padEnd(5, '☆')}
                  </span>
                  <p className="written">{review.content}</p>
                  <div className="muted">
                    {review.author && `${review.author.name} · `}
                    {formatDateTime(review.createdAt)} {buttonOf(review)}
                  </div>
                </li>
              ))}
            </ul>
            {more(reviews)}
          </>
        )}
      </Loaded>
      {!me && (
        <Link className="button" href={signInPath(`/vendors/${vendorId}`)}>
          {t('signInToReview')}
        </Link>
      )}
    </Section>
  );
}
