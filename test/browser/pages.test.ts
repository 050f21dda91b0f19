import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { ADMIN_TOKEN } from '../support/market.js';
import { addPerson } from '../support/people.js';
import { setUpEvent } from '../support/scenes.js';
import { test } from './devices.js';

/** Every page, and something that it shows of the demo. */
const PAGES = {
  '/': 'On now',
  '/events/1': 'Fish Taco $4.50 Taco Tide',
  '/till': 'Which truck?',
  '/organize': 'Midweek Lunch',
  '/organize/seasons': 'Vendors can apply',
  '/organize/seasons/2': 'closed for a parade',
  '/organize/seasons/2/applications': 'Honey and beeswax candles',
  '/organize/seasons/2/roster': 'Orchard Cart 1 – 1',
  '/organize/seasons/1/report': 'Sales by category',
  '/organize/documents': 'To renew',
  '/organize/audit-log': 'Who changed a price',
  '/organize/backups': 'No backups are made by themselves',
  '/organize/mail': 'This market sends no mail',
  '/organize/events/1/stalls': 'A1 Taco Tide',
  '/seasons/2': 'What will you sell?',
  '/organize/markets': '1 Pier Road',
  '/organize/vendors': 'Orchard Cart',
  '/organize/revenue': 'Days with sales',
  '/organize/events/1': 'Elote $5.25 24',
  '/organize/events/1/overstock': 'Lemonade',
  '/organize/events/27/sales': 'Order',
  '/organize/events/27/revenue': 'Top vendors',
  '/organize/events/27/closing': 'Fish Taco Taco Tide 40',
  '/organize/events/27/settlement': '$10.00 + 5%',
  '/organize/events/27/reported': 'Crêpe Escape $',
  '/organize/events/26/tokens': 'Handed in by Orchard Cart',
  '/organize/events/26/settlement': 'Adjustments since closing',
  '/organize/accounts': 'The vendor owes',
  '/organize/accounts/1': 'Electricity',
  '/organize/tokens': 'Produce Match, up to $20.00',
  '/catalog': 'Orchard Cart',
  '/catalog/trucks/1': 'Burrito $9.00 Not counted',
  '/catalog/trucks/1/history': 'Wasted',
  '/catalog/trucks/2/ahead': 'Cards online',
  '/catalog/trucks/2/sign': 'Scan to order ahead',
  '/order/1': 'Burrito $9.00',
  '/kitchen/2/1': 'To share',
  '/kitchen/2/1/pick-list': 'Demo Regular',
  '/kitchen/1/1/prep': 'as its margin calls for',
  '/kitchen/1/27/prep': 'Waste cost',
  '/staff/webhooks': 'No webhooks yet',
  '/catalog/items': '$2.80/lb',
  '/catalog/modifiers': 'Guacamole $1.50',
  '/catalog/tax': '8.25%',
  '/invoices': '$225.00',
  '/invoices/1': 'Burrito',
  '/invoices/customers': 'Demo Customer',
  '/directory': 'Harbor Square',
  '/markets/1': 'Orchard Cart',
  '/vendors/1': 'The fish taco is worth the line.',
  '/trucks/1': 'Light the grill',
  '/staff': 'Demo Visitor',
  '/staff/departments': 'No departments yet',
  '/staff/keys': 'No API keys yet',
  '/people/1': 'Setting up',
};

/** Those that are never empty. */
const FORMS = {
  '/organize/start': 'Choose how you sign in',
  '/organize/settings': 'Smallest coin',
  '/organize/import': 'Drop a file',
  '/sign-in': 'Password',
  '/reset-password': 'Ask the organizer',
  '/pickup': 'no such order',
  '/join': 'already used',
};

test.for(['phone', 'desktop'] as const)(
  'every page of the demo fits a %s, and passes axe',
  async (screen, { folder, serve, open }) => {
    const { program } = await serve({ MARKETDAY_DATA_DIR: folder }, '--demo');
    const device = await open(/Market +(http\S+)/.exec(program.output)![1], screen);
    await device.goTo('Organize');
    if (screen === 'desktop') await device.stopCoverage();
    for (const [path, text] of Object.entries({ ...PAGES, ...FORMS })) {
      // One walk loads each address, and the other gets there inside the client.
      await (screen === 'desktop' ? device.visit(path) : device.navigate(path));
      await device.sees(text);
      expect([path, await device.flaws()]).toEqual([path, []]);

      // Its first form for a new record, reached and left by keyboard.
      const opener = device.page.locator('.primary[aria-haspopup=dialog]').first();
      if ((await opener.count()) === 0) continue;
      await opener.press('Enter');
      await device.page.locator('[role=dialog]:focus-within').waitFor();
      expect([path, await device.flaws()]).toEqual([path, []]);
      await device.page.keyboard.press('Escape');
      await opener.and(device.page.locator(':focus')).waitFor();
    }
  },
);

test('every page says when it is loading, when it failed, and when there is nothing', async ({
  market,
  open,
}) => {
  const device = await open(`${await market.origin()}/#token=${ADMIN_TOKEN}`);
  await device.sees('Organize');
  await device.stopCoverage();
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
    '/catalog/items',
    '/organize/events/1',
    '/organize/events/1/stalls',
    '/organize/events/1/revenue',
    '/organize/events/1/settlement',
    '/organize/events/1/reported',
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

test('every page is in Spanish for a Spanish browser', async ({ market, admin, open }) => {
  await setUpEvent(admin, { Cart: { Pie: 5 } });
  const device = await open(`${await market.origin()}/#token=${ADMIN_TOKEN}`, 'phone', 'es-MX');
  await device.stopCoverage();
  for (const [path, text] of Object.entries({
    '/': 'Prepara tu mercado',
    '/events/1': 'Solo quedan 5',
    '/organize/events/1': 'Agregar un artículo',
    '/organize/import': 'Exportar una hoja de cálculo',
    '/organize/events/1/settlement': 'Sin ventas ni declaración: Cart',
    '/organize/tokens': 'Aún no hay programas de vales',
    '/organize/seasons': 'Aún no hay temporadas',
    '/organize/documents': 'Agregar un documento',
    '/kitchen/1/1': 'Por preparar',
    '/order/1': 'no acepta pedidos',
    '/catalog/trucks/1/ahead': 'Tarjetas en línea',
    '/catalog': 'Nuevo camión',
    '/invoices': 'Aún no hay facturas',
    '/staff': 'Administrador',
    '/vendors/1': 'Aún no hay reseñas',
  })) {
    await device.visit(path);
    await device.sees(text);
    expect([path, await device.flaws()]).toEqual([path, []]);
  }
});
