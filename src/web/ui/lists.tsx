import { useEffect, useState, type ReactNode } from 'react';
import { Field } from './forms.js';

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
        {nodes.length.toLocaleString()} of {totalCount.toLocaleString()}
        {count < MAX_PAGE_SIZE && (
          <button
            type="button"
            onClick={() => {
              setCount(Math.min(count * 3, MAX_PAGE_SIZE));
            }}
          >
            Show more
          </button>
        )}
      </p>
    );
  return [count, more];
}

/** What is searched for once typing pauses, and the field for it. */
export function useSearch(label: string): [words: string, field: ReactNode] {
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  useEffect(() => {
    const timer = setTimeout(setSearch, DEBOUNCE_MS, typed.trim());
    return () => {
      clearTimeout(timer);
    };
  }, [typed]);
  return [
    search,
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
