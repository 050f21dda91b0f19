import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { DownloadButtons } from '../files/download-buttons.js';
import { formatDateTime } from '../format.js';
import { AuditLogPage, type AuditLogKind } from '../generated/operations.js';
import { common } from '../messages.js';
import { Select } from '../ui/fields.js';
import { usePaging, useSearch } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { Changes, type Entry } from './changes.js';
import { t } from './messages.js';

const KINDS: readonly AuditLogKind[] = ['PRICE', 'TERMS', 'ACCESS', 'BOOKS'];

export function AuditLog(): ReactNode {
  const [words, searchField] = useSearch(t('search'));
  const [kind, setKind] = useState<AuditLogKind | ''>('');
  const [count, more] = usePaging();
  const filter = { search: words || undefined, kind: kind || undefined };
  const query = useQuery(AuditLogPage, { variables: { count, filter } });
  return (
    <Section title={t('title')} actions={<DownloadButtons kind="audit-log" />}>
      <p className="muted">{t('hint')}</p>
      <div className="filters">
        {searchField}
        <Select
          label={t('about')}
          none={t('everything')}
          options={KINDS.map((id) => ({ id, name: t(id) }))}
          value={kind}
          onChange={({ target }) => {
            setKind(target.value as AuditLogKind | '');
          }}
        />
      </div>
      <Loaded query={query}>
        {({ auditLog }) =>
          auditLog.totalCount === 0 ? (
            <Empty>{words || kind ? common('noMatch') : t('empty')}</Empty>
          ) : (
            <>
              <Entries rows={auditLog.nodes.toReversed()} />
              {more(auditLog)}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function Entries({ rows }: { rows: readonly Entry[] }): ReactNode {
  return (
    <Table
      label={t('title')}
      rows={rows}
      columns={[
        { title: t('record'), cell: (entry) => <RecordName entry={entry} /> },
        { title: t('change'), cell: (entry) => <Changes entry={entry} /> },
        { title: t('who'), cell: authorOf },
        { title: t('when'), cell: ({ changedAt }) => formatDateTime(changedAt) },
      ]}
    />
  );
}

function RecordName({ entry }: { entry: Entry }): ReactNode {
  const { recordType, recordName, changes } = entry;
  const isReopening = changes.some(({ field, after }) => field === 'booksClosedAt' && !after);
  const action = entry.action === 'CHANGED' && isReopening ? 'reopened' : entry.action;
  return (
    <>
      {recordName}
      <p className="muted">
        {t(recordType)} {action !== 'CHANGED' && <span className="tag">{t(action)}</span>}
      </p>
    </>
  );
}

/** With the number, because anyone can take another's name. */
function authorOf({ actor, actorName }: Entry): string {
  const [type = '', id = ''] = actor.replace('-', '').split(':');
  return t('author', { type, id, name: actorName ?? '' }).trim();
}
