import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { expect } from 'vitest';
import type { Client } from '../support/client.js';
import { csv } from '../support/files.js';
import { test } from '../support/fixtures.js';
import type { TestMarket } from '../support/market.js';
import { marketday } from '../support/programs.js';
import { setUpEvent } from '../support/scenes.js';
import { mutate, playOrders } from './order-day.js';

const EXPECTED = {
  orders: [
    'order,number,date,time,event,truck,vendor,gross,discount,tax,tip,rounding,total,cash,card,token,other,refunded,currency,discount names,rung up by,note',
    "1,1,2025-06-14,12:00:00-06:00,Fiesta,Cart,Cart,13.15,1.00,0.90,1.00,0.00,14.05,5.00,9.05,0.00,0.00,4.95,USD,,Cass Tester,'=1+1",
    '2,2,2025-06-14,12:00:00-06:00,Fiesta,Cart,Cart,4.00,0.20,0.38,0.00,0.02,4.20,4.20,0.00,0.00,0.00,4.20,USD,Friend,Cass Tester,"Two\r\nlines"',
    '3,1,2025-06-14,12:00:00-06:00,Fiesta,Van,Van,3.50,0.00,0.70,0.00,0.00,3.50,0.00,0.00,3.50,0.00,0.00,USD,,Van till,',
  ],
  'order-lines': [
    'line,order,number,date,time,event,truck,vendor,item,quantity,weight,unit,unit price,modifiers,gross,discount,tax,total,refunded quantity,currency,discount names,note',
    `1,1,1,2025-06-14,12:00:00-06:00,Fiesta,Cart,Cart,Taco,2,,each,4.00,"'+Cheese, Salsa",10.00,1.00,0.90,9.90,1,USD,10%,`,
    '2,1,1,2025-06-14,12:00:00-06:00,Fiesta,Cart,Cart,Apples (red),1,1.125,pound,2.80,,3.15,0.00,0.00,3.15,0,USD,,#N/A',
    '3,2,2,2025-06-14,12:00:00-06:00,Fiesta,Cart,Cart,Taco,1,,each,4.00,,4.00,0.20,0.38,4.18,1,USD,,',
    '4,3,1,2025-06-14,12:00:00-06:00,Fiesta,Van,Van,Pie,1,,each,3.50,,3.50,0.00,0.70,3.50,0,USD,,',
  ],
  refunds: [
    'refund,order,number,date,time,event,truck,vendor,items,discount,tax,tip,rounding,amount,cash,card,token,other,currency,refunded by',
    '1,1,1,2025-06-15,10:30:00-06:00,Fiesta,Cart,Cart,1 × Taco,0.50,0.45,0.00,0.00,4.95,0.00,4.95,0.00,0.00,USD,Mona Tester',
    '2,2,2,2025-06-15,10:30:00-06:00,Fiesta,Cart,Cart,1 × Taco,0.20,0.38,0.00,0.02,4.20,4.20,0.00,0.00,0.00,USD,Mona Tester',
  ],
  taxes: [
    'date,vendor,event,rate name,percent,included,taxable,tax,currency',
    "2025-06-14,Cart,Fiesta,'=City,10,no,12.80,1.28,USD",
    '2025-06-14,Van,Fiesta,VAT,25,yes,2.80,0.70,USD',
    "2025-06-15,Cart,Fiesta,'=City,10,no,-8.30,-0.83,USD",
  ],
  drawers: [
    'drawer,date,event,truck,vendor,opened,closed,float,expected,counted,difference,currency,opened by,closed by',
    '1,2025-06-14,Fiesta,Cart,Cart,12:00:00-06:00,21:00:00-06:00,50.00,59.20,59.00,-0.20,USD,Cass Tester,Mona Tester',
    '2,2025-06-14,Fiesta,Van,Van,12:00:00-06:00,,20.00,20.00,,,USD,Van till,',
  ],
  menus: [
    'truck,vendor,item,own price,counted,sold out,currency',
    'Cart,Cart,Pie,,yes,no,USD',
    'Cart,Cart,Taco,,no,no,USD',
    'Cart,Cart,Apples (red),,no,no,USD',
    'Van,Van,Pie,3.50,yes,no,USD',
  ],
};

const KINDS = Object.keys(EXPECTED);

const rowsOf = (content: string | Buffer) =>
  parse<Record<string, string>>(content, { bom: true, columns: true });

function download({ http }: TestMarket, { token }: Client, path: string) {
  return http.inject({ url: `/export/${path}`, headers: { authorization: `Bearer ${token}` } });
}

test('each export has the figures of the day, and they add up to the takings', async ({
  market,
  environment,
}) => {
  await playOrders(market);
  for (const [kind, lines] of Object.entries(EXPECTED))
    expect.soft(String(await market.export(kind))).toBe(`\ufeff${lines.join('\r\n')}\r\n`);
  expect((await marketday(environment, 'export', 'taxes', '--from', '2025-06-15')).out).toBe(
    csv(EXPECTED.taxes[0], EXPECTED.taxes[3]),
  );
  expect(await market.admin.ask('{ takings { tax taxes { name taxable tax } } }')).toEqual({
    tax: '1.15',
    taxes: [
      { name: '=City', taxable: '4.50', tax: '0.45' },
      { name: 'VAT', taxable: '2.80', tax: '0.70' },
    ],
  });
});

