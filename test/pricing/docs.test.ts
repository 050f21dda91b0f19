// Every table in the page is a list of examples. Its headings say which cells are given, and which
// are results. A table that starts with "Refund" is a series of refunds of the order above it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { priceOrder, PricingError } from '../../src/pricing/index.js';
import type { PricedOrder, PricedRefund } from '../../src/pricing/index.js';
import { added, attempt, cents, decimal, included, line, money, off } from './orders.js';
import { order, pay, paymentsOf, Sale } from './orders.js';

type Row = Record<string, string | undefined>;

const page = readFileSync('docs/pricing.md', 'utf8');
const TABLE = /(?:^\|.*\n)+/gm;

const tables = [...page.matchAll(TABLE)].map(({ 0: text, index }) => {
  const [headings, , ...rows] = text
    .trim()
    .split('\n')
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return {
    section: page
      .slice(0, index)
      .match(/(?<=^#+ ).*/gm)
      ?.at(-1),
    isRefunds: headings[0] === 'Refund',
    rows: rows.map((cells): Row => Object.fromEntries(headings.map((h, i) => [h, cells[i]]))),
  };
});

const listIn = (cell?: string) => (cell ? cell.split(', ') : []);
const indexesIn = (cell?: string) => listIn(cell).map((number) => Number(number) - 1);
const listOf = (amounts: bigint[]) => amounts.map(money).join(', ');

function partsOf(text: string, pattern: RegExp) {
  const match = pattern.exec(text);
  if (!match) throw new Error(`"${text}" does not match ${pattern}.`);
  return match.slice(1);
}

function readOrder(row: Row) {
  const {
    Lines: lines,
    Modifiers: modifiers,
    'Line discounts': lineDiscounts,
    'Order discounts': orderDiscounts,
    Rates: rateNames,
    Tip: tip,
    'Smallest coin': coin,
    Offered: offered = 'card',
    'Total shown': shown,
    'Taxed lines': taxed,
    'Eligible lines': eligible,
    ...results
  } = row;
  const rates = listIn(rateNames).map((name) => {
    const [percent, kind] = partsOf(name, /^(.+)% (added|included)$/);
    return kind === 'added' ? added(percent) : included(percent);
  });
  const toPrice = order(
    listIn(lines).map((text, index) => {
      const [weight, quantity = '1', price] = partsOf(text, /^(?:(.+) kg × |(\d+) × )?(.+)$/);
      return line(price, {
        quantity: Number(quantity),
        weight: weight ? decimal(weight) : null,
        modifierPrices: listIn(modifiers).map(cents),
        discounts: listIn(lineDiscounts).map(off),
        rates: !taxed || indexesIn(taxed).includes(index) ? rates : [],
      });
    }),
    {
      discounts: listIn(orderDiscounts).map(off),
      tip: tip ? cents(tip) : 0n,
      smallestCoin: coin ? cents(coin) : null,
      expectedTotal: shown ? cents(shown) : null,
      payments: listIn(offered).map((text) => {
        const [exempt, tender, amount] = partsOf(text, /^(exempt )?(cash|card|token)(?: (.+))?$/);
        const program = { id: '1', taxExempt: Boolean(exempt), eligibleLines: indexesIn(eligible) };
        const isOfProgram = tender === 'token' && eligible !== undefined;
        return { ...pay(tender.toUpperCase(), amount), program: isOfProgram ? program : null };
      }),
    },
  );
  return { toPrice, results };
}

function describeOrder(priced: PricedOrder | PricingError): Row {
  if (priced instanceof PricingError)
    return { Refusal: `\`${priced.problem}\``, 'Its amount': money(priced.amount) };
  const { lines } = priced;
  const applied = [...lines, priced].flatMap(({ discounts }) => discounts);
  return {
    Gross: money(priced.gross),
    'Taken off': listOf(applied.map(({ amount }) => amount)),
    Shares: listOf(lines.map(({ discount }) => discount)),
    Tax: money(priced.tax),
    'Tax by line': listOf(lines.map(({ tax }) => tax)),
    'Tax by rate': listOf(lines.flatMap(({ taxes }) => taxes.map(({ tax }) => tax))),
    Revenue: money(priced.total - priced.tax - priced.tip - priced.rounding),
    Rounding: money(priced.rounding),
    Total: money(priced.total),
    Kept: paymentsOf(priced).join(', ').toLowerCase(),
    Change: money(priced.change),
  };
}

function readUnits(text: string): [number, number][] | null {
  if (text === 'the rest') return null;
  const [units, number] = partsOf(text, /^(\d+) of line (\d+)$/);
  return [[Number(number) - 1, Number(units)]];
}

function describeRefund(sale: Sale, refund: PricedRefund): Row {
  return {
    Amount: money(refund.amount),
    Tax: money(refund.lines.reduce((total, { tax }) => total + tax, 0n)),
    Tip: money(refund.tip),
    Rounding: money(refund.rounding),
    'Goes to': sale.returnsOf(refund).join(', ').toLowerCase(),
  };
}

function expectResults(actual: Row, written: Row) {
  expect(written).not.toEqual({});
  expect(actual).toMatchObject(written);
}

for (const [index, { section, isRefunds, rows }] of tables.entries())
  test(`the page's examples are right: ${section}, table ${index + 1}`, () => {
    if (isRefunds) {
      const { toPrice } = readOrder(tables[index - 1].rows[0]);
      const sale = new Sale(toPrice, priceOrder(toPrice));
      for (const { Refund: units, ...results } of rows)
        expectResults(describeRefund(sale, sale.refund(readUnits(units!))), results);
    } else {
      for (const { toPrice, results } of rows.map(readOrder))
        expectResults(describeOrder(attempt(() => priceOrder(toPrice))), results);
    }
  });

test('every amount in the page is in a table, where it is checked', () => {
  expect(tables).not.toEqual([]);
  expect(page.replace(TABLE, '').match(/\d\.\d\d/g)).toBeNull();
});
