import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { mutate } from '../api/client.js';
import { named } from '../api/searches.js';
import { formatAddress } from '../format.js';
import {
  CreateMarket,
  DeleteMarket,
  MarketRows,
  UpdateMarket,
  type MarketRowFragment as Market,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import { RecordList } from '../ui/record-list.js';
import type { Editor } from '../ui/records.js';
import { t } from './messages.js';
import { TimeZonePicker } from './time-zone-picker.js';

function MarketFields({ row }: { row?: Market }): ReactNode {
  const line = (name: 'address' | 'city' | 'county' | 'state' | 'zip'): ReactNode => (
    <Field label={t(name)} name={name} defaultValue={row?.[name] ?? ''} />
  );
  return (
    <>
      <Field label={common('name')} name="name" defaultValue={row?.name} required autoFocus />
      {line('address')}
      <div className="pair">
        {line('city')}
        {line('zip')}
        {line('county')}
        {line('state')}
      </div>
      <TimeZonePicker zone={row?.timeZone} />
    </>
  );
}

const editor: Editor<Market> = {
  Fields: MarketFields,
  save({ text, optional, changed }, market) {
    const input = {
      name: text('name'),
      address: optional('address'),
      city: optional('city'),
      county: optional('county'),
      state: optional('state'),
      zip: optional('zip'),
      timeZone: text('timeZone'),
    };
    return market
      ? mutate(UpdateMarket, { id: market.id, input: changed(input) })
      : mutate(CreateMarket, { input });
  },
  remove: ({ id }) => mutate(DeleteMarket, { id }),
  nameOf: ({ name }) => name,
  removalWarning: () => t('marketWarning'),
};

export function Markets(): ReactNode {
  return (
    <RecordList
      label={t('markets')}
      newLabel={t('newMarket')}
      empty={t('noMarkets')}
      query={MarketRows}
      filterOf={named}
      editor={editor}
      columns={[
        {
          title: common('name'),
          cell: ({ id, name }) => <Link href={`/markets/${id}`}>{name}</Link>,
        },
        { title: t('address'), cell: formatAddress },
      ]}
    />
  );
}
