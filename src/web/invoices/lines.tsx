import { useMemo, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchItems } from '../api/searches.js';
import { formatItemName, withUnit } from '../format.js';
import {
  CreateInvoiceItem,
  DeleteInvoiceItem,
  UpdateInvoiceItem,
  type InvoiceLineFragment as Line,
  type InvoiceRowFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { sumOf } from '../money.js';
import { AmountField, Field } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Picker } from '../ui/picker.js';
import { NewButton, RecordTable, type Editor } from '../ui/records.js';
import { t } from './messages.js';

function editorOf(invoiceId: string, vendorId: string): Editor<Line> {
  return {
    Fields: ({ row }) => (
      <>
        {!row && (
          <Picker label={common('item')} name="itemId" search={searchItems(vendorId)} required />
        )}
        <Field
          label={common('quantity')}
          name="quantity"
          type="number"
          min={1}
          defaultValue={row?.quantity ?? 1}
          required
        />
        <AmountField
          label={t('unitPrice')}
          hint={row ? undefined : t('unitPriceHint')}
          name="unitPrice"
          defaultValue={row?.unitPrice}
          required={row !== undefined}
        />
      </>
    ),
    save({ text, integer, decimal, changed }, line) {
      const input = { quantity: integer('quantity') ?? 1, unitPrice: decimal('unitPrice') };
      return line
        ? mutate(UpdateInvoiceItem, { id: line.id, input: changed(input) })
        : mutate(CreateInvoiceItem, { input: { ...input, invoiceId, itemId: text('itemId') } });
    },
    remove: ({ id }) => mutate(DeleteInvoiceItem, { id }),
    nameOf: ({ item }) => formatItemName(item),
  };
}

interface Props {
  readonly invoice: InvoiceRowFragment;
  readonly lines: readonly Line[];
  readonly canEdit: boolean;
}

export function Lines({ invoice: { id, vendor, total }, lines, canEdit }: Props): ReactNode {
  const { money } = useViewer();
  // A new `Fields` would be a new component, and would lose what was typed.
  const editor = useMemo(() => editorOf(id, vendor.id), [id, vendor.id]);
  return (
    <Section
      title={t('lines')}
      actions={canEdit && <NewButton label={t('newLine')} editor={editor} />}
    >
      <RecordTable
        label={t('lines')}
        empty={t('noLines')}
        rows={lines}
        editor={editor}
        canEdit={() => canEdit}
        columns={[
          { title: common('item'), cell: editor.nameOf, total: common('total') },
          {
            title: common('quantity'),
            isNumber: true,
            cell: ({ quantity }) => quantity.toLocaleString(),
          },
          {
            title: t('unitPrice'),
            isNumber: true,
            cell: ({ unitPrice, item }) => withUnit(money(unitPrice), item.unit),
          },
          {
            title: t('amount'),
            isNumber: true,
            cell: ({ unitPrice, quantity }) => money(sumOf([[unitPrice, quantity]])),
            total: money(total),
          },
        ]}
      />
      {canEdit && <p className="muted unprinted">{t('noTax')}</p>}
    </Section>
  );
}
