import type { ReactNode } from 'react';
import { searchTimeZones } from '../api/searches.js';
import { Picker } from '../ui/picker.js';
import { t } from './messages.js';

const DEVICE_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** It starts again from `zone` whenever that changes. */
export function TimeZonePicker({ zone = DEVICE_ZONE }: { zone?: string }): ReactNode {
  return (
    <Picker
      key={zone}
      label={t('timeZone')}
      name="timeZone"
      search={searchTimeZones}
      defaultValue={{ id: zone, name: zone }}
      required
    />
  );
}
