import type { ReactNode } from 'react';
import { common } from '../messages.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/fields.js';
import { Empty } from '../ui/states.js';
import { EMPTY_CART, type Cart } from './cart.js';
import { DiscountFields, discountOf, LocalForm, textOf } from './fields.js';
import { t } from './messages.js';
import type { CartState } from './use-cart.js';

/** The whole order's note and discount, and the orders that were parked. */
export function OrderDialog({
  state,
  onClose,
}: {
  state: CartState;
  onClose: () => void;
}): ReactNode {
  const { cart, parked } = state;
  const isEmpty = cart.lines.length === 0;
  const submit = (data: FormData, button: string): void => {
    const changed = { ...cart, note: textOf(data, 'note'), discount: discountOf(data) };
    if (button === 'park') state.park(changed);
    else state.update(() => (button === 'clear' ? EMPTY_CART : changed));
    onClose();
  };
  return (
    <Dialog title={t(isEmpty ? 'parked' : 'thisOrder')} onClose={onClose}>
      {!isEmpty && (
        <LocalForm onSubmit={submit}>
          <Field label={t('orderNote')} name="note" maxLength={200} defaultValue={cart.note} />
          <DiscountFields discount={cart.discount} />
          <button className="primary large">{common('save')}</button>
          <div className="pair">
            <button value="park">{t('park')}</button>
            <button value="clear" className="danger" formNoValidate>
              {t('clear')}
            </button>
          </div>
        </LocalForm>
      )}
      {!isEmpty && parked.length > 0 && <h3>{t('parked')}</h3>}
      {isEmpty && parked.length === 0 && <Empty>{t('noneParked')}</Empty>}
      {parked.map((each, index) => (
        <button
          key={each.lines[0]?.key}
          type="button"
          onClick={() => {
            state.takeUp(index);
            onClose();
          }}
        >
          {summaryOf(each)}
        </button>
      ))}
    </Dialog>
  );
}

function summaryOf({ note, lines }: Cart): string {
  const items = lines.map(({ quantity, item }) => `${quantity} × ${item.name}`).join(', ');
  return note ? `${note}: ${items}` : items;
}
