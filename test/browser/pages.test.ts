import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { ADMIN_TOKEN } from '../support/market.js';
import { addPerson, PASSWORD, setUpRivals } from '../support/people.js';
import { setUpEvent } from '../support/scenes.js';
import { test } from './devices.js';

/** Every page, and something that it shows of the demo. */
const PAGES = {
  '/': 'Friday Sundown',
  '/events/1': 'Fish Taco $4.50 Taco Tide',
  '/till': 'Which truck?',
  '/organize': 'Midweek Lunch',
  '/organize/revenue': 'Days with sales 15',
  '/organize/events/1': 'Elote $5.25 24',
  '/organize/events/1/overstock': 'Lemonade',
  '/organize/events/16/revenue': 'Top vendors',
  '/organize/events/16/closing': 'Fish Taco Taco Tide 40',
  '/organize/events/16/settlement': '$10.00 + 5%',
  '/directory': 'Harbor Square',
  '/markets/1': 'Orchard Cart',
  '/vendors/1': 'The fish taco is worth the line.',
  '/trucks/1': 'Light the grill',
  '/staff': 'Demo Visitor',
  '/people/1': 'Gates open at five',
};

test.for(['phone', 'desktop'] as const)(
  'every page of the demo fits a %s, and passes axe',
  async (screen, { folder, serve, open }) => {
    const { program } = await serve({ MARKETDAY_DATA_DIR: folder }, '--demo');
    const device = await open(/Market +(http\S+)/.exec(program.output)![1], screen);
    await device.goTo('Organize');
    for (const [path, text] of Object.entries({
      ...PAGES,
      '/organize/import': 'Drop a file',
      '/sign-in': 'Password',
    })) {
      await device.visit(path);
      await device.sees(text);
      expect([path, await device.flaws()]).toEqual([path, []]);
    }
  },
);

test('every page says when it is loading, when it failed, and when there is nothing', async ({
  market,
  open,
}) => {
  const device = await open(`${await market.origin()}/#token=${ADMIN_TOKEN}`);
  await device.sees('Organize');
  for (const path of Object.keys(PAGES)) {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await device.page.route('**/graphql', (route) =>
      released.then(() => route.abort()).catch(() => undefined),
    );
    await device.visit(path);
    await device.sees('Loading…');
    release();
    await device.sees('The server does not answer');
    await device.page.unrouteAll();
    await device.visit();
    await device.sees(
      path === '/staff' ? 'Admin' : /No .*(yet|found|to show)|There is no such|None of your/,
    );
  }
  await device.page.route('**/graphql', (route) =>
    route.fulfill({ status: 502, body: '<h1>Bad gateway</h1>' }),
  );
  await device.goTo('Events');
  await device.sees('The server does not answer');
  await device.page.unrouteAll();
  await device.press('Try again');
  await expect.poll(() => device.textOf()).not.toContain('does not answer');
});

test("users' text is shown as text, and the policy stops a script all the same", async ({
  market,
  admin,
  open,
}) => {
  const name = '<img src=x onerror=alert(1)>';
  const fair = await setUpEvent(admin, { [name]: { [name]: 5 } }, {}, { name });
  await fair.sell(name, 1);
  await (
    await addPerson(admin, 'member')
  ).ask(op.CreateReview, { input: { vendorId: '1', rating: 1, content: name } });
  const device = await open(`${await market.origin()}/#token=${ADMIN_TOKEN}`);
  await device.sees('Organize');
  for (const path of [
    '/',
    '/events/1',
    '/till',
    '/vendors/1',
    '/organize/events/1/revenue',
    '/organize/events/1/settlement',
  ]) {
    await device.visit(path);
    await device.sees(name);
    expect(await device.page.locator('main img').count()).toBe(0);
  }
  await device.page.evaluate(`document.body.insertAdjacentHTML('beforeend', '${name}')`);
  await expect
    .poll(() => device.faults)
    .toEqual([expect.stringContaining('Content Security Policy')]);
  device.faults.length = 0;
});

test('a visitor finds a vendor, and signs in to review it', async ({ market, admin, open }) => {
  await setUpRivals(admin);
  await market.import({ 'markets.csv': 'market,city\nQuay,Hull\nGreen,York' });
  const phone = await open(`${await market.origin()}/directory#code=used`, 'phone');
  await phone.sees('That link is used up');
  await phone.page.getByLabel('City').fill('hull');
  await phone.sees(/Markets Quay Hull$/);
  await phone.page.getByLabel('Name').fill('our');
  await phone.sees('No markets found. Vendors Ours');
  await phone.press('Ours');
  await phone.sees('Pie $2.00', 'Menu');
  await phone.press('Sign in to write a review');
  await phone.submit('Sign in', { Email: 'nobody@example.com', Password: PASSWORD });
  await phone.sees('The email or the password is wrong');
  await phone.signIn('member');
  await phone.submit('Add review', { 'Your rating': '4 stars', 'Your review': 'Flaky.' });
  await phone.sees(/★ 4\.0.*★★★★☆ Flaky\. member Tester/);
  await phone.press('Delete');
  await phone.sees('No reviews yet');

  await phone.press('member Tester');
  await phone.submit('Save', { 'Last name': 'Renamed' });
  await phone.submit('Change password', {
    'Current password, if you have one': PASSWORD,
    'New password': `${PASSWORD} staple`,
  });
  await phone.sees(/member Renamed.*Changed\./);
  await phone.saveCoverage();
  await phone.press('Sign out');
  await phone.sees('Sign in');
});

