// The forms of a sale. They ask no server, so that they work with no connection.
import { useState, type ComponentProps, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { formatAmount, parseAmount, parseDecimal } from '../decimals.js';
import { readDecimal, writeDecimal } from '../money.js';
import { Field } from '../ui/fields.js';
import type { Discount } from './cart.js';
import { t } from './messages.js';

export function LocalForm(props: {
  onSubmit: (data: FormData, button: string) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const button = event.nativeEvent.submitter as HTMLButtonElement | null;
        props.onSubmit(new FormData(event.currentTarget), button?.value ?? '');
      }}
    >
      {props.children}
    </form>
  );
}

export function textOf(data: FormData, name: string): string {
  return ((data.get(name) as string | null) ?? '').trim();
}

/** As the API takes it, or null if nothing was typed. */
export function decimalOf(data: FormData, name: string): string | null {
  return readDecimal(textOf(data, name)) || null;
}

export function discountOf(data: FormData): Discount {
  return { percent: decimalOf(data, 'percent'), amount: decimalOf(data, 'amount') };
}

interface NumberProps extends Omit<ComponentProps<'input'>, 'defaultValue' | 'value'> {
  readonly label: string;
  readonly kind: 'amount' | 'weight' | 'percent';
  readonly initial?: string | null;
  /** With the text as the API takes it. */
  readonly onType?: (decimal: string) => void;
}

/** The browser does not submit its form while it holds anything else. */
export function NumberField({ kind, initial, onType, ...props }: NumberProps): ReactNode {
  const { digits } = useViewer();
  const [typed, setTyped] = useState(writeDecimal(initial ?? ''));
  const problemOf = (text: string): string => {
    if (text === '') return '';
    const isNumber = parseDecimal(text) !== null;
    if (kind === 'weight') return isNumber && Number(text) > 0 ? '' : t('notAWeight');
    if (kind === 'percent') return isNumber && Number(text) <= 100 ? '' : t('notAPercent');
    const example = writeDecimal(formatAmount(450n, digits));
    return parseAmount(text, digits) === null ? t('notAnAmount', { example }) : '';
  };
  return (
    <Field
      inputMode="decimal"
      value={typed}
      onChange={({ target }) => {
        const decimal = readDecimal(target.value);
        target.setCustomValidity(problemOf(decimal));
        setTyped(target.value);
        onType?.(decimal);
      }}
      {...props}
    />
  );
}

export function DiscountFields({ discount }: { discount: Discount }): ReactNode {
  return (
    <div className="pair">
      <NumberField
        label={t('percentOff')}
        name="percent"
        kind="percent"
        initial={discount.percent}
      />
      <NumberField label={t('amountOff')} name="amount" kind="amount" initial={discount.amount} />
    </div>
  );
}
