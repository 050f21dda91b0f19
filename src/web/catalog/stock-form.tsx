import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchEvents, searchTrucks } from '../api/searches.js';
import {
  CountStock,
  RecordWaste,
  Stock,
  TransferStock,
  type StockInput,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Picker } from '../ui/picker.js';
import { t } from './messages.js';

const CHANGES = {
  delivery: (input: StockInput) => mutate(Stock, { input }),
  count: (input: StockInput) => mutate(CountStock, { input }),
  waste: (input: StockInput) => mutate(RecordWaste, { input }),
  transfer: ({ foodTruckId, ...rest }: StockInput, toFoodTruckId: string) =>
    mutate(TransferStock, { input: { ...rest, fromFoodTruckId: foodTruckId, toFoodTruckId } }),
};

type Change = keyof typeof CHANGES;

interface Props {
  readonly truck: { id: string };
  readonly itemId: string;
  readonly stock: number;
  readonly onRecorded: () => void;
}

export function StockForm({ truck, itemId, stock, onRecorded }: Props): ReactNode {
  const { me } = useViewer();
  const [change, setChange] = useState<Change>('delivery');
  const record = async ({ text, optional, integer, idempotencyKey }: FormValues): Promise<void> => {
    const quantity = integer('quantity') ?? 0;
    const input = {
      foodTruckId: truck.id,
      itemId,
      quantity,
      note: optional('note'),
      eventId: optional('eventId'),
      idempotencyKey,
    };
    await CHANGES[change](input, text('toFoodTruckId'));
    onRecorded();
  };
  return (
    <Form button={t('record')} onSubmit={record}>
      <Select
        label={t('whatHappened')}
        hint={t('onRecord', { count: stock })}
        options={Object.keys(CHANGES).map((id) => ({ id, name: t(id as Change) }))}
        value={change}
        onChange={({ target }) => {
          setChange(target.value as Change);
        }}
      />
      <Field
        label={common('quantity')}
        name="quantity"
        type="number"
        min={0}
        max={1e9}
        required
        autoFocus
      />
      {change === 'transfer' && (
        <Picker
          label={t('toTruck')}
          name="toFoodTruckId"
          search={searchTrucks(me?.vendor?.id)}
          required
        />
      )}
      <Field label={t('note')} name="note" />
      <Picker
        label={t('forEvent')}
        name="eventId"
        search={searchEvents}
        placeholder={t('byItsTime')}
      />
    </Form>
  );
}
