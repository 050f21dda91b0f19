import { expect } from 'vitest';
import { csv } from '../../support/files.js';
import { test } from '../../support/fixtures.js';

test('markets, vendors, items and sales refer to each other by id or by name', async ({
  market,
  admin,
}) => {
  await market.import({
    'd.csv': csv('date,vendor id,item id,qty,amount', '2025-05-02,V7,31,1,3.00'),
    'c.csv': csv('Item ID,Product,Price,Vendor,SKU,UPC', '31,Pie,3,Cart,0017,012345678905'),
    'b.csv': csv('vendor_id,Business Name,Employees,market_id', 'V7,Cart,2.0,12'),
    'a.csv': csv('id,Market Name,Town,Zip Code', '12,Green,Amherst,01002'),
  });
  expect(
    await admin.ask(`{ market(id: 12) { name zip revenue
      vendors { nodes { name employeeCount items { nodes { id sku barcode revenue } } } } } }`),
  ).toEqual({
    name: 'Green',
    zip: '01002',
    revenue: '3.00',
    vendors: {
      nodes: [
        {
          name: 'Cart',
          employeeCount: 2,
          items: { nodes: [{ id: '31', sku: '0017', barcode: '012345678905', revenue: '3.00' }] },
        },
      ],
    },
  });
});

test('a changed row waits for --update, and a column that is left out clears nothing', async ({
  market,
  admin,
}) => {
  const read = () => admin.ask('{ items { nodes { name price category } } }');
  await market.import({ 'a.csv': csv('item,price,category', 'Pie,3,Baked') });
  const dearer = { 'menu.csv': csv('item,price', 'Pie,4') };
  expect((await market.import(dearer)).warnings).toMatchObject([
    { examples: ['menu.csv line 2: the price of "Pie"'] },
  ]);
  expect(await read()).toEqual({ nodes: [{ name: 'Pie', price: '3.00', category: 'Baked' }] });
  await market.import(dearer, { update: true });
  expect(await read()).toEqual({ nodes: [{ name: 'Pie', price: '4.00', category: 'Baked' }] });
});

test('namesakes stay apart, and import once', async ({ market }) => {
  const files = {
    'a.csv': csv('market,city', 'Green,Amherst', 'Green,Hadley'),
    'b.csv': csv('item,price,sku', 'Shirt,20,0017', 'Shirt,20,17'),
  };
  for (const effect of ['created', 'unchanged']) {
    expect((await market.import(files)).records).toMatchObject({
      markets: { [effect]: 2 },
      items: { [effect]: 2 },
    });
  }
});

test("Shopify's products become items with variants, and their stock goes on a truck", async ({
  market,
  admin,
}) => {
  const file = csv(
    'Handle,Title,Body (HTML),Vendor,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price,Image Src',
    "cap,Cap,<p>Wool &amp; silk</p>,Hatter,Size,S,'001,2,15.00,",
    'cap,,,,,L,002,-1,17.00,',
    'cap,,,,,,,,,back.jpg',
    'pin,Pin,,Hatter,Title,Default Title,,5,1.50,',
  );
  for (let turn = 0; turn < 2; turn++) await market.import({ 'a.csv': file }, { truck: 'Stall' });
  expect(await admin.ask('{ item(id: 1) { description variants { size sku price } } }')).toEqual({
    description: 'Wool & silk',
    variants: [
      { size: 'S', sku: '001', price: '15.00' },
      { size: 'L', sku: '002', price: '17.00' },
    ],
  });
  expect(await admin.ask('{ foodTrucks { nodes { name potentialRevenue } } }')).toEqual({
    nodes: [{ name: 'Stall', potentialRevenue: '37.50' }],
  });
});

test('a variant cannot have variants, in a file as in the API', async ({ market }) => {
  const header = 'item,price,variant of,parent key';
  await market.import({ 'items.csv': csv(header, 'Shirt,9,,', 'Small shirt,9,Shirt,') });
  const [, variantKey] = /Small shirt.*?(\d+@\d+)/.exec(String(await market.export('items')))!;

  await expect(
    market.import({ 'items.csv': csv(header, `Small red shirt,9,,${variantKey}`) }),
  ).rejects.toThrow('line 2: parent is a variant, and cannot have variants');
});
