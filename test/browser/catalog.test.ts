import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { setUpRivals } from '../support/people.js';
import { test } from './devices.js';

test('a manager keeps their own trucks, with their menus and stock', async ({
  market,
  admin,
  open,
}) => {
  const { manager, fair } = await setUpRivals(admin);
  const phone = await open(`${await market.origin()}/catalog#token=${manager.token}`, 'phone');
  await phone.complete('New truck', { Name: 'Spare' });
  await phone.press('Edit Spare');
  await phone.submit('Save', { Name: 'theirs' });
  await phone.sees('There is already a truck of that name');
  await phone.submit('Save', { Name: 'Second' });
  await phone.sees(/Second .* Ours/);
  expect(await phone.textOf()).not.toContain('Theirs');

  await phone.press('Ours');
  const record = (change: string, Quantity: string, more = {}) =>
    phone.complete('Stock of Pie', { 'What happened': change, Quantity, ...more }, 'Record');
  await record('Counted: this many are there', '8');
  await record('Wasted: take this many off', '1', { Note: 'Dropped' });
  await record('Delivered: add this many', '5');
  await record('Moved to another truck', '2', { To: 'Second' });
  expect(await fair.levels('Pie')).toEqual([10, 10]);

  await phone.complete(
    'Add an item',
    { Name: 'Soup', Price: '6', Stock: 'Made to order: do not count it' },
    'Add',
  );
  await phone.complete(
    'Add an item',
    { Name: 'Kale', Price: '3', 'The price is for': 'A pound' },
    'Add',
  );
  await phone.press('Edit Soup');
  await phone.page.getByLabel('Sold out').check();
  await phone.submit('Save', { 'Price at this truck': '6.50' });
  await phone.sees(/Kale \$3\.00\/lb Not counted .* Soup Sold out Own price \$6\.50 Not counted/);
  expect(await phone.flaws()).toEqual([]);
  await phone.delete('Kale');
  await expect.poll(() => phone.textOf()).not.toContain('Kale');
  await phone.complete('Add an item', { 'From the catalog': 'Kale' }, 'Add');
  await phone.sees('Kale $3.00/lb');

  await phone.press('Stock history');
  await phone.sees(/Moved -2 .* Delivered \+5 .* Wasted -1 manager Tester Dropped .* Counted -2/);
  await phone.goTo('Catalog');
  await phone.delete('Second');
  await expect.poll(() => phone.textOf()).not.toContain('Second');
  await phone.visit('/catalog/trucks/1');
  await phone.sees('There is no such truck');
});

test('items, modifiers and tax that are made on the screens price an order', async ({
  market,
  admin,
  open,
}) => {
  const { manager, fair } = await setUpRivals(admin);
  await admin.ask(op.CreateTaxRate, { input: { name: 'City', percent: '0' } });
  const device = await open(`${await market.origin()}/catalog/items#token=${manager.token}`);
  await device.press('New item');
  await device.press('Codes, cost and variants');
  await device.submit('Save', {
    Name: 'Wrap',
    Price: '10',
    Category: 'Hot',
    SKU: '0017',
    'What it costs you': '4',
  });
  await device.complete('Edit Wrap', { 'Reduced price': '8' });
  await device.sees('Wrap Hot $8.00');
  await device.complete('Edit Wrap', { Price: '12' });
  const wrap = () => admin.ask('{ item(id: 2) { price shelfPrice sku wholesalePrice } }');
  expect(await wrap()).toEqual({
    price: '12.00',
    shelfPrice: '8.00',
    sku: '0017',
    wholesalePrice: '4.00',
  });
  await device.complete('Edit Wrap', { 'Reduced price': '' });
  await device.sees('Wrap Hot $12.00');

  await device.press('Modifiers');
  await device.press('New modifier group');
  await device.press('Add an option');
  await device.submit('Save', {
    Name: 'Extras',
    'For these items': 'Wrap',
    'Option 1': 'Onion',
    'Option 2': 'Cheese',
    'Extra price 2': '1',
  });
  await device.sees('Extras Onion, Cheese $1.00 0 or more Wrap Ours');
  await device.press('Edit Extras');
  await device.press('Remove Option 1');
  await device.submit('Save', { 'Extra price 1': '2', 'Pick at most': '1' });
  await device.sees('Extras Cheese $2.00 0 to 1 Wrap');

  await device.press('Tax rates');
  await device.press('New tax rate');
  // A category that is typed and not picked must not make a rate for every category.
  await device.page.getByRole('combobox', { name: 'Categories' }).fill('Cold');
  await device.page.keyboard.press('Tab');
  await device.page.keyboard.press('Escape');
  await device.submit('Save', { Name: 'Meals', Percent: '5' });
  await device.sees('Pick one from the list');
  await device.submit('Save', { Categories: 'Hot' });
  await device.complete('Edit Meals', { Percent: '10' });
  await device.sees(
    /City 0% Every category Every market Every vendor Meals 10% Hot Every market Ours Edit$/,
  );

  const truck = { foodTruckId: fair.trucks.Ours };
  await admin.ask(op.SetMenuEntry, { input: { ...truck, itemId: '2', counted: false } });
  const input = { ...truck, eventId: fair.eventId, lines: [{ itemId: '2', modifierIds: ['2'] }] };
  expect(await admin.ask(op.GetQuote, { input })).toMatchObject({ tax: '1.40', total: '15.40' });

  await device.delete('Meals');
  await device.press('Modifiers');
  await device.delete('Extras');
  await device.sees('No modifiers yet');
  await device.press('Items');
  await device.fill('Search', 'soup');
  await device.sees('Nothing matches');
  await device.fill('Search', 'wra');
  await device.delete('Wrap');
  await device.sees('Nothing matches');
  expect(await admin.ask('{ taxRates { name } }')).toEqual([{ name: 'City' }]);
});

test('a manager bills a customer, and records the payment', async ({ market, admin, open }) => {
  const { manager } = await setUpRivals(admin);
  const device = await open(`${await market.origin()}/invoices/customers#token=${manager.token}`);
  await device.complete('New customer', { 'First name': 'Office', 'Last name': 'Prty' });
  await device.complete('Edit Office Prty', { 'Last name': 'Party' });
  await device.sees('Office Party');
  await device.goTo('Invoices');
  await device.complete('New invoice', { Customer: 'Party' });
  await device.complete('Add a line', { Item: 'Pie', Quantity: '10' });
  await device.complete('Edit Pie', { 'Unit price': '1.75' });
  await device.sees('In all $17.50');

  await device.complete('Record a payment', {
    Result: 'Failed',
    'Card number, if any': '4111 1111 1111 1111',
  });
  await device.complete('Edit this payment', { Result: 'Paid in full' });
  await device.complete('Edit Invoice 1', { Goods: 'Shipped' });
  await device.sees(/Shipped Paid .* Paid in full •••• 1111/);
  expect(await admin.ask('{ revenue }')).toBe('17.50');

  await device.delete('this payment');
  await device.delete('Pie');
  await device.sees('No lines yet');
  expect(await admin.ask('{ revenue }')).toBe('0.00');
  await device.delete('Invoice 1');
  await device.sees('No invoices yet');
  await device.press('Customers');
  await device.delete('Office Party');
  await device.sees('No customers yet');
});