test('a manager keeps their own truck: its stock, posts and checklist', async ({
  market,
  admin,
  open,
}) => {
  const { manager, fair } = await setUpRivals(admin);
  const device = await open(`${await market.origin()}/organize/events/1#token=${manager.token}`);
  await device.press('Change the stock');
  expect(await device.textOf()).not.toContain('Theirs');
  await device.submit('Record', { Item: 'Pie, $2.00', 'What happened': 'Counted', Quantity: '8' });
  await device.submit('Record', { Item: 'Pie, $2.00', 'What happened': 'Wasted', Quantity: '1' });
  expect(await fair.levels('Pie')).toEqual([10, 7]);

  await device.press('Import');
  await device.page.locator('[type=file]').setInputFiles({
    name: 'more.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('truck,item,price,Menge\nOurs,Pie,2,5'),
  });
  await device.sees('--map');
  await device.press('Options, for when a message names one');
  await device.submit('Use these', { 'A column (--map)': 'quantity=Menge' });
  await device.press('Apply');
  await expect.poll(() => fair.levels('Pie')).toEqual([10, 12]);

  await device.visit('/vendors/2');
  await device.press('Write a post');
  await device.submit('Post', { Title: 'Find us', Text: 'North gate' });
  await device.sees('Find us North gate', 'Posts');
  await device.press('Checklists of Ours');
  await device.submit('Add checklist', { 'A new checklist’s title': 'Opening' });
  await device.submit('Add', { 'Another task': 'Light the grill' });
  await device.page.getByLabel('Light the grill').click();
  await expect.poll(() => market.sql('SELECT done FROM todo_items')).toEqual([{ done: true }]);
  await device.press('Start over');
  await device.sees('0 of 1 done');
  await device.visit('/trucks/1');
  await device.sees('There is no such truck of yours');
});

test('amounts are read as the browser writes them, and mistakes can be mended', async ({
  market,
  admin,
  open,
}) => {
  await setUpEvent(admin, { Cart: {} });
  const device = await open(
    `${await market.origin()}/organize/events/1#token=${ADMIN_TOKEN}`,
    'desktop',
    'de-DE',
  );
  await device.submit('Create truck', { 'A new truck’s name': ' cart' });
  await device.sees('There is already a truck of that name');
  await device.press('Change the stock');
  await device.submit('Record', { Name: 'Pie', Price: '1.000', Quantity: '5' });
  await device.sees('Pie 1.000,00 $ 5');
  await device.page.getByLabel('Item', { exact: true }).selectOption({ index: 1 });
  await device.press('Rename, reprice or delete this item');
  await device.submit('Change item', { 'New price': '4,50' });
  await device.sees('Pie 4,50 $ 5');
  await device.press('Delete item');
  await device.sees('Nothing is on this truck yet');

  await device.press('Settlement');
  await device.submit('Set terms', { 'Flat fee': '10.50', 'Percent of net': '5,125 %' });
  await device.visit();
  await device.submit('Set terms', { 'At least': '20', 'At most': '5' });
  await device.sees('At least must not be above');
  await device.submit('Set terms', { 'At most': '' });
  const { settlement } = await admin.ask(
    '{ event(id: 1) { settlement { terms { flat percent minimum } } } }',
  );
  expect(settlement).toEqual([{ terms: { flat: '10.50', percent: '5.125', minimum: '20.00' } }]);
  await device.press('Trucks');
  await device.press('Remove');
  await device.submit('Add truck', {});
  await device.sees('Nothing is on this truck yet');
});

test('a private market asks a visitor to sign in, and a link works in an open tab', async ({
  openMarket,
  open,
}) => {
  const origin = await (await openMarket({ MARKETDAY_PRIVATE: 'true' })).origin();
  const device = await open(origin);
  await device.sees(/Find an event You are not signed in\. Sign in$/);
  await device.page.goto(`/#token=${ADMIN_TOKEN}`);
  await device.sees('No events yet');
});

test('a vendor with no truck can be picked', async ({ market, admin, open }) => {
  await setUpEvent(admin, { Cart: {} });
  await admin.ask('mutation { createVendor(input: { name: "Newcomer" }) { id } }');
  const device = await open(`${await market.origin()}/organize/events/1#token=${ADMIN_TOKEN}`);
  await device.submit('Create truck', { 'A new truck’s name': 'Van', 'Its vendor': 'Newc' });
  await device.sees('Nothing is on this truck yet', 'Van');
  expect(await admin.ask('{ foodTruck(id: 2) { vendor { name } } }')).toEqual({
    vendor: { name: 'Newcomer' },
  });
  expect(await device.page.getByRole('combobox', { name: 'Its vendor' }).inputValue()).toBe('');
});
