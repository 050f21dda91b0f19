import { useEffect, useRef, type ReactNode } from 'react';
import type { PricedOrder } from '../../pricing/index.js';
import { useViewer } from '../account/viewer.js';
import { formatAmount } from '../decimals.js';
import { common } from '../messages.js';
import { writeDecimal } from '../money.js';
import { ErrorMessage } from '../ui/states.js';
import { modifiersOf, type Cart, type CartLine } from './cart.js';
import { t } from './messages.js';
import type { Sold } from './receipt.js';
import { StorageWarning } from './waiting.js';

/** Of the last try to sell. */
export interface Outcome {
  readonly isBusy?: boolean;
  readonly sold?: Sold;
  readonly error?: unknown;
}

interface Props {
  readonly cart: Cart;
  /** For exact cash. Null if a discount is too large. */
  readonly priced: PricedOrder | null;
  readonly parkedCount: number;
  readonly outcome: Outcome;
  readonly onEdit: (line: CartLine) => void;
  readonly onOneFewer: (line: CartLine) => void;
  readonly onOpen: (dialog: 'order' | 'pay' | 'sold') => void;
  readonly onExactCash: () => void;
}

export function Basket(props: Props): ReactNode {
  const { cart, priced, parkedCount, outcome, onOpen } = props;
  const { money, digits } = useViewer();
  const show = (amount: bigint): string => money(formatAmount(amount, digits));
  const contents = useRef<HTMLDivElement>(null);
  useEffect(() => {
    contents.current?.scrollTo(0, 0);
  }, [outcome, cart.lines.length]);

  const canSell = priced !== null && cart.lines.length > 0 && !outcome.isBusy;
  const ifCanSell = (action: () => void) => (canSell ? action : undefined);
  const lines = cart.lines.map((line, index) => {
    const gross = priced?.lines[index]?.gross;
    return (
      <Line key={line.key} line={line} amount={gross === undefined ? '' : show(gross)} {...props} />
    );
  });
  return (
    <section className="card basket" aria-label={t('basket')}>
      <div className="contents" ref={contents}>
        {outcome.error !== undefined && <ErrorMessage error={outcome.error} />}
        {priced === null && (
          <p className="problem" role="alert">
            {t('discountTooLarge')}
          </p>
        )}
        <Status
          isEmpty={lines.length === 0}
          sold={outcome.sold}
          onReceipt={() => {
            onOpen('sold');
          }}
        />
        {lines.length === 0 && <StorageWarning />}
        {/* The newest first, so that each tap shows without scrolling. */}
        <ul>{lines.reverse()}</ul>
      </div>
      <p className="muted sums">
        {cart.note && <span>{cart.note}</span>}
        {priced && priced.discount > 0n && (
          <span>
            {t('discount')} {show(-priced.discount)}
          </span>
        )}
        {priced && priced.tax > 0n && (
          <span>
            {t('tax')} {show(priced.tax)}
          </span>
        )}
        {parkedCount > 0 && (
          <button
            type="button"
            className="quiet"
            onClick={() => {
              onOpen('order');
            }}
          >
            {t('parkedCount', { count: parkedCount })}
          </button>
        )}
      </p>
      <div className="pay">
        <button
          type="button"
          className="large"
          onClick={() => {
            onOpen('order');
          }}
        >
          {t('more')}
        </button>
        <button
          type="button"
          className="large"
          aria-disabled={!canSell}
          onClick={ifCanSell(() => {
            onOpen('pay');
          })}
        >
          {t('pay')}
        </button>
        <button
          type="button"
          className="primary large"
          aria-disabled={!canSell}
          aria-busy={outcome.isBusy}
          onClick={ifCanSell(props.onExactCash)}
        >
          {t('exactCash', { amount: priced && lines.length > 0 ? show(priced.total) : '' })}
        </button>
      </div>
    </section>
  );
}

function Status(props: { isEmpty: boolean; sold?: Sold; onReceipt: () => void }): ReactNode {
  const { isEmpty, sold, onReceipt } = props;
  const { money } = useViewer();
  const newsOf = ({ order, total }: Sold): string =>
    t(order ? 'sold' : 'soldOffline', { number: order?.number ?? 0, total: money(total) });
  return (
    <div className="status">
      <p role="status" className={sold ? 'news' : 'muted'}>
        {sold ? newsOf(sold) : isEmpty && t('tapToStart')}
      </p>
      {sold?.order && (
        <button type="button" onClick={onReceipt}>
          {t('receipt')}
        </button>
      )}
    </div>
  );
}

function Line(
  props: Pick<Props, 'onEdit' | 'onOneFewer'> & { line: CartLine; amount: string },
): ReactNode {
  const { line, amount, onEdit, onOneFewer } = props;
  const { item, weight, quantity, note } = line;
  const unit = common('unit', { unit: item.item.unit });
  const measure = weight === null ? `${quantity} ×` : `${writeDecimal(weight)} ${unit}`;
  const details = [...modifiersOf(line).map(({ name }) => name), note].filter(Boolean).join(', ');
  return (
    <li>
      <button
        type="button"
        className="line"
        onClick={() => {
          onEdit(line);
        }}
      >
        <span>
          {measure} {item.name} {details && <small>{details}</small>}
        </span>
        <b>{amount}</b>
      </button>
      <button
        type="button"
        aria-label={t('oneFewer', { name: item.name })}
        onClick={() => {
          onOneFewer(line);
        }}
      >
        −
      </button>
    </li>
  );
}
