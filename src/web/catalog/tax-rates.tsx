import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { VendorPicker } from '../account/vendor-picker.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchCategories, searchMarkets } from '../api/searches.js';
import {
  CreateTaxRate,
  DeleteTaxRate,
  TaxRates as TaxRatesDocument,
  UpdateTaxRate,
  type TaxRateRowFragment as Rate,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { writeDecimal } from '../money.js';
import { AmountField, Checkbox, Field } from '../ui/fields.js';
import type { FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { ListPicker, Picker } from '../ui/picker.js';
import { NewButton, RecordTable, type Editor } from '../ui/records.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';

function RateFields({ row }: { row?: Rate }): ReactNode {
  return (
    <>
      <div className="pair">
        <Field label={common('name')} name="name" defaultValue={row?.name} required autoFocus />
        <AmountField label={t('percent')} name="percent" defaultValue={row?.percent} required />
      </div>
      <Checkbox label={t('included')} name="included" defaultChecked={row?.included} />
      <ListPicker
        label={t('categories')}
        name="categories"
        search={searchCategories}
        placeholder={t('everyCategory')}
        defaultValue={row?.categories?.map((name) => ({ id: name, name }))}
      />
      <Picker
        label={common('market')}
        name="marketId"
        search={searchMarkets}
        placeholder={t('everyMarket')}
        defaultValue={row?.market}
      />
      {!row && <VendorPicker placeholder={t('everyVendor')} />}
    </>
  );
}

function save(values: FormValues, rate?: Rate): Promise<unknown> {
  const categories = values.list('categories');
  const input = {
    name: values.text('name'),
    percent: values.decimal('percent') ?? '',
    included: values.isChecked('included'),
    categories: categories.length > 0 ? categories : null,
    marketId: values.optional('marketId'),
  };
  return rate
    ? mutate(UpdateTaxRate, { id: rate.id, input: values.changed(input) })
    : mutate(CreateTaxRate, { input: { ...input, vendorId: values.optional('vendorId') } });
}

const editor: Editor<Rate> = {
  Fields: RateFields,
  save,
  remove: ({ id }) => mutate(DeleteTaxRate, { id }),
  nameOf: ({ name }) => name,
  removalWarning: () => t('pastOrdersStay'),
};

export function TaxRates(): ReactNode {
  const { hasAccess } = useViewer();
  return (
    <Section title={t('taxRates')} actions={<NewButton label={t('newRate')} editor={editor} />}>
      <Loaded query={useQuery(TaxRatesDocument)}>
        {({ taxRates }) => (
          <RecordTable
            label={t('taxRates')}
            empty={t('noRates')}
            rows={taxRates}
            editor={editor}
            canEdit={({ vendor }) => hasAccess(vendor ? 'MANAGER' : 'ADMIN')}
            columns={[
              { title: common('name'), cell: ({ name }) => name },
              {
                title: t('percent'),
                cell: ({ percent, included }) =>
                  `${writeDecimal(percent)}%${included ? `, ${t('inPrices')}` : ''}`,
              },
              {
                title: t('categories'),
                cell: ({ categories }) => categories?.join(', ') ?? t('everyCategory'),
              },
              { title: common('market'), cell: ({ market }) => market?.name ?? t('everyMarket') },
              { title: common('vendor'), cell: ({ vendor }) => vendor?.name ?? t('everyVendor') },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
