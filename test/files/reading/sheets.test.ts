import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { csvGrids } from '../../../src/files/reading/csv.js';
import { readConfig } from '../../../src/platform/config/config.js';
import * as op from '../../generated/operations.js';
import { fileOf } from '../../support/files.js';
import { test } from '../../support/fixtures.js';
import { SEED } from '../../support/properties.js';
import { stockSheet } from '../../support/scenes.js';

const clean = stockSheet(
  'Markt,2025-06-14,Ulla’s,Käse,1250.00,2',
  'Markt,2025-06-14,Ulla’s,Brot,3.50,1200',
);

test('a sheet gives the same result however it was saved', async ({ market, anyone }) => {
  await market.import({ 'clean.csv': clean });
  expect((await anyone.ask(op.GetEvent, { id: '1' })).totalInventory).toMatchObject([
    { item: { name: 'Brot', price: '3.50' }, quantity: 1200, foodTrucks: [{ name: 'Ulla’s' }] },
    { item: { name: 'Käse', price: '1250.00' }, quantity: 2 },
  ]);

  const savings = {
    'byte-order mark': `\ufeff${clean}`,
    'Windows-1252': iconv.encode(clean, 'windows-1252'),
    'UTF-16 with tabs': iconv.encode(clean.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
    'Windows lines': `${clean.replaceAll('\n', '\r\n')}\r\n\r\n`,
    'title and empty rows': `Stock list\n,,,\n${clean}\n,,,,,`,
    'German Excel':
      'sep=;\nevent;date;truck;item;price;quantity\nMarkt;14.06.2025;Ulla’s;Käse;1.250,00;2\nMarkt;14.06.2025;Ulla’s;Brot;3,50;1.200',
    'other headers':
      'Qty,Unit_Price, Product ,Food Truck,Date,Event,Notes\n2.0,"$1,250.00",Käse,Ulla’s,6/14/2025,Markt,\n"1,200",3.5 USD,Brot,Ulla’s,6/14/2025,Markt,x',
  };
  for (const [name, content] of Object.entries(savings)) {
    const { records, warnings } = await market.import({ [name]: content }, { update: true });
    expect(records, name).toEqual({ 'stock rows': { created: 0, updated: 0, unchanged: 2 } });
    expect(warnings, name).toHaveLength(name === 'other headers' ? 1 : 0);
  }
});

test('a date that could be read two ways asks for --date-order', async ({ market, anyone }) => {
  const files = { 'a.csv': stockSheet('Fair,01/02/2025,Cart,Pie,1,1') };
  await expect(market.import(files)).rejects.toThrow('--date-order');
  await market.import(files, { dateOrder: 'dmy' });
  expect((await anyone.ask(op.ListEvents)).nodes).toMatchObject([{ startDate: '2025-02-01' }]);
});

test('a file that cannot be read names the cause', async ({ market }) => {
  const causes: [string | Buffer, string][] = [
    ['', 'the file is empty'],
    ['a,b\n1,2', 'no header was recognized'],
    ['event,date,truck,item,quantity\n', 'has no column "price"'],
    ['event,date,truck,item,price,quantity,qty\n', 'two columns could be quantity'],
    [stockSheet('Fair,2025-06-14,"Cart,Pie,1,1'), 'line 2 has a quotation mark that is not closed'],
    [stockSheet('Fair,2025-02-30,Cart,Pie,1,1'), 'line 2: date "2025-02-30" is not a date'],
    [stockSheet('Fair,2025-06-14,Cart,Pie,€3,1'), 'is not an amount of USD'],
    [stockSheet('Fair,2025-06-14,Cart,Pie,3,1.200'), 'a decimal mark or a thousands separator'],
    [
      iconv.encode(stockSheet('Fair,2025-06-14,Cart,Пирог,1,1'), 'windows-1251'),
      'line 2 does not read as Windows-1252',
    ],
    [iconv.encode(stockSheet('Fair,2025-06-14,Cart,カレー,1,1'), 'cp932'), '--encoding'],
    [iconv.encode(stockSheet('Fair,2025-06-14,Cart,Crêpe,1,1'), 'gbk'), '--encoding'],
    [
      Buffer.concat([
        Buffer.from(stockSheet('Fair,2025-06-14,Crêpe,')),
        Buffer.from('Käse,1,1', 'latin1'),
      ]),
      'not all UTF-8',
    ],
    [
      Buffer.concat([Buffer.from(stockSheet('Fair,2025-06-14,Pete’s,')), Buffer.from([0xe4])]),
      'line 2 does not read',
    ],
    ['id,name,description,unit_price,created_at,updated_at\n', 'has no column "merchant_id"'],
    [Buffer.from('504b0304', 'hex'), 'the workbook is damaged'],
    [Buffer.from('d0cf11e0', 'hex'), 'save the sheet as xlsx or CSV'],
  ];
  for (const [content, cause] of causes) {
    await expect(market.import({ 'a.csv': content })).rejects.toThrow(cause);
  }
});

test('--encoding reads any other code page', async ({ market, anyone }) => {
  await market.import(
    { 'a.csv': iconv.encode(stockSheet('Fair,2025-06-14,Cart,Пирог,1,1'), 'windows-1251') },
    { encoding: 'windows-1251' },
  );
  expect((await anyone.ask(op.GetItem, { id: '1' })).name).toBe('Пирог');
});

test('a no-break space or a wide letter makes no second record, and hides no column', async ({
  market,
  anyone,
}) => {
  const sheet = [
    'truck,item,Price （USD）,qty',
    'Cart,Peach Pie,3,1',
    'Ｃａｒｔ,Peach\u00a0Pie,3,2',
  ];
  await market.import({ 'a.csv': sheet.join('\n') });
  expect(await anyone.ask('{ foodTrucks { nodes { name inventory { quantity } } } }')).toEqual({
    nodes: [{ name: 'Cart', inventory: [{ quantity: 3 }] }],
  });
});

test('lines are read the same before and after the first quotation mark', async () => {
  const { limits } = readConfig({});
  const read = async (text: string, chunkSize: number) => {
    const grids = await csvGrids(fileOf('a.csv', text, chunkSize), limits, 'utf-8');
    const lines = grids.map(async (grid) => {
      const all = [];
      for await (const batch of grid.batches(1)) all.push(...batch.lines);
      return all;
    });
    return Promise.all(lines);
  };
  const unquoted = fc.string({
    unit: fc.constantFrom(..."ab1é=-' ,;\t|\n\r\u00a0"),
    maxLength: 40,
  });
  const end = fc.constantFrom('', '\n"x\ny"\nlast');
  const property = fc.asyncProperty(
    unquoted,
    end,
    fc.integer({ min: 8, max: 20 }),
    async (start, rest, size) => {
      // A quotation mark in the first line makes the parser read all of it.
      expect(await read(`a\n${start}${rest}`, size)).toEqual(
        await read(`"a"\n${start}${rest}`, 1000),
      );
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 500 });
});
