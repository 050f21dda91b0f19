import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { ADMIN_TOKEN, type TestMarket } from '../support/market.js';
import { addTax, byTender, setUpStall } from '../support/stall.js';
import { test, type Device } from './devices.js';

const DAY_MS = 86_400_000;

const MENU = {
  Apples: { price: '2.80', category: 'Produce', unit: 'POUND' },
  Bun: { price: '2.00', category: 'Bakery', barcode: '012345678905', stock: 10 },
  Burrito: { price: '9.00', category: 'Hot food' },
  Crêpe: { price: '4.00', category: 'Bakery' },
  Jam: { price: '5.00', sku: 'JAM-1' },
  Tea: { price: '2.50' },
} as const;

type Open = (url: string, screen: 'phone') => Promise<Device>;

async function openTill(market: TestMarket, open: Open) {
  const { admin } = market;
  market.now = new Date();
  const stall = await setUpStall(admin, MENU);
  // Only an import makes an item with no price.
  await market.import({ 'items.csv': 'item,price,description\nFlowers,,By the bunch' });
  stall.items.Flowers = (await admin.ask(op.ListItems)).nodes.at(-1)!.id;
  await stall.set('Flowers', { counted: false });
  await stall.choice('Burrito', 'Filling', { Beans: '0', Chicken: '1.00' }, { min: 1, max: 1 });
  await stall.choice('Burrito', 'Extras', { Guacamole: '1.50' });
  const tax = await addTax(admin, '10', { categories: ['Hot food'] });
  const till = await open(`${await market.origin()}/till#token=${ADMIN_TOKEN}`, 'phone');
  await till.press('Stall');
  await till.sees('10 left');
  const orders = async () => {
    const { nodes } = await admin.ask(`{ orders { nodes {
      total tax tip discount change refunded note
      lines { name quantity weight note modifiers { name } }
      payments { tender amount }
    } } }`);
    return nodes;
  };
  return { till, stall, tax, orders };
}

async function passesAxe(till: Device) {
  expect(await till.flaws()).toEqual([]);
}

/** 23.00 less 10%, 4.20 and 5.10 make 30.00. Then 3.00 comes off, and 18.63 of the rest is taxed. */
async function ringUpFullOrder(till: Device) {
  await till.press(/^Burrito \$/);
  await till.press('Add');
  await till.sees('Choose at least 1 from Filling.');
  for (const name of [/^Beans/, /^Chicken/, /^Guacamole/, 'Note or discount'])
    await till.press(name);
  await passesAxe(till);
  await till.submit('Add', { 'How many': '2', Note: 'No onion', 'Percent off': '10' });
  await till.press(/^Apples \$/);
  await till.submit('Add', { 'Weight (lb)': '1.5' });
  await till.press(/^Flowers/);
  await till.submit('Add', { Price: '5.10' });
  await till.press('More');
  await passesAxe(till);
  await till.submit('Save', { 'Name or note': 'Maria', 'Amount off': '3' });
  await till.sees(/Maria Discount -\$5\.30 Tax \$1\.86 .* Cash \$28\.86/, 'Basket');
  await passesAxe(till);

  await till.press('Pay…');
  await till.press('Tip');
  await till.press('10%');
  await till.sees('To pay $31.56');
  await till.submit('Card', { 'Another amount, or a part': '40' });
  await till.sees('only cash gives change');
  await passesAxe(till);
  await till.submit('Card', { 'Another amount, or a part': '10' });
  await till.sees('To pay $21.56');
  await till.press('$25.00');
  await till.sees('Change $3.44');
  await passesAxe(till);
}

const FULL_ORDER = {
  total: '31.56',
  tax: '1.86',
  tip: '2.70',
  discount: '5.30',
  change: '3.44',
  note: 'Maria',
  lines: [
    {
      name: 'Burrito',
      quantity: 2,
      note: 'No onion',
      modifiers: [{ name: 'Chicken' }, { name: 'Guacamole' }],
    },
    { name: 'Apples', weight: '1.5' },
    { name: 'Flowers' },
  ],
  payments: [
    { tender: 'CARD', amount: '10.00' },
    { tender: 'CASH', amount: '21.56' },
  ],
};

