import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { byName, formatItemName } from '../format.js';
import {
  CountStock,
  CreateItem,
  ItemChoices,
  RecordWaste,
  Stock,
  type StockInput,
  type TruckStockFragment,
} from '../generated/operations.js';
import { Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Loaded } from '../ui/states.js';
import { ItemForm } from './item-form.js';

const CHANGES = [
  { id: 'delivery', name: 'Delivered', record: (input: StockInput) => mutate(Stock, { input }) },
  { id: 'count', name: 'Counted', record: (input: StockInput) => mutate(CountStock, { input }) },
  { id: 'waste', name: 'Wasted', record: (input: StockInput) => mutate(RecordWaste, { input }) },
];

/** Closed at first, so that thirty trucks do not each ask for the catalog. */
export function StockForm({ truck }: { truck: TruckStockFragment }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details
      onToggle={({ currentTarget }) => {
        setIsOpen(currentTarget.open);
      }}
    >
      <summary>Change the stock</summary>
      {isOpen && <OpenForm truck={truck} />}
    </details>
  );
}

function OpenForm({ truck }: { truck: TruckStockFragment }): ReactNode {
  const { money } = useViewer();
  const [chosenId, setChosenId] = useState('');
  const record = async ({ text, decimal, idempotencyKey }: FormValues): Promise<void> => {
    let itemId = chosenId;
    if (itemId === '') {
      const input = {
        name: text('name'),
        price: decimal('price') ?? '',
        vendorId: truck.vendor.id,
      };
      itemId = (await mutate(CreateItem, { input })).createItem.id;
      // If stocking it fails, the next attempt must not make it again.
      setChosenId(itemId);
    }
    const input = {
      foodTruckId: truck.id,
      itemId,
      quantity: Number(text('quantity')),
      idempotencyKey,
    };
    await CHANGES.find(({ id }) => id === text('change'))?.record(input);
    setChosenId('');
  };
  return (
    <Loaded query={useQuery(ItemChoices, { variables: { vendorId: truck.vendor.id } })}>
      {({ own, shared }) => {
        const items = [
          ...own.nodes,
          ...shared.nodes,
          ...truck.inventory.map(({ item }) => item),
        ].filter(({ archived }) => !archived);
        const options = [...new Map(items.map((item) => [item.id, item])).values()]
          .map((item) => ({
            id: item.id,
            name: [formatItemName(item), item.shelfPrice && money(item.shelfPrice)]
              .filter(Boolean)
              .join(', '),
          }))
          .sort(byName);
        return (
          <div className="stack">
            <Form className="inline" button="Record" onSubmit={record}>
              <Select
                label="Item"
                none="A new item"
                options={options}
                value={chosenId}
                onChange={({ target }) => {
                  setChosenId(target.value);
                }}
              />
              {chosenId === '' && (
                <>
                  <Field label="Name" name="name" required />
                  <Field label="Price" name="price" inputMode="decimal" required />
                </>
              )}
              <Select
                label="What happened"
                name="change"
                options={chosenId ? CHANGES : CHANGES.slice(0, 1)}
              />
              <Field
                label="Quantity"
                name="quantity"
                type="number"
                min={chosenId ? 0 : 1}
                max={1e9}
                required
              />
            </Form>
            {chosenId !== '' && (
              <ItemForm
                id={chosenId}
                onDeleted={() => {
                  setChosenId('');
                }}
              />
            )}
          </div>
        );
      }}
    </Loaded>
  );
}
