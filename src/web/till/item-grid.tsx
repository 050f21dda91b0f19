import { memo, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { useViewer } from '../account/viewer.js';
import { common } from '../messages.js';
import { Empty } from '../ui/states.js';
import { findByCode, isWeighed, searchMenu, type Menu, type MenuItem } from './menu.js';
import { t } from './messages.js';

/** A menu of this many fits a phone, and needs no way to narrow it. */
const FEW_ITEMS = 6;

interface Props {
  readonly menu: Menu;
  /** Units in the basket, by item. */
  readonly chosen: ReadonlyMap<string, number>;
  /** Units in sales that have not reached the server, by item. */
  readonly unsent: ReadonlyMap<string, number>;
  readonly onAdd: (item: MenuItem) => void;
  readonly onChange: (item: MenuItem) => void;
}

export function ItemGrid({ menu, chosen, unsent, onAdd, onChange }: Props): ReactNode {
  const [words, setWords] = useState('');
  const [category, setCategory] = useState<string | null>(null);
  const categories = [...new Set(menu.items.flatMap(({ item }) => item.category ?? []))].sort(
    (a, b) => a.localeCompare(b),
  );
  const inCategory = menu.items.filter(
    ({ item }) => category === null || item.category === category,
  );
  const shown = words ? searchMenu(menu, words) : inCategory;

  const add = (item: MenuItem): void => {
    setWords('');
    onAdd(item);
  };
  // In a ref, so that a tap draws one key again, and not hundreds.
  const actions = useRef({ onAdd: add, onChange });
  useLayoutEffect(() => {
    actions.current = { onAdd: add, onChange };
  });
  return (
    <div className="stack">
      {menu.items.length > FEW_ITEMS && (
        <form
          className="narrowing"
          role="search"
          onSubmit={(event) => {
            event.preventDefault();
            const only =
              findByCode(menu, words.trim()) ?? (shown.length === 1 ? shown[0] : undefined);
            if (only) add(only);
          }}
        >
          <input
            type="search"
            aria-label={t('search')}
            placeholder={t('search')}
            value={words}
            onChange={({ target }) => {
              setWords(target.value);
            }}
          />
          {categories.length > 0 && (
            <div role="group" aria-label={t('categories')}>
              {[null, ...categories].map((each) => (
                <button
                  key={each ?? ''}
                  type="button"
                  aria-pressed={each === category && !words}
                  onClick={() => {
                    setCategory(each);
                    setWords('');
                  }}
                >
                  {each ?? t('all')}
                </button>
              ))}
            </div>
          )}
        </form>
      )}
      {shown.length === 0 && <Empty>{common('noMatch')}</Empty>}
      <ul className="keys" aria-label={t('items')}>
        {shown.map((item) => (
          <MemoizedKey
            key={item.id}
            item={item}
            chosen={chosen.get(item.id) ?? 0}
            unsent={unsent.get(item.id) ?? 0}
            actions={actions}
          />
        ))}
      </ul>
    </div>
  );
}

function ItemKey(props: {
  item: MenuItem;
  chosen: number;
  unsent: number;
  actions: RefObject<Pick<Props, 'onAdd' | 'onChange'>>;
}): ReactNode {
  const { item, chosen, unsent, actions } = props;
  const { money } = useViewer();
  const left = item.stock === null ? Infinity : item.stock - unsent;
  const isOut = item.soldOut || left <= 0;
  const price = item.price === null ? t('openPrice') : money(item.price);
  const unit = common('unit', { unit: item.item.unit });
  return (
    <li>
      <button
        type="button"
        className={isOut ? 'key out' : 'key'}
        onClick={() => {
          actions.current.onAdd(item);
        }}
      >
        <b>{item.name}</b>
        <span>
          {isWeighed(item) && item.price !== null ? t('perUnit', { price, unit }) : price}
        </span>
        <small>{isOut ? common('soldOut') : left < Infinity && t('left', { count: left })}</small>
        {chosen > 0 && (
          <i role="img" aria-label={t('inBasket', { count: chosen })}>
            {chosen}
          </i>
        )}
      </button>
      <button
        type="button"
        className="quiet"
        aria-label={t('changeItem', { name: item.name })}
        onClick={() => {
          actions.current.onChange(item);
        }}
      >
        ⋯
      </button>
    </li>
  );
}

const MemoizedKey = memo(ItemKey);
