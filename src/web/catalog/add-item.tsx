import { skipToken, useQuery } from '@apollo/client/react';
import { useRef, useState, type ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { searchItems } from '../api/searches.js';
import {
  CreateItem,
  ItemUnit,
  SetMenuEntry,
  Stock,
  type TruckRowFragment,
  type Unit,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { AmountField, Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Picker } from '../ui/picker.js';
import { UnitSelect } from './items.js';
import { t } from './messages.js';

export function countingOptions(): { id: string; name: string }[] {
  return [
    { id: 'true', name: t('counted') },
    { id: 'false', name: t('madeToOrder') },
  ];
}

interface Props {
  readonly truck: TruckRowFragment;
  readonly onAdded?: () => void;
}

/** Puts an item of the catalog, or a new one, on a truck. */
export function AddItemForm({ truck, onAdded }: Props): ReactNode {
  const [pickedId, setPickedId] = useState<string>();
  const [newUnit, setNewUnit] = useState('EACH');
  const [wantsCounting, setWantsCounting] = useState(true);
  // If stocking a new item fails, the next attempt must not make it again.
  const createdId = useRef<string>(undefined);
  const picked = useQuery(ItemUnit, pickedId ? { variables: { id: pickedId } } : skipToken);
  const isWeighed = (pickedId ? (picked.data?.item?.unit ?? 'EACH') : newUnit) !== 'EACH';
  const isCounted = wantsCounting && !isWeighed;

  const create = async ({ text, optional, decimal }: FormValues): Promise<string> => {
    const input = {
      name: text('name'),
      price: decimal('price') ?? '',
      unit: newUnit as Unit,
      category: optional('category'),
      vendorId: truck.vendor.id,
    };
    return (await mutate(CreateItem, { input })).createItem.id;
  };
  const add = async (values: FormValues): Promise<void> => {
    const itemId = pickedId ?? (createdId.current ??= await create(values));
    const entry = { foodTruckId: truck.id, itemId };
    const quantity = values.integer('quantity') ?? 0;
    const { idempotencyKey } = values;
    if (quantity > 0) await mutate(Stock, { input: { ...entry, quantity, idempotencyKey } });
    else await mutate(SetMenuEntry, { input: { ...entry, counted: isCounted } });
    createdId.current = undefined;
    onAdded?.();
  };
  return (
    <Form button={t('add')} onSubmit={add}>
      <Picker
        label={t('fromCatalog')}
        search={searchItems(truck.vendor.id)}
        placeholder={t('aNewItem')}
        onPick={(item) => {
          setPickedId(item?.id);
        }}
      />
      {!pickedId && (
        <>
          <Field label={common('name')} name="name" required autoFocus />
          <div className="pair">
            <AmountField label={common('price')} name="price" required />
            <UnitSelect
              value={newUnit}
              onChange={({ target }) => {
                setNewUnit(target.value);
              }}
            />
          </div>
          <Field label={t('category')} name="category" />
        </>
      )}
      {!isWeighed && (
        <Select
          label={t('counting')}
          hint={pickedId && !wantsCounting ? t('countingHint') : undefined}
          options={countingOptions()}
          value={String(wantsCounting)}
          onChange={({ target }) => {
            setWantsCounting(target.value === 'true');
          }}
        />
      )}
      {isCounted && (
        <Field
          label={common('quantity')}
          name="quantity"
          type="number"
          min={0}
          max={1e9}
          required
        />
      )}
    </Form>
  );
}
