import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { pluralize, formatDateTime } from '../format.js';
import { ErrorMessage } from '../ui/states.js';
import { isDue, outbox, useOutbox, type WaitingSale } from './outbox.js';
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
            {waiting > 0 ? `${pluralize(waiting, 'sale')} waiting to be sent.` : 'No connection.'}{' '}
            Go on selling.
          </p>
        )}
        {all.length > own.length && (
          <p>
            This device holds {pluralize(all.length - own.length, 'sale')} that will be sent when
            the cashier signs in here again.
          </p>
        )}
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

function Refused({ sale }: { sale: WaitingSale }): ReactNode {
  const { money } = useViewer();
  const lines = sale.lines.map(
    ({ quantity, name, unitPrice }) => `${quantity} × ${name} at ${money(unitPrice)}`,
  );
  return (
    <div className="problem" role="alert">
      <span>
        Not recorded: {lines.join(', ')}, sold {formatDateTime(sale.purchaseTime)}. {sale.refusal}
      </span>
      <button
        type="button"
        onClick={() => {
          outbox.put({ ...sale, refusal: undefined });
        }}
      >
        Send again
      </button>
      <button
        type="button"
        onClick={() => {
          if (confirm('Forget this sale? It will be in no report.')) outbox.remove(sale);
        }}
      >
        Forget it
      </button>
    </div>
  );
}
