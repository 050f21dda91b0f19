import { expect } from 'vitest';
import { csv } from '../../support/files.js';
import { test } from '../../support/fixtures.js';
import type { TestMarket } from '../../support/market.js';
import { setUpEvent } from '../../support/scenes.js';

const sales = (...rows: string[]) => ({ 'a.csv': csv('date,time,item,qty,amount', ...rows) });
const vendor = 'Cart';

async function ledger({ admin }: TestMarket) {
  const { nodes } = await admin.ask(
    '{ sales { nodes { kind quantity amount purchaseTime item { name price } vendor { name } } } }',
  );
  return nodes;
}

test('a row becomes a sale of a new item, and a negative quantity a refund', async ({ market }) => {
  const file = csv(
    'Sold At,Product,Units,Price Each',
    '2025-05-02 23:30,Pie,2,3.50',
    '2025-05-03 09:00,PIE,-1,3.50',
    'Total,,1,',
  );
  await market.import({ 'june sales.csv': file }, { vendor, timeZone: 'America/Denver' });
  const parties = { item: { name: 'Pie', price: '3.50' }, vendor: { name: 'Cart' } };
  expect(await ledger(market)).toEqual([
    {
      kind: 'SALE',
      quantity: 2,
      amount: '7.00',
      purchaseTime: '2025-05-03T05:30:00.000Z',
      ...parties,
    },
    {
      kind: 'REFUND',
      quantity: -1,
      amount: '-3.50',
      purchaseTime: '2025-05-03T15:00:00.000Z',
      ...parties,
    },
  ]);
  expect(await market.admin.ask('{ revenue(date: "2025-05-02") }')).toBe('7.00');
  expect(await market.problems()).toEqual([]);
});

test('identical rows all count, and a later export adds only what is new', async ({ market }) => {
  const pie = '2025-05-02,10:00,Pie,1,3.00';
  const tea = '2025-05-03,11:00,Tea,1,2.00';
  const outcome = async (files: Record<string, string>, source?: string) =>
    (await market.import(files, { vendor, source })).records.sales;

  expect(await outcome(sales(pie, pie))).toMatchObject({ created: 2 });
  expect(await outcome(sales(tea, pie, pie, pie))).toMatchObject({ created: 2, unchanged: 2 });
  const resaved = csv('Amount;Qty;Item;Date', '$3,00;1.0;pie;May 2, 2025 10:00 AM');
  expect(await outcome({ 'b.csv': resaved })).toMatchObject({ created: 0, unchanged: 1 });
  expect(await outcome(sales(pie), 'second till')).toMatchObject({ created: 1 });
  expect(await market.admin.ask('{ revenue }')).toBe('14.00');
});

test('exports that overlap count once when imported together too', async ({ market }) => {
  const rows = [2, 3, 4].map((day) => `2025-05-0${day},10:00,Pie,1,3.00`);
  const files = { ...sales(rows[0], rows[1]), 'b.csv': sales(rows[1], rows[2])['a.csv'] };
  expect((await market.import(files, { vendor })).records.sales.created).toBe(3);
});

test("two vendors' like rows are two sales, and a renamed item is no new one", async ({
  market,
  admin,
}) => {
  const file = sales('2025-05-02,10:00,Pie,1,3.00');
  await market.import(file, { vendor });
  await market.import(file, { vendor: 'Van' });
  await admin.ask('mutation { updateItem(id: 1, input: { name: "Tart" }) { id } }');
  await market.import(file, { vendor });
  expect(await ledger(market)).toMatchObject([
    { item: { name: 'Tart' } },
    { item: { name: 'Pie' } },
  ]);
  expect(await admin.ask('{ items { totalCount } }')).toEqual({ totalCount: 2 });
});

test('sales at an event enter its revenue, and move no stock', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
  const file = csv('date,event,truck,item,qty,amount,payment', '2025-06-14,Fair,Cart,Pie,2,2,SNAP');
  await market.import({ 'a.csv': file });
  expect(await admin.ask('{ event(id: 1) { revenue settlement { tokenReimbursement } } }')).toEqual(
    {
      revenue: '2.00',
      settlement: [{ tokenReimbursement: '2.00' }],
    },
  );
  expect(await fair.levels('Pie')).toEqual([5]);
  expect(await market.problems()).toEqual([]);
});

test('--map names any other header', async ({ market }) => {
  const files = { 'a.csv': csv('Tag,Ware,Menge,Betrag', '14.05.2025,Brot,2,"7,00"') };
  const map = ['date=Tag', 'item=Ware', 'qty=Menge', 'amount=betrag'];
  await expect(market.import(files, { vendor })).rejects.toThrow('--map FIELD=COLUMN');
  await expect(market.import(files, { vendor, map: ['Tag=date'] })).rejects.toThrow('no field');
  await market.import(files, { vendor, map });
  expect(await ledger(market)).toMatchObject([{ quantity: 2, amount: '7.00' }]);
});

test('what could be misread is refused, and nothing is written', async ({ market }) => {
  const before = await market.dump();
  const causes = {
    'line 2: vendor is not named: give --vendor': sales('2025-05-02,10:00,Pie,1,3')['a.csv'],
    'say which with --as': csv('date,truck,item,price,qty', '2025-05-02,Cart,Pie,3,1'),
    'is not in USD': csv('date,vendor,item,qty,Amount (EUR)', '2025-05-02,Cart,Pie,1,3'),
    '"CAD" is not USD': csv('date,vendor,item,qty,amount,currency', '2025-05-02,Cart,Pie,1,3,CAD'),
    '6 cells for 5 columns': csv('date,vendor,item,qty,amount', '2025-05-02,Cart,Pie,1,3,50'),
    'is 0, but the amount is not': csv('date,vendor,item,qty,amount', '2025-05-02,Cart,Pie,0,3'),
  };
  for (const [cause, content] of Object.entries(causes))
    await expect(market.import({ 'a.csv': content })).rejects.toThrow(cause);
  expect(await market.dump()).toEqual(before);
});

test("Square's report keeps sizes and its zone, and neither customers nor cards", async ({
  market,
}) => {
  const file = csv(
    'Date,Time,Time Zone,Item,Qty,Price Point Name,Gross Sales,Net Sales,Tax,Event Type,Location,Count,Customer Name,PAN Suffix',
    '2025-07-01,08:00:00,Pacific Time (US & Canada),Latte,2.0,Large,$10.00,$9.00,$0.70,Payment,Bean Van,2,Quillon,4821',
    '2025-07-01,09:00:00,Pacific Time (US & Canada),Beans,0.75,Regular,$12.00,$12.00,$0.00,Payment,Bean Van,1,,',
  );
  await market.import({ 'a.csv': file });
  expect(await ledger(market)).toMatchObject([
    { amount: '9.00', purchaseTime: '2025-07-01T15:00:00.000Z', item: { price: '5.00' } },
    { amount: '12.00', quantity: 1, vendor: { name: 'Bean Van' } },
  ]);
  expect(await market.admin.ask('{ item(id: 1) { size } }')).toEqual({ size: 'Large' });
  expect(JSON.stringify(await market.dump())).not.toMatch(/Quillon|\b4821\b/);
});
