import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { searchMarkets } from '../api/searches.js';
import { DownloadButtons } from '../files/download-buttons.js';
import { TokenReport as ReportDocument, type TokenReportQuery } from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Picker } from '../ui/picker.js';
import { PrintButton } from '../ui/print-button.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

const AMOUNTS = ['outstandingBefore', 'issued', 'matched', 'redeemed', 'outstanding'] as const;

type Line = TokenReportQuery['tokenReport'][number];

export function TokenReport(): ReactNode {
  const { money } = useViewer();
  const [dates, setDates] = useState({ from: '', to: '' });
  const [marketId, setMarketId] = useState<string>();
  const period = Object.fromEntries(Object.entries(dates).filter(([, date]) => date !== ''));
  const actions = (
    <>
      <PrintButton />
      <DownloadButtons kind="tokens" filter={period} />
    </>
  );
  return (
    <Section title={t('report')} actions={actions}>
      <div className="filters">
        {(['from', 'to'] as const).map((end) => (
          <Field
            key={end}
            label={t(end)}
            type="date"
            min="2000-01-01"
            max="9998-12-31"
            onChange={({ target }) => {
              if (target.validity.valid) setDates({ ...dates, [end]: target.value });
            }}
          />
        ))}
        <Picker
          label={common('market')}
          search={searchMarkets}
          placeholder={t('everyMarket')}
          onPick={(market) => {
            setMarketId(market?.id);
          }}
        />
      </div>
      <Loaded query={useQuery(ReportDocument, { variables: { period, marketId } })}>
        {({ tokenReport }) =>
          tokenReport.length === 0 ? (
            <Empty>{t('nothingToReport')}</Empty>
          ) : (
            <Table
              label={t('report')}
              rows={tokenReport}
              columns={[
                { title: t('program'), cell: ({ program }) => program.name },
                ...AMOUNTS.map((amount) => ({
                  title: t(amount),
                  isNumber: true,
                  cell: (line: Line) => money(line[amount]),
                })),
                {
                  title: t('issues'),
                  isNumber: true,
                  cell: ({ issues }) => issues.toLocaleString(),
                },
              ]}
            />
          )
        }
      </Loaded>
      <p className="muted">{t('reportHint')}</p>
    </Section>
  );
}
