import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import {
  Settings as SettingsDocument,
  UpdateSettings,
  type TruckWord,
} from '../generated/operations.js';
import { TRUCK_WORD_CHOICES } from '../i18n.js';
import { common } from '../messages.js';
import { AmountField, Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';

export function TruckWordSelect({ word }: { word?: TruckWord }): ReactNode {
  return (
    <Select
      label={t('truckWord')}
      name="truckWord"
      options={TRUCK_WORD_CHOICES}
      defaultValue={word}
    />
  );
}

export function StockPrivacySelect({ isPublic = true }: { isPublic?: boolean }): ReactNode {
  return (
    <Select
      label={t('stockLevels')}
      hint={t('stockLevelsHint')}
      name="stockLevelsPublic"
      options={[
        { id: 'true', name: t('levelsPublic') },
        { id: 'false', name: t('levelsPrivate') },
      ]}
      defaultValue={String(isPublic)}
    />
  );
}

async function save({ text, decimal, changed }: FormValues): Promise<string> {
  const input = {
    name: text('name'),
    truckWord: text('truckWord') as TruckWord,
    cashRounding: decimal('cashRounding'),
    stockLevelsPublic: text('stockLevelsPublic') === 'true',
  };
  await mutate(UpdateSettings, { input: changed(input) });
  return common('saved');
}

export function Settings(): ReactNode {
  return (
    <Section title={t('settings')} className="card narrow">
      <Loaded query={useQuery(SettingsDocument)}>
        {({ settings, currency }) => (
          <Form button={common('save')} onSubmit={save} keepsValues>
            <Field
              label={t('installationName')}
              name="name"
              defaultValue={settings.name}
              required
            />
            <TruckWordSelect word={settings.truckWord} />
            <AmountField
              label={t('cashRounding')}
              hint={t('cashRoundingHint', { currency })}
              name="cashRounding"
              defaultValue={settings.cashRounding}
            />
            <StockPrivacySelect isPublic={settings.stockLevelsPublic} />
          </Form>
        )}
      </Loaded>
    </Section>
  );
}