test('exact cash takes 2 taps, sold out 2, and a new price 3', async ({ market, admin, open }) => {
  const { till, orders } = await openTill(market, open);
  await till.press(/^Bun \$/);
  await till.press('Cash $2.00');
  await till.sees('Order 1: sold for $2.00.');
  expect(await orders()).toMatchObject([{ payments: [{ tender: 'CASH', amount: '2.00' }] }]);

  await till.press('Change Tea');
  await passesAxe(till);
  await till.press('Mark sold out');
  await till.sees('Tea $2.50 Sold out');

  await till.press('Change Jam');
  await till.submit('Set the price', { 'New price here': '5.50' });
  await till.sees('Jam $5.50');
  const { menu } = await admin.ask('{ foodTruck(id: 1) { menu { item { name } price soldOut } } }');
  expect(menu).toContainEqual({ item: { name: 'Tea' }, price: '2.50', soldOut: true });
  expect(menu).toContainEqual({ item: { name: 'Jam' }, price: '5.50', soldOut: false });

  await till.press(/^Tea \$/);
  await till.press('Put back on sale');
  await till.press('Change Jam');
  await till.press('Go back to the item’s price');
  await till.sees(/Jam \$5\.00 ⋯ Tea \$2\.50 ⋯/);

  await till.press('Change Bun');
  await till.press('Some was thrown away');
  await till.submit('Record the waste', { 'How many': '2' });
  await till.sees('Bun $2.00 7 left');
});

test('an order with modifiers, a weight, discounts, tax, a tip and a split payment', async ({
  market,
  open,
}) => {
  const { till, orders } = await openTill(market, open);
  await ringUpFullOrder(till);
  expect(await orders()).toMatchObject([FULL_ORDER]);
  expect(await till.page.getByRole('img', { name: 'QR code of the receipt' }).count()).toBe(1);
  const [receipt] = await Promise.all([till.page.waitForEvent('popup'), till.press('Print')]);
  await expect.poll(() => receipt.locator('body').innerText()).toContain('31.56');
  expect(await market.problems()).toEqual([]);
});

test('the same order made offline keeps its figures, after a price and the tax have changed', async ({
  market,
  admin,
  open,
}) => {
  const { till, stall, tax, orders } = await openTill(market, open);
  await till.page.context().setOffline(true);
  await ringUpFullOrder(till);
  await till.press('Next sale');
  await till.sees('1 sale waiting');
  await stall.set('Burrito', { price: '12.00' });
  await admin.ask(op.UpdateTaxRate, { id: tax.id, input: { percent: 20 } });
  await till.page.context().setOffline(false);
  await expect.poll(orders).toMatchObject([FULL_ORDER]);
  expect(await market.problems()).toEqual([]);
});

test('a price that changed under the till sells nothing, until the new total is shown', async ({
  market,
  open,
}) => {
  const { till, stall, orders } = await openTill(market, open);
  await till.page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().operationName === 'PlaceOrder')
      await stall.set('Jam', { price: '8.00' });
    await route.fallback();
  });
  await till.press(/^Jam \$/);
  await till.press('Cash $5.00');
  await till.sees(/a price has changed.*Cash \$8\.00/, 'Basket');
  expect(await orders()).toEqual([]);
  await till.press('Cash $8.00');
  await expect.poll(orders).toMatchObject([{ total: '8.00' }]);
});

test('items are found by category, search and scanner, and an order can be parked', async ({
  market,
  open,
}) => {
  const { till, orders } = await openTill(market, open);
  const shown = () => till.page.locator('.key b').allInnerTexts();
  const scan = async (code: string) => {
    await till.page.keyboard.type(code);
    await till.page.keyboard.press('Enter');
  };
  await till.press('Bakery');
  await expect.poll(shown).toEqual(['Bun', 'Crêpe']);
  await scan('0012345678905');
  await scan('JAM-1');
  await scan('404');
  await till.sees(/has the code 404.*1 × Jam.*1 × Bun/, 'Basket');
  await till.press('More');
  await till.submit('Park it', { 'Name or note': 'Red hat' });
  await till.sees('1 parked');

  await till.fill('Search or scan', 'crepe');
  await expect.poll(shown).toEqual(['Crêpe']);
  await till.page.keyboard.press('Enter');
  await till.press('Cash $4.00');
  await till.sees('Order 1');

  await till.visit();
  await till.press('More');
  await till.press('Red hat: 1 × Bun, 1 × Jam');
  await till.press(/^1 × Jam/);
  await till.submit('Save', { 'Amount off': '6' });
  await till.sees('A discount is more than there is to pay');
  await till.press(/^1 × Jam/);
  await till.press('Remove');
  await till.press('Cash $2.00');
  await expect.poll(orders).toMatchObject([{ total: '4.00' }, { total: '2.00', note: 'Red hat' }]);
});

