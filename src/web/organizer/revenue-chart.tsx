import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { useViewer } from '../account/viewer.js';
import { Section } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

const MAX_LABEL_LENGTH = 20;

interface Total {
  readonly name: string;
  readonly revenue: string;
  readonly units: number;
}

interface Props {
  readonly title: string;
  /** What a bar stands for. */
  readonly of: string;
  readonly bars: readonly Total[];
  readonly isRanking?: boolean;
}

/** A float decides a bar's length, and nothing that is read. */
export function RevenueChart({ title, of, bars, isRanking = false }: Props): ReactNode {
  const { money } = useViewer();
  const data = bars.map((total, index) => ({ place: index, length: Number(total.revenue) }));
  const axisStyle = { axisLine: false, tickLine: false, fontSize: 13 };
  // By place, because two can have one name.
  const labelAt = (index: number): string => {
    const name = bars[index]?.name ?? '';
    return name.length > MAX_LABEL_LENGTH ? `${name.slice(0, MAX_LABEL_LENGTH - 1)}…` : name;
  };
  const names = {
    ...axisStyle,
    type: 'category',
    dataKey: 'place',
    tickFormatter: labelAt,
  } as const;
  const amounts = {
    ...axisStyle,
    type: 'number',
    tickFormatter: (length: number) => money(String(length)).replace(/[.,]00(?!\d)/, ''),
  } as const;
  return (
    <Section title={title}>
      <BarChart
        responsive
        width="100%"
        height={isRanking ? 40 * bars.length + 40 : 280}
        data={data}
        layout={isRanking ? 'vertical' : 'horizontal'}
        aria-label={title}
      >
        <CartesianGrid stroke="var(--line)" horizontal={!isRanking} vertical={isRanking} />
        <XAxis {...(isRanking ? amounts : names)} />
        <YAxis {...(isRanking ? names : amounts)} width="auto" />
        <Tooltip
          cursor={{ fill: 'var(--paper)' }}
          content={({ label }) => {
            const total = bars[Number(label)];
            return (
              total && (
                <p className="tip">
                  {total.name}: <b>{money(total.revenue)}</b>
                </p>
              )
            );
          }}
        />
        <Bar
          dataKey="length"
          fill={isRanking ? 'var(--tomato)' : 'var(--leaf)'}
          radius={4}
          maxBarSize={isRanking ? 24 : 56}
          isAnimationActive={false}
        />
      </BarChart>
      <details>
        <summary>{t('asTable')}</summary>
        <Table
          label={title}
          rows={bars}
          columns={[
            { title: of, cell: ({ name }) => name },
            { title: t('units'), isNumber: true, cell: ({ units }) => units.toLocaleString() },
            { title: t('revenue'), isNumber: true, cell: ({ revenue }) => money(revenue) },
          ]}
        />
      </details>
    </Section>
  );
}
