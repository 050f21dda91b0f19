import { useQuery } from '@apollo/client/react';
import { useRef, useState, type ReactNode } from 'react';
import { VendorPicker } from '../account/vendor-picker.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchItems } from '../api/searches.js';
import { formatItemName } from '../format.js';
import {
  CreateModifierGroup,
  DeleteModifierGroup,
  ModifierGroups,
  UpdateModifierGroup,
  type ModifierGroupRowFragment as Group,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { readDecimal } from '../money.js';
import { AmountField, Field } from '../ui/fields.js';
import type { FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { ListPicker } from '../ui/picker.js';
import { NewButton, RecordTable, type Editor } from '../ui/records.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';

type Option = Partial<Group['modifiers'][number]> & { readonly key: number };

function Options({ saved }: { saved: readonly Partial<Option>[] }): ReactNode {
  const [options, setOptions] = useState<Option[]>(
    saved.map((option, key) => ({ ...option, key })),
  );
  const nextKey = useRef(saved.length);
  return (
    <fieldset className="stack">
      <legend>{t('options')}</legend>
      {options.map(({ key, id = '', name, price }, index) => {
        const label = t('optionName', { number: index + 1 });
        return (
          <div key={key} className="option">
            <input type="hidden" name="optionId" value={id} />
            <Field
              label={label}
              name="optionName"
              defaultValue={name}
              required
              autoFocus={key >= saved.length}
            />
            <AmountField
              label={t('optionPrice', { number: index + 1 })}
              name="optionPrice"
              defaultValue={price}
            />
            <button
              type="button"
              aria-label={common('removeNamed', { name: label })}
              onClick={() => {
                setOptions(options.toSpliced(index, 1));
              }}
            >
              ✕
            </button>
          </div>
        );
      })}
      <button
        type="button"
        onClick={() => {
          setOptions([...options, { key: nextKey.current++ }]);
        }}
      >
        {t('addOption')}
      </button>
    </fieldset>
  );
}

function GroupFields({ row }: { row?: Group }): ReactNode {
  const { me } = useViewer();
  const [vendorId, setVendorId] = useState((row?.vendor ?? me?.vendor)?.id);
  const items = row?.items.map((item) => ({ id: item.id, name: formatItemName(item) }));
  return (
    <>
      <Field label={common('name')} name="name" defaultValue={row?.name} required autoFocus />
      {!row && (
        <VendorPicker
          placeholder={t('everyVendor')}
          onPick={(vendor) => {
            setVendorId(vendor?.id);
          }}
        />
      )}
      <ListPicker
        label={t('forItems')}
        name="itemIds"
        search={searchItems(vendorId)}
        defaultValue={items}
      />
      <Options saved={row?.modifiers ?? [{}]} />
      <div className="pair">
        <Field
          label={t('atLeast')}
          name="min"
          type="number"
          min={0}
          defaultValue={row?.min ?? 0}
          required
        />
        <Field
          label={t('atMost')}
          name="max"
          type="number"
          min={1}
          defaultValue={row?.max ?? ''}
          placeholder={t('all')}
        />
      </div>
    </>
  );
}

function save(
  { text, optional, integer, list, changed }: FormValues,
  group?: Group,
): Promise<unknown> {
  const ids = list('optionId');
  const prices = list('optionPrice');
  const modifiers = list('optionName').map((name, index) => ({
    id: ids[index] === '' ? null : ids[index],
    name,
    price: readDecimal(prices[index] ?? '') || '0',
  }));
  const input = {
    name: text('name'),
    min: integer('min') ?? 0,
    max: integer('max'),
    itemIds: list('itemIds'),
  };
  return group
    ? mutate(UpdateModifierGroup, { id: group.id, input: { ...changed(input), modifiers } })
    : mutate(CreateModifierGroup, {
        input: { ...input, modifiers, vendorId: optional('vendorId') },
      });
}

const editor: Editor<Group> = {
  Fields: GroupFields,
  save,
  remove: ({ id }) => mutate(DeleteModifierGroup, { id }),
  nameOf: ({ name }) => name,
  removalWarning: () => t('pastOrdersStay'),
};

export function Modifiers(): ReactNode {
  const { hasAccess, money } = useViewer();
  const optionsOf = ({ modifiers }: Group): string =>
    modifiers
      .map(({ name, price }) => (Number(price) === 0 ? name : `${name} ${money(price)}`))
      .join(', ');
  return (
    <Section title={t('modifiers')} actions={<NewButton label={t('newGroup')} editor={editor} />}>
      <Loaded query={useQuery(ModifierGroups)}>
        {({ modifierGroups }) => (
          <RecordTable
            label={t('modifiers')}
            empty={t('noGroups')}
            rows={modifierGroups}
            editor={editor}
            canEdit={({ vendor }) => hasAccess(vendor ? 'MANAGER' : 'ADMIN')}
            columns={[
              { title: common('name'), cell: ({ name }) => name },
              { title: t('options'), cell: optionsOf },
              {
                title: t('picks'),
                cell: ({ min, max }) =>
                  min === max ? min : t('range', { min, max: max ?? 'any' }),
              },
              { title: t('items'), cell: ({ items }) => items.map(formatItemName).join(', ') },
              { title: common('vendor'), cell: ({ vendor }) => vendor?.name ?? t('everyVendor') },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