test('a shift: the drawer, a corrected tender, a refund by line, and the takings', async ({
  market,
  admin,
  open,
}) => {
  const { till, stall, orders } = await openTill(market, open);
  await till.press('Drawer');
  await till.submit('Open the drawer', { Float: '50' });
  await till.submit('Record', { Amount: '5', 'What for': 'Ice' });
  await till.sees(/Expected \$45\.00 Ice .* -\$5\.00/);
  await passesAxe(till);

  await till.press('Sell');
  await till.press(/^Burrito \$/);
  await till.press(/^Beans/);
  await till.press('Add');
  for (const name of [/^Bun \$/, /^Bun \$/, 'Pay…', 'Card']) await till.press(name);
  await till.sees('sold for $13.90');

  await till.press('Orders');
  await till.sees('1 × Burrito, 2 × Bun');
  await passesAxe(till);
  await till.press(/2 × Bun/);
  await till.fill('$13.90 paid by', 'Cash');
  await till.sees(/Cash \$13\.90/, 'Orders');
  await till.press('Refund');
  await till.submit('Give it back', {});
  await till.sees('Say how many to refund');
  await till.page.getByLabel('Put back on the truck').check();
  await till.submit('Give it back', { 'Bun (up to 2)': '1' });
  await till.sees('Give back: Cash $2.00.');
  await passesAxe(till);
  await till.press('Close');
  const [order] = await orders();
  expect([order.refunded, byTender(order.payments)]).toEqual(['2.00', ['CASH 13.90']]);
  expect(await stall.level('Bun')).toBe(9);

  await till.press('Takings');
  await till.sees(
    /Orders 1 Revenue \$11\.00 Tax \$0\.90 .*In all \$11\.90.*\(10%\) \$9\.00 \$0\.90/,
  );
  await passesAxe(till);

  await till.press('Drawer');
  await till.submit('Close the drawer', { 'All the cash in it': '56' });
  await till.sees('Expected $56.90 Counted $56.00 Difference -$0.90');
  await passesAxe(till);
  expect(await admin.ask('{ drawer(id: 1) { difference } }')).toEqual({ difference: '-0.90' });
  expect(await market.problems()).toEqual([]);
});

test("the till speaks Spanish, and uses the organizer's word for a truck", async ({
  market,
  admin,
  open,
}) => {
  await admin.ask(op.UpdateSettings, { input: { truckWord: 'STALL' } });
  const { till } = await openTill(market, open);
  await till.press('Switch');
  await till.sees('Which stall?');
  await till.saveCoverage();
  await till.goTo('Español');
  await till.sees('¿Qué puesto?');
  await till.press('Stall');
  await till.press(/^Bun \$/);
  await till.press('Efectivo $2.00');
  await till.sees('Pedido 1: vendido por $2.00.');
  await till.press('Menú');
  await passesAxe(till);
  expect(await till.page.getAttribute('html', 'lang')).toBe('es');
});

test("on day two of a festival, the till offers it and not next week's event", async ({
  market,
  admin,
  open,
}) => {
  market.now = new Date();
  const inDays = (days: number) => new Date(Date.now() + days * DAY_MS).toISOString();
  const festival = { name: 'Festival', opensAt: inDays(-1), closesAt: inDays(1) };
  const { foodTruckId } = await setUpStall(admin, { Bun: MENU.Bun }, festival);
  const next = await admin.ask(op.CreateEvent, { input: { name: 'Next', opensAt: inDays(6) } });
  await admin.ask(op.AddTruck, { eventId: next.id, foodTruckId });
  const till = await open(`${await market.origin()}/till#token=${ADMIN_TOKEN}`, 'phone');
  await till.press('Stall');
  await till.sees(/Stall Festival, .*10 left/);
});

test("the till's first load is under 250 kB, as it is transferred", async ({ market, open }) => {
  const { till } = await openTill(market, open);
  const sizes = await till.page.evaluate<number[]>(
    'performance.getEntries().map((entry) => entry.transferSize ?? 0)',
  );
  const bytes = sizes.reduce((sum, size) => sum + size);
  // Less would mean that a cache hid the scripts.
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThan(250_000);
});

test('a receipt prints within a roll of 58 or 80 mm', async ({ market, open }) => {
  const { till } = await openTill(market, open);
  await ringUpFullOrder(till);
  const [receipt] = await Promise.all([till.page.waitForEvent('popup'), till.press('Print')]);
  await receipt.getByText('31.56').first().waitFor();
  await receipt.emulateMedia({ media: 'print' });
  // A printer leaves about 5 mm of each edge blank.
  for (const millimetres of [48, 72]) {
    await receipt.setViewportSize({ width: Math.floor((millimetres / 25.4) * 96), height: 600 });
    expect(await receipt.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
  }
});

test('the till warns that a browser may erase a waiting sale, and no item moves', async ({
  market,
  open,
}) => {
  const { till } = await openTill(market, open);
  const bun = till.page.getByRole('button', { name: /^Bun \$/ });
  const before = await bun.boundingBox();
  await till.page.context().setOffline(true);
  await bun.click();
  await till.press('Cash $2.00');
  await till.sees('1 sale waiting');
  await till.sees('this browser may erase waiting sales', 'Basket');
  expect(await bun.boundingBox()).toEqual(before);
});
