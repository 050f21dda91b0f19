import type { ReactNode } from 'react';
import { download } from '../api/files.js';
import { ActionButton } from '../ui/forms.js';
import { t } from './messages.js';

interface Props {
  /** Of export. */
  readonly kind: string;
  readonly filter?: Record<string, string>;
  /** The file's, without its extension. */
  readonly name?: string;
}

/** One export, as xlsx or as CSV. */
export function DownloadButtons({ kind, filter, name = kind }: Props): ReactNode {
  const query = String(new URLSearchParams(filter));
  return ['xlsx', 'csv'].map((format) => (
    <ActionButton
      key={format}
      action={() => download(`/export/${kind}.${format}?${query}`, `${name}.${format}`)}
    >
      {t('downloadAs', { format })}
    </ActionButton>
  ));
}
