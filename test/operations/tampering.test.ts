import sql, { raw } from 'sql-template-tag';
import { expect } from 'vitest';
import { runAudits } from '../../src/cli/verify.js';
import { keepBooks } from '../files/book-day.js';
import { mutate, playOrders } from '../files/order-day.js';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import type { TestMarket } from '../support/market.js';
import { setUpBakery } from '../support/pickups.js';
import { FakeStripe, STRIPE_KEY } from '../support/stripe.js';

/** A statement that falsifies something, and the words in which verify must name it. */
type Tampering = [statement: string, named: RegExp];

/** One unit more, in each of these columns by itself. */
function oneMore(table: string, columns: string, named: RegExp, where = 'true'): Tampering[] {
  return columns
    .split(' ')
    .map((column) => [`UPDATE ${table} SET "${column}" = "${column}" + 1 WHERE ${where}`, named]);
}

const lost = (table: string, named: RegExp): Tampering => [`DELETE FROM ${table}`, named];

class RolledBack extends Error {}

/** What verify reports after the statement, which is made behind the triggers and then undone. */
async function problemsAfter({ runtime }: TestMarket, statement: string) {
  let problems: string[] = [];
  const attempt = runtime.db.transaction(async (db) => {
    await db.rows(sql`SET LOCAL session_replication_role = replica`);
    const changed = await db.rows(
      sql`WITH changed AS (${raw(statement)} RETURNING 1) TABLE changed`,
    );
    expect(changed, statement).not.toEqual([]);
    problems = (await runAudits(db)).flatMap((audit) => audit.problems);
    throw new RolledBack();
  });
  await attempt.catch((error) => {
    if (!(error instanceof RolledBack)) throw new Error(statement, { cause: error });
  });
  return problems;
}

async function expectEachIsNamed(market: TestMarket, tamperings: Tampering[]) {
  expect(await market.problems()).toEqual([]);
  const missed = [];
  for (const [statement, named] of tamperings) {
    const problems = await problemsAfter(market, statement);
    if (!problems.some((problem) => named.test(problem))) missed.push({ statement, problems });
  }
  expect(missed).toEqual([]);
}