test('the filters keep one event, or the rows of their own dates', async ({ market, admin }) => {
  const { eventId } = await playOrders(market);
  const other = await setUpEvent(admin, { Stall: { Tea: 1 } });
  const counts = async (filter: object, kinds = KINDS) => {
    const files = await Promise.all(kinds.map((kind) => market.export(kind, filter)));
    return files.map((file) => rowsOf(file).length);
  };
  const dated = KINDS.slice(0, -1);
  expect(await counts({ event: eventId })).toEqual([3, 4, 2, 3, 2, 4]);
  expect(await counts({ event: other.eventId })).toEqual([0, 0, 0, 0, 0, 1]);
  expect(await counts({ to: '2025-06-14' }, dated)).toEqual([3, 4, 0, 2, 2]);
  expect(await counts({ from: '2025-06-15' }, dated)).toEqual([0, 0, 2, 1, 0]);
  await expect(market.export('menus', { from: '2025-06-14' })).rejects.toThrow('means nothing');
});

test("a manager downloads their own vendor's rows alone, and a cashier none", async ({
  market,
}) => {
  const { manager, cashier } = await playOrders(market);
  for (const kind of KINDS) {
    const own = rowsOf(await market.export(kind)).filter(({ vendor }) => vendor === 'Cart');
    expect(rowsOf((await download(market, manager, kind)).body), kind).toEqual(own);
    expect((await download(market, cashier, kind)).statusCode).toBe(403);
  }
  const { rawPayload } = await download(market, manager, 'order-lines.xlsx');
  const [, taco, apples] = await readSheet(rawPayload);
  expect(taco.slice(8, 15)).toEqual(['Taco', 2, null, 'each', 4, '+Cheese, Salsa', 10]);
  expect(apples.slice(10, 13)).toEqual([1.125, 'pound', 2.8]);
});

test('a menu shows what is sold out, and not what was taken off it', async ({ market, admin }) => {
  const { trucks, items, sell } = await setUpEvent(admin, { Cart: { Pie: 1, Tea: 1 } });
  await sell('Tea', 1);
  const pie = { foodTruckId: trucks.Cart, itemId: items.Pie, soldOut: true };
  await mutate(admin, 'setMenuEntry', 'MenuEntryInput', pie, 'soldOut');
  await admin.ask(
    `mutation { deleteMenuEntry(foodTruckId: ${trucks.Cart}, itemId: ${items.Tea}) }`,
  );
  expect(rowsOf(await market.export('menus'))).toMatchObject([{ item: 'Pie', 'sold out': 'yes' }]);
});

test('these exports never load as sales, whatever they are called or lack', async ({ market }) => {
  await playOrders(market);
  const before = await market.dump();
  for (const kind of KINDS) {
    const file = String(await market.export(kind));
    const { files, warnings } = await market.import({ 'sales.csv': file }, { update: true });
    expect([files[0].layout, warnings]).toEqual([kind, []]);
    for (const header of [/(?<=^\ufeff)\w+/, 'currency'])
      await expect(market.import({ 'sales.csv': file.replace(header, 'x') })).rejects.toThrow(
        `The ${kind} layout needs`,
      );
  }
  const edited = String(await market.export('orders')).replace('14.05', '15.05');
  const { warnings } = await market.import({ 'orders.csv': edited }, { update: true });
  expect(warnings).toMatchObject([{ count: 1, examples: ['orders.csv line 2'] }]);
  expect(await market.dump()).toEqual(before);
});

test("a till's file of sales is not taken for one of these exports", async ({ market }) => {
  const file = csv(
    'order,line,number,date,time,vendor,item,quantity,unit,unit price,modifiers,discount,tax,tip,total,currency,note',
    '7,1,7,2025-05-02,10:00,Cart,Scone,2,each,3.50,,0,0,0,7.00,USD,',
  );
  for (const name of ['orders.csv', 'order-lines.csv', 'download'])
    expect((await market.import({ [name]: file })).files[0].layout).toBe('sales');
  expect(await market.admin.ask('{ revenue }')).toBe('7.00');
});

test("an edit of an order's row in exported sales is reported, and changes nothing", async ({
  market,
}) => {
  await playOrders(market);
  const file = String(await market.export('sales'));
  const before = await market.dump();
  for (const [from, to, cause] of [
    [',2,9.00,', ',2,8.00,', 'which stays as it is: refund that instead'],
    [',2,9.00,', ',3,9.00,', 'which stays as it is: refund that instead'],
    [',sale,other,', ',sale,cash,', "correct the order's payment instead"],
  ]) {
    const report = await market.import({ 'a.csv': file.replace(from, to) }, { update: true });
    expect(report.warnings).toEqual([
      { cause: expect.stringContaining(cause), count: 1, examples: ['a.csv line 2'] },
    ]);
  }
  expect(await market.dump()).toEqual(before);
});
