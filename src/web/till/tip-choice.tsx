import { useState, type ReactNode } from 'react';
import { percentOf } from '../../pricing/index.js';
import { useViewer } from '../account/viewer.js';
import { formatAmount, parseAmount } from '../decimals.js';
import { NumberField } from './fields.js';
import { t } from './messages.js';

const TIP_PERCENTS = [10n, 15n, 20n];

export function TipChoice(props: {
  revenue: bigint;
  tip: bigint;
  onChange: (tip: bigint) => void;
}): ReactNode {
  const { revenue, tip, onChange } = props;
  const { digits } = useViewer();
  // A button's choice replaces what was typed.
  const [presses, setPresses] = useState(0);
  const choices = [0n, ...TIP_PERCENTS].map((percent) => ({
    name: percent === 0n ? t('noTip') : `${String(percent)}%`,
    amount: percentOf(revenue, { digits: percent, places: 0 }),
  }));
  const chosen = choices.find(({ amount }) => amount === tip);
  return (
    <details>
      <summary>{t('tip')}</summary>
      <div className="stack">
        <div className="options even">
          {choices.map((choice) => (
            <button
              key={choice.name}
              type="button"
              aria-pressed={choice === chosen}
              onClick={() => {
                onChange(choice.amount);
                setPresses(presses + 1);
              }}
            >
              {choice.name}
            </button>
          ))}
        </div>
        <NumberField
          key={presses}
          label={t('otherTip')}
          kind="amount"
          initial={tip === 0n ? null : formatAmount(tip, digits)}
          onType={(typed) => {
            onChange(parseAmount(typed, digits) ?? 0n);
          }}
        />
      </div>
    </details>
  );
}
