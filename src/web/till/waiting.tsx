import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { formatDateTime } from '../format.js';
import { ErrorMessage } from '../ui/states.js';
import { t } from './messages.js';
import { isDue, outbox, useOutbox, type WaitingSale } from './outbox.js';
import { useStorageAtRisk } from './storage.js';
import { useSyncObstacle } from './sync.js';

/** Says how many sales have not reached the server, and what a person can do about it. */
export function Waiting({ isCutOff }: { isCutOff: boolean }): ReactNode {
  const { me } = useViewer();
  const all = useOutbox();
  const obstacle = useSyncObstacle();
  const own = all.filter(({ userId }) => userId === me?.id);
  const waiting = own.filter(isDue).length;
  return (
    <>
      <div role="status" className="waiting">
        {(waiting > 0 || isCutOff) && (
          <p>
            {t('waiting', { count: waiting })} <StorageWarning />
          </p>
        )}
        {all.length > own.length && <p>{t('heldForOthers', { count: all.length - own.length })}</p>}
      </div>
      {waiting > 0 && obstacle && !obstacle.mayHaveSucceeded && <ErrorMessage error={obstacle} />}
      {own
        .filter(({ refusal }) => refusal)
        .map((sale) => (
          <Refused key={sale.key} sale={sale} />
        ))}
    </>
  );
}

export function StorageWarning(): ReactNode {
  const isAtRisk = useStorageAtRisk();
  return (
    useOutbox().some(isDue) && isAtRisk && <small className="at-risk">{t('mayBeCleared')}</small>
  );
}

function Refused({ sale }: { sale: WaitingSale }): ReactNode {
  const { money } = useViewer();
  const lines = sale.lines.map(({ quantity, name, unitPrice }) =>
    t('lineAtPrice', { quantity, name, price: money(unitPrice) }),
  );
  return (
    <div className="problem" role="alert">
      <span>
        {t('refused', {
          lines: lines.join(', '),
          time: formatDateTime(sale.purchaseTime),
          refusal: sale.refusal ?? '',
        })}
      </span>
      <button
        type="button"
        onClick={() => {
          outbox.put({ ...sale, refusal: undefined });
        }}
      >
        {t('sendAgain')}
      </button>
      <button
        type="button"
        onClick={() => {
          if (confirm(t('confirmForget'))) outbox.remove(sale);
        }}
      >
        {t('forget')}
      </button>
    </div>
  );
}
