import { useEffect, useState, type ReactNode } from 'react';
import { common } from '../messages.js';
import { Field } from './fields.js';

const MAX_PAGE_SIZE = 1000;
const DEBOUNCE_MS = 250;

interface Connection {
  readonly totalCount: number;
  readonly nodes: readonly unknown[];
}

/** How many records to ask for, and the button that asks for more. */
export function usePaging(first = 24): [count: number, more: (shown: Connection) => ReactNode] {
  const [count, setCount] = useState(first);
  const more = ({ totalCount, nodes }: Connection): ReactNode =>
    nodes.length < totalCount && (
      <p className="more muted">
        {common('shownOfTotal', { shown: nodes.length, total: totalCount })}
        {count < MAX_PAGE_SIZE && (
          <button
            type="button"
            onClick={() => {
              setCount(Math.min(count * 3, MAX_PAGE_SIZE));
            }}
          >
            {common('showMore')}
          </button>
        )}
      </p>
    );
  return [count, more];
}

/** The text as it was when typing last paused. */
export function useDebounced(typed: string): string {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(setSettled, DEBOUNCE_MS, typed);
    return () => {
      clearTimeout(timer);
    };
  }, [typed]);
  return settled;
}

/** What is searched for once typing pauses, and the field for it. */
export function useSearch(label: string): [words: string, field: ReactNode] {
  const [typed, setTyped] = useState('');
  return [
    useDebounced(typed.trim()),
    <Field
      label={label}
      type="search"
      value={typed}
      onChange={({ target }) => {
        setTyped(target.value);
      }}
    />,
  ];
}
