import { Unit } from '../../domains/catalog/index.js';
import type { Discount, LineTax, OrderLine, Receipt } from '../../domains/orders/index.js';
import { Tender } from '../../domains/sales/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { Money, type Currency } from '../../platform/values/money.js';
import { TEMPLATE } from './template.js';

const UNIT_NAMES: Record<Unit, string> = {
  [Unit.EACH]: '',
  [Unit.POUND]: ' lb',
  [Unit.OUNCE]: ' oz',
  [Unit.KILOGRAM]: ' kg',
};

const TENDER_NAMES: Record<Tender, string> = {
  [Tender.CASH]: 'Cash',
  [Tender.CARD]: 'Card',
  [Tender.TOKEN]: 'Tokens',
  [Tender.OTHER]: 'Other',
};

interface Row {
  readonly label: string;
  readonly amount?: Money;
  readonly style?: 'detail' | 'total';
}

/** With null, it is the page that says there is no such receipt. */
export async function renderReceipt(receipt: Receipt | null, currency: Currency): Promise<string> {
  const { default: mustache } = await import('mustache');
  if (!receipt) return mustache.render(TEMPLATE, { title: 'There is no such receipt' });

  const { order, lines, marketName } = receipt;
  const sections = [
    lines.flatMap((line) => lineRows(line, currency)),
    totalRows(receipt),
    paymentRows(receipt),
    refundRows(receipt),
  ];
  const formatted = ({ label, amount, style }: Row) => ({
    label,
    amount: amount ? currency.format(amount) : '',
    style: style ?? '',
  });
  return mustache.render(TEMPLATE, {
    title: `Order ${order.number} from ${order.truckName}`,
    receipt: {
      ...order,
      marketName,
      currency: currency.code,
      time: formatTime(order.placedAt, receipt),
      sections: sections
        .filter((rows) => rows.length > 0)
        .map((rows) => ({ rows: rows.map(formatted) })),
    },
  });
}

function lineRows(line: OrderLine, currency: Currency): Row[] {
  const { name, quantity, weight, unit, unitPrice, modifiers, discounts, note, gross } = line;
  const measure = weight ? `${weight.toString()}${UNIT_NAMES[unit]}` : String(quantity);
  const each = quantity > 1 ? ' each' : '';
  const details = modifiers.map(({ name, price }) =>
    price.minorUnits === 0n ? name : `${name} +${currency.format(price)}${each}`,
  );
  if (measure !== '1' || modifiers.some(({ price }) => price.minorUnits !== 0n))
    details.unshift(`${measure} × ${currency.format(unitPrice)}`);
  if (note) details.push(note);
  return [
    { label: name, amount: gross },
    ...details.map((label): Row => ({ label, style: 'detail' })),
    ...discounts.map((discount): Row => ({ ...discountRow(discount), style: 'detail' })),
  ];
}

function discountRow({ name, percent, amount }: Discount): Row {
  const label = `${name ?? 'Discount'}${percent ? ` (${percent.toString()}%)` : ''}`;
  return { label, amount: amount.times(-1) };
}

function totalRows({ order, lines }: Receipt): Row[] {
  const lineDiscounts = lines.flatMap(({ discounts }) => discounts.map(({ amount }) => amount));
  const taxes = lines.flatMap((line) => line.taxes);
  const adjustments = [
    ...order.discounts.map(discountRow),
    ...taxRows(taxes.filter(({ included }) => !included)),
    ...unlessZero('Tip', order.tip),
    ...unlessZero('Cash rounding', order.rounding),
  ];
  const subtotal = { label: 'Subtotal', amount: order.gross.minus(Money.sum(lineDiscounts)) };
  return [
    ...(adjustments.length > 0 ? [subtotal, ...adjustments] : []),
    { label: 'Total', amount: order.total, style: 'total' },
    ...taxRows(taxes.filter(({ included }) => included)).map(({ label, amount }): Row => ({
      label: `Includes ${label}`,
      amount,
      style: 'detail',
    })),
  ];
}

function taxRows(taxes: readonly LineTax[]): Row[] {
  const byRate = Map.groupBy(taxes, ({ name, percent }) => `${name} (${percent.toString()}%)`);
  return [...byRate].map(([label, parts]) => ({
    label,
    amount: Money.sum(parts.map(({ tax }) => tax)),
  }));
}

/** Cash is shown as it was handed over, with the change below it. */
function paymentRows({ order, payments }: Receipt): Row[] {
  const lastCash = payments.findLast(({ tender }) => tender === Tender.CASH);
  const rows = payments.map((payment) => ({
    label: TENDER_NAMES[payment.tender],
    amount: payment === lastCash ? payment.amount.plus(order.change) : payment.amount,
  }));
  return lastCash ? [...rows, ...unlessZero('Change', order.change)] : rows;
}

function refundRows(receipt: Receipt): Row[] {
  return receipt.refunds.flatMap(({ refundedAt, amount, tax, lines, payments }): Row[] => [
    { label: 'Refunded', amount: amount.times(-1) },
    { label: formatTime(refundedAt, receipt), style: 'detail' },
    ...lines.map(({ orderLineId, quantity }): Row => {
      const { name } = nonNull(receipt.lines.find(({ id }) => id === orderLineId));
      return { label: `${quantity} × ${name}`, style: 'detail' };
    }),
    ...payments.map(({ tender, amount: paidBack }): Row => {
      return { label: TENDER_NAMES[tender], amount: paidBack.times(-1), style: 'detail' };
    }),
    ...unlessZero('Includes tax', tax.times(-1)).map((row): Row => ({ ...row, style: 'detail' })),
  ]);
}

function unlessZero(label: string, amount: Money): Row[] {
  return amount.minorUnits === 0n ? [] : [{ label, amount }];
}

function formatTime(time: Date, { timeZone }: Receipt): string {
  return time.toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short', timeZone });
}
