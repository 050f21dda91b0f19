import { basename } from 'node:path';
import { createItem, findItemByIsbn, items } from '../../domains/catalog/index.js';
import type { FoodTruck } from '../../domains/inventory/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { badInput } from '../../platform/errors.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import { Money } from '../../platform/values/money.js';
import { fold, quote } from '../../platform/values/text.js';
import { name, validate } from '../../platform/values/validation.js';
import { readRows, type ImportRun, type Layout } from '../layout.js';
import { splitDateTime } from '../reading/dates.js';
import type { Sheet } from '../reading/sheet.js';
import { loadHistory, saveHistory, sourceOf } from '../records/history.js';
import { importDeliveries, type Destination } from '../stock/deliveries.js';

/** One row for each copy. */
export const booksLayout: Layout = {
  name: 'books',
  columns: { isbn: ['isbn13', 'isbn10'], price: ['amount'] },
  optionalColumns: { title: [], date: [], currency: [] },
  amounts: ['price'],
  flags: ['vendor', 'truck'],
  load,
};

interface BookCopy {
  readonly origin: string;
  readonly isbn: string;
  /** The ISBN without its hyphens. */
  readonly digits: string;
  /** The numbers of its date in rising order, which are the same however it is written. */
  readonly day: string;
  readonly title: string;
  readonly price: Money;
}

async function load(run: ImportRun, sheets: readonly Sheet[]): Promise<void> {
  const { context, options, report } = run;
  if (options.truck === undefined)
    throw badInput('truck', 'is needed for book stock: give --truck NAME');
  const { truck } = options;

  const copies: (BookCopy & { key: string })[] = [];
  const counted = new Set<string>();
  for (const sheet of sheets) {
    const ofSheet = await readCopies(run, sheet);
    const list = await identifyBookList(run, truck, sheet, ofSheet);
    if (counted.has(list.name + list.content)) continue;
    counted.add(list.name + list.content);
    copies.push(
      ...ofSheet.map((copy) => ({
        ...copy,
        key: fingerprintOf(['books', fold(truck), list.name, copy.day, copy.digits, copy.price]),
      })),
    );
  }

  const deliveries = [...Map.groupBy(copies, ({ key }) => key).values()].map((group) => {
    const first = nonNull(group[0]);
    return { ...first, truck, item: first.isbn, quantity: group.length };
  });
  await importDeliveries(run, deliveries, async (copy) => {
    const reference = { field: 'truck', origin: copy.origin, name: truck };
    return findOrCreateBook(
      run,
      await run.records.truck(reference, await run.records.vendor(null)),
      copy,
    );
  });

  report.books = {
    copies: [...Map.groupBy(copies, ({ digits }) => digits).values()].map((group) => ({
      isbn: nonNull(group[0]).isbn,
      count: group.length,
    })),
    value: context.installation.currency.format(Money.sum(copies.map(({ price }) => price))),
  };
}

function readCopies(run: ImportRun, sheet: Sheet): Promise<BookCopy[]> {
  return readRows(run, sheet, (row) => {
    const isbn = row.text('isbn');
    const digits = isbn.replace(/[\s\p{Pd}]/gu, '').toUpperCase();
    // No check digit is tested, since old stock has wrong ones. This stops Excel's 9.78E+12.
    if (!/^\d{1,17}X?$/.test(digits)) throw badInput('isbn', `${quote(isbn)} is not an ISBN`);
    const title = validate(name, row.text('title') || isbn, 'title');
    const day = (splitDateTime(row.text('date'))[0].match(/\d+/g) ?? [])
      .slice(0, 3)
      .map(Number)
      .sort((a, b) => a - b)
      .join();
    return {
      origin: row.origin,
      isbn,
      digits,
      day,
      title,
      price: row.price('price'),
    };
  });
}

/**
 * Two files can hold the same row and mean two copies, so rows are remembered under their file's
 * name. A file that repeats another whole is that file, renamed.
 */
async function identifyBookList(
  run: ImportRun,
  truck: string,
  sheet: Sheet,
  copies: BookCopy[],
): Promise<{ name: string; content: string }> {
  const { context, report } = run;
  const source = sourceOf(run, `books ${fold(truck)}`);
  const content = fingerprintOf(
    copies.map(({ day, digits, price }) => `${day} ${digits} ${price.minorUnits}`).sort(),
  );
  const own = basename(sheet.name);
  const first = (await loadHistory(context, source, items)).get(content)?.fingerprint ?? own;
  await saveHistory(context, source, items, [
    { rowKey: content, recordId: '0', fingerprint: first },
  ]);
  if (first !== own) {
    report.warn(
      'A file repeats an earlier one and added nothing: --source NAME adds it as another delivery',
      `${sheet.name} is the same as ${first}`,
    );
  }
  return { name: first, content };
}

/** One ISBN at two prices is two items. */
async function findOrCreateBook(
  { context, report, records }: ImportRun,
  { id: foodTruckId, vendorId }: FoodTruck,
  copy: BookCopy,
): Promise<Destination> {
  const { isbn: barcode, digits, title, price } = copy;
  let item = await findItemByIsbn(context, { vendorId, isbn: digits, price });
  if (!item) {
    const index = await records.indexOf(items);
    item = index.add(await createItem(context, { name: title, barcode, price, vendorId }));
    report.count('items', 'created');
  }
  return { eventId: null, foodTruckId, itemId: item.id };
}
