import { useState, type ReactNode } from 'react';
import { sum } from '../../pricing/index.js';
import { useViewer } from '../account/viewer.js';
import { formatAmount, parseAmount } from '../decimals.js';
import type { Tender } from '../generated/operations.js';
import { common } from '../messages.js';
import { Dialog } from '../ui/dialog.js';
import { priceCart, type CurrencyRules, type Tendered } from './cart-price.js';
import { dueAfter, largestThatFits, programsOf, type Part, type Program } from './cart-tokens.js';
import type { Cart } from './cart.js';
import { decimalOf, LocalForm, NumberField } from './fields.js';
import { t } from './messages.js';
import { describePayment, TENDERS } from './tenders.js';
import { TipChoice } from './tip-choice.js';

/** In whole units of a currency with cents. */
const NOTES = [1n, 5n, 10n, 20n, 50n, 100n];
const QUICK_AMOUNTS = 4;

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
  const [problem, setProblem] = useState('');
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
    setProblem(isTooMuch ? t('onlyCashGivesChange') : '');
    if (isTooMuch) return;
    if (amount !== null && amount < due) setParts([...parts, { tender, amount }]);
    else onPaid({ tip, payments: [...parts, { tender, amount: amount === due ? null : amount }] });
  };

  const withTokens = (program: Program, amount: bigint) => ({
    tip,
    payments: [...parts, { tender: 'TOKEN' as const, amount, program }],
  });
  const programs = programsOf(cart).map((program) => {
    const fits = (amount: bigint) => dueAfter(cart, withTokens(program, amount), rules) !== null;
    return { program, most: largestThatFits(dueIn('CARD'), fits) };
  });

  /** With no amount, they pay for all that they may. */
  const takeTokens = (program: Program, most: bigint, amount = most): void => {
    const isTooMuch = amount > most;
    setProblem(isTooMuch ? t('tokensPayLess', { name: program.name, amount: show(most) }) : '');
    if (isTooMuch || amount === 0n) return;
    const tendered = withTokens(program, amount);
    if (dueAfter(cart, tendered, rules) === 0n) onPaid(tendered);
    else setParts(tendered.payments);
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
          {parts.map(({ tender, amount, program }, index) => {
            const payment = { tender, tokenProgram: program, amount: formatAmount(amount, digits) };
            const name = describePayment(payment, money);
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
        onSubmit={(data, button) => {
          const amount = parseAmount(decimalOf(data, 'given') ?? '', digits);
          const tokens = programs.find(({ program }) => program.id === button);
          if (tokens) takeTokens(tokens.program, tokens.most, amount ?? undefined);
          else take(button as Tender, amount);
        }}
      >
        <NumberField label={t('amountGiven')} name="given" kind="amount" />
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
        <div className="options even">
          {TENDERS.map((tender) => (
            <button key={tender} value={tender} className="primary large">
              {common('tender', { tender })}
            </button>
          ))}
        </div>
        {programs.map(({ program, most }) => (
          <button key={program.id} value={program.id} className="large" disabled={most === 0n}>
            {t('tokensUpTo', { name: program.name, amount: show(most) })}
          </button>
        ))}
      </LocalForm>
    </Dialog>
  );
}
