import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { DeleteItem, UpdateItem } from '../generated/operations.js';
import { Field } from '../ui/fields.js';
import { ActionButton, Form, type FormValues } from '../ui/forms.js';

/** A change holds on every truck that has the item. Earlier sales keep their price. */
export function ItemForm({ id, onDeleted }: { id: string; onDeleted: () => void }): ReactNode {
  const save = ({ optional, decimal }: FormValues): Promise<unknown> =>
    mutate(UpdateItem, {
      id,
      input: { name: optional('name') ?? undefined, price: decimal('price') ?? undefined },
    });
  const remove = async (): Promise<void> => {
    await mutate(DeleteItem, { id });
    onDeleted();
  };
  return (
    <details>
      <summary>Rename, reprice or delete this item</summary>
      <Form className="inline" button="Change item" onSubmit={save}>
        <Field label="New name" name="name" />
        <Field label="New price" name="price" inputMode="decimal" />
      </Form>
      <ActionButton
        className="quiet"
        confirmation="Delete this item, from every truck?"
        action={remove}
      >
        Delete item
      </ActionButton>
    </details>
  );
}