test('verify names a false stock level or daily total', async ({ market }) => {
  await playOrders(market);
  await expectEachIsNamed(market, [
    ...oneMore('stock_levels', 'quantity', /^truck \d+ has \d+ of item/),
    ...oneMore('stock_movements', 'quantity', /its movements add up to/, `kind = 'STOCKED'`),
    ...oneMore('vendor_days', 'revenue units sale_count', /^vendor \d+ has \(revenue/),
    ...oneMore('item_days', 'revenue units sale_count', /^item \d+ has \(revenue/),
    ...oneMore('order_days', 'orders discounts tax tips rounding', /in order_days/),
    ...oneMore('tender_days', 'amount', /in tender_days/),
    ...oneMore('tax_days', 'taxable tax', /in tax_days/),
    lost('stock_levels', /^truck \d+ has none of item/),
    lost('vendor_days', /^vendor \d+ has \(revenue/),
    lost('item_days', /^item \d+ has \(revenue/),
    lost('order_days', /in order_days/),
    lost('tender_days', /in tender_days/),
    lost('tax_days', /in tax_days/),
  ]);
});

test('verify names a false order, refund, payment or invoice', async ({ market }) => {
  const { eventId, items } = await playOrders(market);
  const lines = [{ itemId: items.Pie, quantity: 2 }];
  await mutate(market.admin, 'checkout', 'CheckoutInput', { eventId, lines }, 'sold');
  await expectEachIsNamed(market, [
    ...oneMore('orders', 'gross discount tax tip rounding total', /^order \d+ has/),
    ...oneMore('order_lines', 'unit_price gross discount tax total', /^line \d+ of order/),
    ...oneMore('order_lines', 'quantity', /^line \d+ of order/, 'weight IS NULL'),
    ...oneMore('refunds', 'amount discount tax tip rounding', /^refund \d+ of order/),
    ...oneMore('refund_lines', 'discount tax total', /^refund \d+ of order/),
    ...oneMore('refund_lines', 'quantity', /^order line \d+ should have/),
    ...oneMore('payments', 'amount', /its payments add up to/, 'amount > 0'),
    ...oneMore('sales', 'amount quantity', /^order line \d+ should have/, `kind = 'SALE'`),
    ...oneMore('invoice_items', 'quantity unit_price', /invoice/),
    lost('payments', /its payments add up to 0/),
    lost('refunds', /in order_days/),
  ]);
});

test('verify names a false drawer', async ({ market }) => {
  await playOrders(market);
  const move = { drawerId: 2, amount: '-6.50', note: 'Ice' };
  await mutate(market.admin, 'moveCash', 'MoveCashInput', move);
  await expectEachIsNamed(market, [
    ...oneMore('drawers', 'float counted', /^drawer 1 /, 'id = 1'),
    ...oneMore('drawers', 'float', /^drawer 2 /, 'id = 2'),
    ...oneMore('cash_moves', 'amount', /^cash move 1 /),
    lost('cash_moves', /^cash move 1 /),
    ['UPDATE payments SET drawer_id = 3 - drawer_id', /^payment \d+ of order \d+ is in drawer/],
  ]);
});

test('verify names a false hold or card payment', async ({ openMarket }) => {
  const stripe = await FakeStripe.start();
  const market = await openMarket({ MARKETDAY_STRIPE_URL: stripe.url });
  const bakery = await setUpBakery(market);
  await market.admin.ask(op.SetStripeKey, {
    input: { vendorId: bakery.vendorId, key: STRIPE_KEY },
  });
  stripe.pay((await bakery.orderAhead([['Loaf', 2]], { pay: 'ONLINE' })).paymentUrl);
  market.now = new Date(market.now.getTime() + 10_000);
  await market.runJobs();
  await expectEachIsNamed(market, [
    ...oneMore('holds', 'quantity', /^truck \d+ holds 3 /),
    lost('holds', /^truck \d+ holds 0 /),
    ...oneMore(
      'card_payments',
      'amount refund_due refunded repaid_elsewhere',
      /^the card payment of order/,
    ),
  ]);
});

test('verify names false closed books', async ({ market }) => {
  await keepBooks(market);
  const statement = /^the closed statement of vendor/;
  const line = /^the closed line /;
  await expectEachIsNamed(market, [
    ...oneMore('closed_statements', 'fee token_reimbursement', statement),
    ...oneMore('closed_statements', 'gross refunds tokens_held', statement),
    ['UPDATE closed_statements SET reported = 1', statement],
    [`UPDATE closed_statements SET token_counts = '[]'`, statement],
    lost('closed_statements', /has no statement at event/),
    ...oneMore('closed_fee_terms', 'percent', statement),
    ['UPDATE closed_fee_terms SET maximum = 99999', /of the closed fee terms has maximum 99999/],
    ...oneMore('closed_lines', 'brought sold returned wasted adjusted left imported', line),
    ['UPDATE closed_lines SET brought = brought + 1, sold = sold + 1', line],
    lost('closed_lines', line),
  ]);
});

test('verify names a false account or token figure', async ({ market }) => {
  await keepBooks(market);
  const posted = /^vendor \d+ has \(balance, fee\)/;
  await expectEachIsNamed(market, [
    ...oneMore('account_entries', 'amount fee', posted, `kind = 'STATEMENT'`),
    ...oneMore('account_entries', 'amount fee', posted, 'id = 2'),
    ...oneMore('account_entries', 'amount', /^account entry 3 /, 'id = 3'),
    ...oneMore('account_entries', 'amount', /^account entry 4 /, `kind = 'PAYMENT'`),
    lost(`account_entries WHERE kind = 'PAYMENT'`, /^account entry 4 /),
    ...oneMore('sales_reports', 'amount', /^sales report 1 /),
    ...oneMore('token_entries', 'amount', /^token entry 1 /, `kind = 'ISSUE'`),
    ...oneMore('token_entries', 'amount', /^token entry 2 /, `kind = 'MATCH'`),
    ...oneMore('token_entries', 'amount', posted, `kind = 'HAND_IN'`),
    lost(`token_entries WHERE kind = 'MATCH'`, /^token entry 2 /),
  ]);
});
