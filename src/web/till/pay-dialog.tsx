import { useState, type ReactNode } from 'react';
import { percentOf, sum } from '../../pricing/index.js';
import { useViewer } from '../account/viewer.js';
import { formatAmount, parseAmount } from '../decimals.js';
import type { Tender } from '../generated/operations.js';
import { common } from '../messages.js';
import { Dialog } from '../ui/dialog.js';
import { priceCart, TENDERS, type CurrencyRules, type Tendered } from './cart-price.js';
import type { Cart } from './cart.js';
import { decimalOf, LocalForm, NumberField } from './fields.js';
import { t } from './messages.js';

const TIP_PERCENTS = [10n, 15n, 20n];

/** In whole units of a currency with cents. */
const NOTES = [1n, 5n, 10n, 20n, 50n, 100n];
const QUICK_AMOUNTS = 4;

interface Part {
  readonly tender: Tender;
  readonly amount: bigint;
}

interface Props {
  readonly cart: Cart;
  readonly rules: CurrencyRules;
  readonly onPaid: (tendered: Tendered) => void;
  readonly onClose: () => void;
}

/** The exact amount, and then what a buyer is likely to hand over. */
function quickAmounts(due: bigint): bigint[] {
  const roundedUp = NOTES.map((note) => note * 100n).map(
    (note) => ((due + note - 1n) / note) * note,
  );
  return [...new Set([due, ...roundedUp])].slice(0, QUICK_AMOUNTS);
}

export function PayDialog({ cart, rules, onPaid, onClose }: Props): ReactNode {
  const { money, digits } = useViewer();
  const [tip, setTip] = useState(0n);
  const [parts, setParts] = useState<readonly Part[]>([]);
  const [isOverpaid, setIsOverpaid] = useState(false);
  const show = (amount: bigint): string => money(formatAmount(amount, digits));

  const paid = sum(parts.map(({ amount }) => amount));
  /** What is left if this tender pays the rest. Cash is rounded, so it can differ. */
  const dueIn = (tender: Tender): bigint =>
    priceCart(cart, { tip, payments: [...parts, { tender, amount: null }] }, rules).total - paid;
  const { total, tax } = priceCart(
    cart,
    { tip: 0n, payments: [{ tender: 'CARD', amount: null }] },
    rules,
  );

  const take = (tender: Tender, amount: bigint | null): void => {
    const due = dueIn(tender);
    const isTooMuch = amount !== null && amount > due && tender !== 'CASH';
    setIsOverpaid(isTooMuch);
    if (isTooMuch) return;
    if (amount !== null && amount < due) setParts([...parts, { tender, amount }]);
    else onPaid({ tip, payments: [...parts, { tender, amount: amount === due ? null : amount }] });
  };

  return (
    <Dialog title={t('payment')} onClose={onClose}>
      <p className="due" role="status">
        {t('toPay')} <b>{show(dueIn('CARD'))}</b>
      </p>
      {parts.length === 0 ? (
        <TipChoice revenue={total - tax} tip={tip} onChange={setTip} />
      ) : (
        <ul className="chips">
          {parts.map(({ tender, amount }, index) => {
            const name = t('paidPart', {
              tender: common('tender', { tender }),
              amount: show(amount),
            });
            return (
              <li key={index}>
                <button
                  type="button"
                  aria-label={common('removeNamed', { name })}
                  onClick={() => {
                    setParts(parts.toSpliced(index, 1));
                  }}
                >
                  {name} ✕
                </button>
              </li>
            );
          })}
        </ul>
      )}
      <fieldset>
        <legend>{t('cashGiven')}</legend>
        <div className="options even">
          {quickAmounts(dueIn('CASH')).map((amount) => (
            <button
              key={amount}
              type="button"
              className="large"
              onClick={() => {
                take('CASH', amount);
              }}
            >
              {show(amount)}
            </button>
          ))}
        </div>
      </fieldset>
      <LocalForm
        key={parts.length}
        onSubmit={(data, tender) => {
          take(tender as Tender, parseAmount(decimalOf(data, 'given') ?? '', digits));
        }}
      >
        <NumberField label={t('amountGiven')} name="given" kind="amount" />
        {isOverpaid && (
          <p className="problem" role="alert">
            {t('onlyCashGivesChange')}
          </p>
        )}
        <div className="options even">
          {TENDERS.map((tender) => (
            <button key={tender} value={tender} className="primary large">
              {common('tender', { tender })}
            </button>
          ))}
        </div>
      </LocalForm>
    </Dialog>
  );
}

function TipChoice(props: {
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
