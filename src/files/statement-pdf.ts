// A vendor's statement, as a PDF to file.
import {
  adjustmentsOf,
  findStatement,
  type FeeTerms,
  type VendorStatement,
} from '../domains/settlement/index.js';
import { readSettings } from '../domains/settings/index.js';
import { tokenPrograms } from '../domains/tokens/index.js';
import { accessDenied } from '../platform/access/enforce.js';
import { staff } from '../platform/access/rules.js';
import type { Context } from '../platform/context.js';
import { MarketError } from '../platform/errors.js';
import { getRecord, isId } from '../platform/records/index.js';
import { Money, type Currency } from '../platform/values/money.js';
import { localDate } from '../platform/values/time.js';
import type { PdfTable } from './pdf/document.js';
import { writePdf } from './pdf/write.js';

type Row = [label: string, amount: Money];

const LABEL_AND_AMOUNT = [{ header: '' }, { header: '', align: 'right' }] as const;

export async function statementPdf(
  context: Context,
  eventId: string,
  vendorId: string,
): Promise<Buffer> {
  if (!staff.allows(context, null)) throw accessDenied(context, 'A statement', staff);
  const statement = isId(eventId) ? await findStatement(context, eventId, vendorId) : undefined;
  if (!statement) throw new MarketError('NOT_FOUND', 'There is no such statement');

  const { event, vendor } = statement;
  const { currency } = context.installation;
  const { name: organizer } = await readSettings(context);
  const now = context.clock();
  const tables = [
    salesTable(statement, currency),
    await tokensTable(context, statement),
    balanceTable(statement, currency),
    await adjustmentsTable(context, statement),
  ];
  return writePdf({
    title: 'Vendor statement',
    details: [
      ['From', organizer],
      ['To', vendor.name],
      ['Event', event.name],
      ['Date', event.startDate],
      ['Status', describeStatus(statement, now)],
      ['Currency', currency.code],
    ],
    tables: tables.filter(({ rows }) => rows.length > 0),
    footer: `Statement ${event.id}-${vendor.id}`,
    createdAt: now,
  });
}

function describeStatus({ event, closedAt }: VendorStatement, now: Date): string {
  const today = localDate(now, event.timeZone);
  if (closedAt) return `Final: the books were closed on ${localDate(closedAt, event.timeZone)}`;
  if (event.booksClosedAt)
    return `As of ${today}: all of this came after closing, and is in the account as adjustments`;
  return `Draft of ${today}: the figures can still change`;
}

function cellsOf(currency: Currency, rows: readonly Row[]): string[][] {
  return rows.map(([label, amount]) => [label, currency.format(amount)]);
}

function salesTable(statement: VendorStatement, currency: Currency): PdfTable {
  const { gross, refunds, net, reported } = statement;
  const rows: Row[] = [
    ['Sales', gross],
    ['Refunds', refunds.times(-1)],
    ['Net sales', net],
  ];
  if (reported) rows.push(['Sales that the vendor reported', reported]);
  const feeBase = reported && reported.minorUnits > net.minorUnits ? reported : net;
  return {
    heading: 'Sales',
    columns: LABEL_AND_AMOUNT,
    rows: cellsOf(currency, rows),
    total: ['The fee is on', currency.format(feeBase)],
    note: 'Sales are without tax and tips.',
  };
}

async function tokensTable(context: Context, statement: VendorStatement): Promise<PdfTable> {
  const { currency } = context.installation;
  const { tokenCounts, plainTokens } = statement;
  const rows = await Promise.all(
    tokenCounts.map(async ({ programId, taken, handedIn }) => [
      (await getRecord(context, tokenPrograms, programId)).name,
      currency.format(taken),
      currency.format(handedIn),
    ]),
  );
  if (plainTokens.minorUnits !== 0n) rows.push(['No program', currency.format(plainTokens), '']);
  return {
    heading: 'Tokens',
    columns: [
      { header: 'Program' },
      { header: 'Taken at the till', align: 'right' },
      { header: 'Handed in', align: 'right' },
    ],
    rows,
    note: "A program's tokens are reimbursed when they are handed in. Those of no program follow the till.",
  };
}

function balanceTable(statement: VendorStatement, currency: Currency): PdfTable {
  const { tokenReimbursement, tokensHeld, fee, terms, balance } = statement;
  const rows: Row[] = [
    ['Token reimbursement', tokenReimbursement],
    [`Fee (${describeTerms(terms, currency)})`, fee.times(-1)],
  ];
  const held = `${currency.format(tokensHeld)} in tokens of flagged orders waits for the organizer's review.`;
  return {
    heading: 'Balance',
    columns: LABEL_AND_AMOUNT,
    rows: cellsOf(currency, rows),
    total: whoOwes(balance, currency),
    note: tokensHeld.minorUnits === 0n ? undefined : held,
  };
}

async function adjustmentsTable(context: Context, statement: VendorStatement): Promise<PdfTable> {
  const { currency } = context.installation;
  const entries = statement.closedAt ? await adjustmentsOf(context, statement) : [];
  const rows = entries.map(({ postedAt, note, amount }): Row => {
    return [`${localDate(postedAt, statement.event.timeZone)}: ${note ?? ''}`, amount];
  });
  const adjusted = statement.balance.plus(Money.sum(entries.map(({ amount }) => amount)));
  return {
    heading: 'Adjustments since closing',
    columns: LABEL_AND_AMOUNT,
    rows: cellsOf(currency, rows),
    total: whoOwes(adjusted, currency),
    note: "This total includes the balance above. Payments are in the vendor's account.",
  };
}

function whoOwes(balance: Money, currency: Currency): string[] {
  return balance.minorUnits < 0n
    ? ['Due to the organizer', currency.format(balance.times(-1))]
    : ['Due to the vendor', currency.format(balance)];
}

function describeTerms(terms: FeeTerms | null, currency: Currency): string {
  const { flat, percent, minimum, maximum } = terms ?? {};
  const sum = [flat && currency.format(flat), percent && `${percent.toString()}%`];
  const parts = [
    sum.filter(Boolean).join(' plus '),
    minimum && `at least ${currency.format(minimum)}`,
    maximum && `at most ${currency.format(maximum)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'none';
}
