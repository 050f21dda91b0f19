import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { isZero } from '../decimals.js';
import { common } from '../messages.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/fields.js';
import type { CartLine } from './cart.js';
import { decimalOf, DiscountFields, discountOf, LocalForm, NumberField, textOf } from './fields.js';
import { isWeighed, type MenuItem } from './menu.js';
import { t } from './messages.js';

type Group = MenuItem['modifierGroups'][number];

interface Props {
  readonly line: CartLine;
  readonly isNew: boolean;
  /** With a quantity of zero to remove it. */
  readonly onSave: (line: CartLine) => void;
  readonly onClose: () => void;
}

/** One line's choices, weight, price, note and discount. */
export function LineDialog({ line, isNew, onSave, onClose }: Props): ReactNode {
  const { item } = line;
  const [modifierIds, setModifierIds] = useState(line.modifierIds);
  const [hasTried, setHasTried] = useState(false);
  const unmet = item.modifierGroups.find((group) => countIn(group, modifierIds) < group.min);

  const save = (data: FormData): void => {
    setHasTried(true);
    if (unmet) return;
    onSave({
      ...line,
      modifierIds,
      quantity: Number(textOf(data, 'quantity') || 1),
      weight: decimalOf(data, 'weight'),
      openPrice: decimalOf(data, 'price'),
      discount: discountOf(data),
      note: textOf(data, 'note'),
    });
  };
  const weightLabel = t('weight', { unit: common('unit', { unit: item.item.unit }) });
  return (
    <Dialog title={item.name} onClose={onClose}>
      <LocalForm onSubmit={save}>
        {isWeighed(item) && (
          <NumberField
            label={weightLabel}
            name="weight"
            kind="weight"
            initial={line.weight}
            required
            autoFocus
          />
        )}
        {item.price === null && (
          <NumberField
            label={common('price')}
            name="price"
            kind="amount"
            initial={line.openPrice}
            required
            autoFocus={!isWeighed(item)}
          />
        )}
        {item.modifierGroups.map((group) => (
          <Choice key={group.id} group={group} picked={modifierIds} onChange={setModifierIds} />
        ))}
        {!isWeighed(item) && (
          <Field
            label={t('quantity')}
            name="quantity"
            type="number"
            min={1}
            max={9999}
            defaultValue={line.quantity}
            required
          />
        )}
        <details open={!isNew}>
          <summary>{t('noteOrDiscount')}</summary>
          <div className="stack">
            <Field label={t('note')} name="note" maxLength={200} defaultValue={line.note} />
            <DiscountFields discount={line.discount} />
          </div>
        </details>
        {hasTried && unmet && (
          <p className="problem" role="alert">
            {t('chooseAtLeast', { min: unmet.min, name: unmet.name })}
          </p>
        )}
        <button className="primary large">{isNew ? t('add') : common('save')}</button>
      </LocalForm>
      {!isNew && (
        <button
          type="button"
          className="danger"
          onClick={() => {
            onSave({ ...line, quantity: 0 });
          }}
        >
          {t('remove')}
        </button>
      )}
    </Dialog>
  );
}

function countIn({ modifiers }: Group, picked: readonly string[]): number {
  return modifiers.filter(({ id }) => picked.includes(id)).length;
}

function Choice(props: {
  group: Group;
  picked: readonly string[];
  onChange: (picked: readonly string[]) => void;
}): ReactNode {
  const { group, picked, onChange } = props;
  const { money } = useViewer();
  const isFull = countIn(group, picked) >= (group.max ?? Infinity);
  const toggle = (id: string): void => {
    // Where only one is allowed, another takes its place.
    const replaced = group.max === 1 ? group.modifiers.map((each) => each.id) : [id];
    const others = picked.filter((each) => !replaced.includes(each));
    onChange(picked.includes(id) ? others : [...others, id]);
  };
  return (
    <fieldset>
      <legend>
        {group.name} <span className="muted">{t('choose', { min: group.min })}</span>
      </legend>
      <div className="options">
        {group.modifiers.map(({ id, name, price }) => (
          <button
            key={id}
            type="button"
            aria-pressed={picked.includes(id)}
            disabled={isFull && group.max !== 1 && !picked.includes(id)}
            onClick={() => {
              toggle(id);
            }}
          >
            {name} {!isZero(price) && <small>+{money(price)}</small>}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
