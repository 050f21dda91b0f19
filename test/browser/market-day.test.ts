import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { accountOf, addPerson, PASSWORD } from '../support/people.js';
import { marketday } from '../support/programs.js';
import { test } from './devices.js';

test('a market day, from an empty database to the settlement', async ({
  environment,
  serve,
  open,
}) => {
  const { origin, link, admin, program } = await serve(environment);

  // GraphiQL's link signs the admin in here too.
  const office = await open(link);
  await office.sees('signed in as Admin');
  await office.visit('/');
  await office.sees('No events yet');
  await office.goTo('Organize');
  await office.complete('New event', { Name: 'Fair' });
  await office.sees('No truck is at this event');
  await office.complete('New truck', { Name: 'Cart' });
  await office.complete('New truck', { Name: 'Van' });
  await office.press('Add an item', 'Cart');
  await office.submit('Add', { Name: 'Pie', Price: '3.999', Quantity: '12' });
  await office.sees(/3\.999/);
  await office.submit('Add', { Price: '4.10' });
  await office.sees('Pie $4.10 12', 'Cart');

  await office.press('Import');
  const drop = async (text: string) => {
    const dataTransfer = await office.page.evaluateHandle(
      `{ const files = new DataTransfer(); files.items.add(new File([${JSON.stringify(text)}], 'stock.csv')); files }`,
    );
    await office.page.locator('.drop').dispatchEvent('drop', { dataTransfer });
  };
  await drop('truck,item,price,qty\nCart,Tea,2.00,many');
  await office.sees(/stock\.csv line 2.*many/);
  await drop('truck,item,price,qty,notes\nCart,Tea,2.00,30,\nVan,Tea,2.00,40,');
  await office.sees(/Dry run.*Stock rows 2 0 0.*notes/);
  expect(await admin.ask('{ items { totalCount } }')).toEqual({ totalCount: 1 });
  await office.press('Apply');
  await office.sees('Imported');
  await office.press('Overstock');
  await office.sees('Tea Cart, Van 70');

  // A new cashier signs up, and is given their truck.
  const phone = await open(`${origin}/till`, 'phone');
  await phone.press('I am new here');
  const { email } = accountOf('cashier');
  await phone.submit('Create an account', {
    'First name': 'cashier',
    'Last name': 'Tester',
    Username: 'cashier',
    Email: email,
    Password: PASSWORD,
  });
  await phone.sees('needs a cashier’s access');
  await office.goTo('Staff');
  await office.press('cashier Tester');
  await office.submit('Assign', { Level: 'Cashier', Vendor: 'Cart' });
  await office.sees('Cashier · Cart');
  await phone.visit();
  await phone.signIn('cashier');
  await phone.press('Cart');

  const board = await open(`${origin}/events/1`);
  await board.sees(/Live.*Pie \$4\.10 Cart Tea \$2\.00 Cart · Van/);
  const sell = async (tender: string, ...items: string[]) => {
    for (const item of items) await phone.press(new RegExp(`^${item} \\$`));
    await phone.press('Pay…');
    await phone.submit(tender, {});
  };
  await sell('Token', 'Pie', 'Pie', 'Pie', 'Tea');
  await phone.sees(/Pie \$4\.10 9 left.*sold for \$14\.30/);
  await board.sees('Pie $4.10 Cart Only 9 left');

  // The server goes away. The till goes on, through a reload, and past what it has on record.
  await phone.page.evaluate('navigator.serviceWorker.ready');
  await program.stop('SIGKILL');
  await board.sees('Connecting…');
  await sell('Cash', 'Pie', 'Pie', 'Pie', 'Pie');
  await phone.sees('1 sale waiting');
  await phone.page.context().setOffline(true);
  await phone.visit();
  await sell('Card', 'Pie', 'Pie', 'Pie', 'Pie', 'Pie', 'Pie');
  await phone.visit();
  await phone.sees(/2 sales waiting.*Pie \$4\.10 Sold out/);
  await serve(environment, '--port', new URL(origin).port);
  await phone.page.context().setOffline(false);
  await expect.poll(() => phone.textOf()).not.toContain('waiting');
  await board.sees(/Live.*Pie \$4\.10 Sold out/);
  expect(await admin.ask('{ revenue }')).toBe('55.30');

  await addPerson(admin, 'manager', { access: 'MANAGER', vendorId: '1' });
  const manager = await open(`${origin}/till`, 'phone');
  await manager.signIn('manager');
  await manager.press('Cart');
  await manager.press('Orders');
  await manager.press(/3 × Pie/);
  await manager.press('Refund');
  await manager.page.getByLabel('Put back on the truck').check();
  await manager.submit('Give it back', { 'Pie (up to 3)': '1' });
  await manager.sees(/Refunded \$4\.10.*Give back: Token \$4\.10/);
  await board.sees('Pie $4.10 Cart Only 1 left');

  await office.visit('/organize/events/1/revenue');
  await office.sees(/Revenue \$51\.20 Units sold 13/);
  await office.part('Top items').locator('.recharts-bar-rectangle').first().hover();
  await office.sees('Pie: $49.20');
  await office.press('Closing report');
  await office.sees('Pie Cart 12 13 1 0 1 1');
  await office.press('Settlement');
  await office.submit('Set terms', { 'Flat fee': '5', 'Percent of sales': '10' });
  await office.sees('Cart $5.00 + 10% $55.30 $4.10 $51.20 $10.12 $10.20 $0.08');
  await office.sees('In all $55.30 $4.10 $51.20 $15.12 $10.20 -$4.92');
  const [download] = await Promise.all([
    office.page.waitForEvent('download'),
    office.press('Download csv'),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/Cart.*51\.20,10\.12/);
  await office.page.emulateMedia({ media: 'print' });
  expect((await office.textOf()).split(/ Vendor .* the vendor owes it\./)).toEqual([
    expect.stringMatching(/^Fair .* Settlement$/),
    '',
  ]);
  expect(await marketday(environment, 'verify')).toMatchObject({ code: 0 });
});
