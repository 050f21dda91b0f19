import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { capitalize } from '../format.js';
import type { Tender } from '../generated/operations.js';
import { sumOf } from '../money.js';
import { ErrorMessage } from '../ui/states.js';
import type { Line } from './outbox.js';

const TENDERS: readonly Tender[] = ['CASH', 'CARD', 'TOKEN', 'OTHER'];

/** Of the last tap on Sell. */
export interface Outcome {
  readonly isBusy?: boolean;
  readonly news?: string;
  readonly error?: unknown;
}

interface Props {
  readonly lines: readonly Line[];
  readonly outcome: Outcome;
  readonly onAdd: (line: Line, quantity: number) => void;
  readonly onSell: (tender: Tender) => void;
}

export function totalOf(lines: readonly Line[]): string {
  return sumOf(lines.map(({ unitPrice, quantity }) => [unitPrice, quantity]));
}

export function Basket({
  lines,
  outcome: { isBusy, news, error },
  onAdd,
  onSell,
}: Props): ReactNode {
  const { money } = useViewer();
  const [tender, setTender] = useState<Tender>('CASH');
  const contents = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The next buyer must not get this one's tender by oversight.
    if (news) setTender('CASH');
    contents.current?.scrollTo(0, 0);
  }, [news, error]);
  return (
    <section className="card basket" aria-label="Basket">
      <div className="contents" ref={contents}>
        {error !== undefined && <ErrorMessage error={error} />}
        <p role="status" className={news ? 'news' : 'muted'}>
          {news ?? (lines.length === 0 && 'Tap an item to start a sale.')}
        </p>
        <ul>
          {lines.map((line) => (
            <li key={line.itemId}>
              <span>
                {line.quantity} × {line.name}
              </span>
              <b>{money(totalOf([line]))}</b>
              <button
                type="button"
                aria-label={`One ${line.name} fewer`}
                onClick={() => {
                  onAdd(line, -1);
                }}
              >
                −
              </button>
            </li>
          ))}
        </ul>
      </div>
      <div className="tenders" role="radiogroup" aria-label="Tender">
        {TENDERS.map((each) => (
          <label key={each}>
            <input
              type="radio"
              name="tender"
              checked={each === tender}
              onChange={() => {
                setTender(each);
              }}
            />
            {capitalize(each)}
          </label>
        ))}
      </div>
      <button
        type="button"
        className="primary large"
        aria-disabled={lines.length === 0}
        aria-busy={isBusy}
        onClick={() => {
          onSell(tender);
        }}
      >
        Sell {lines.length > 0 && money(totalOf(lines))}
      </button>
    </section>
  );
}
