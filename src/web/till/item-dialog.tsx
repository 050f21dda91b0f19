import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { RecordWaste, SetMenuEntry, type MenuEntryInput } from '../generated/operations.js';
import { writeDecimal } from '../money.js';
import { Dialog } from '../ui/dialog.js';
import { AmountField, Field } from '../ui/fields.js';
import { ActionButton, Form, type FormValues } from '../ui/forms.js';
import type { MenuItem } from './menu.js';
import { t } from './messages.js';

interface Props {
  readonly foodTruckId: string;
  readonly item: MenuItem;
  readonly onClose: () => void;
}

/** Marks an item sold out, gives it a new price or records its waste, on this truck alone. */
export function ItemDialog({ foodTruckId, item, onClose }: Props): ReactNode {
  const { hasAccess } = useViewer();
  const change = async (changes: Pick<MenuEntryInput, 'price' | 'soldOut'>): Promise<void> => {
    await mutate(SetMenuEntry, { input: { foodTruckId, itemId: item.id, ...changes } });
    onClose();
  };
  const waste = async ({ integer, idempotencyKey }: FormValues): Promise<void> => {
    const quantity = integer('quantity') ?? 0;
    await mutate(RecordWaste, {
      input: { foodTruckId, itemId: item.id, quantity, idempotencyKey },
    });
    onClose();
  };
  return (
    <Dialog title={item.name} onClose={onClose}>
      {hasAccess('MANAGER') && (
        <>
          <Form
            className="inline"
            button={t('setPrice')}
            onSubmit={({ decimal }) => change({ price: decimal('price') })}
          >
            <AmountField
              label={t('priceHere')}
              name="price"
              placeholder={writeDecimal(item.price ?? '')}
              required
            />
          </Form>
          {item.ownPrice !== null && (
            <ActionButton className="quiet" action={() => change({ price: null })}>
              {t('useItemPrice')}
            </ActionButton>
          )}
        </>
      )}
      <ActionButton className="large" action={() => change({ soldOut: !item.soldOut })}>
        {t(item.soldOut ? 'putOnSale' : 'markSoldOut')}
      </ActionButton>
      {item.stock !== null && (
        <details>
          <summary>{t('waste')}</summary>
          <Form className="inline" button={t('recordWaste')} onSubmit={waste}>
            <Field
              label={t('quantity')}
              name="quantity"
              type="number"
              min={1}
              defaultValue={1}
              required
            />
          </Form>
        </details>
      )}
    </Dialog>
  );
}
