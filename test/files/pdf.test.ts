import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { STYLES } from '../../src/files/pdf/design.js';
import type { PdfDocument, PdfTable } from '../../src/files/pdf/document.js';
import { writePdf } from '../../src/files/pdf/write.js';
import { NOTO_FILES } from '../../src/files/pdf/font-files.js';
import { typefaceFor } from '../../src/files/pdf/fonts.js';
import { outlineOf } from '../../src/files/pdf/outline.js';
import type { Cluster } from '../../src/files/pdf/shape.js';
import { shapeText } from '../../src/files/pdf/text.js';
import { wrap } from '../../src/files/pdf/wrap.js';
import { pagesOfPdf, readPdf, textOfPdf } from '../support/pdf.js';

const NAMES = {
  Vietnamese: 'Phở Nguyễn',
  Polish: 'Żółć z Łodzi',
  Turkish: 'İğneada Çarşısı',
  Yoruba: 'Ọjà Ẹ̀kọ́',
  Greek: 'Λαϊκή αγορά',
  Cyrillic: 'Ёлка Їжак Қазақ',
  Chinese: '王记饺子 臺灣滷肉飯',
  Japanese: 'さくら寿司',
  Korean: '김치 가게',
  Arabic: 'مطعم السلام',
  Urdu: 'ٹھیلا والے',
  Hebrew: 'שוק הכרמל',
  Devanagari: 'किसान क्षत्रिय दुकान',
  Bengali: 'কৃষকের মিষ্টি দোকান',
  Gurmukhi: 'ਕਿਸਾਨ',
  Gujarati: 'ખેડૂત',
  Odia: 'କୃଷକ',
  Tamil: 'கோவை உழவர்',
  Telugu: 'తెలుగు',
  Kannada: 'ಕನ್ನಡ',
  Malayalam: 'കർഷകൻ',
  Sinhala: 'ශ්‍රී ලංකා',
  Thai: 'ร้านก๋วยเตี๋ยวน้ำ',
  Lao: 'ຕະຫຼາດເຊົ້າ',
  Khmer: 'ផ្សារខ្មែរ',
  Burmese: 'မြန်မာ',
  Tibetan: 'ཁྲོམ་ས',
  Amharic: 'የገበሬ ገበያ',
  Armenian: 'Շուկա',
  Georgian: 'ბაზარი',
  'currency signs': '€ £ ¥ ₹ ₩ ₪ ₫ ₦ ₱ ₴ ₺ ₽ ฿',
  emoji: '🌮🍓👩‍🌾🇲🇽',
};

const COLUMNS: PdfTable['columns'] = [{ header: 'Item' }, { header: 'Amount', align: 'right' }];

function write(table: Partial<PdfTable>, rest: Partial<PdfDocument> = {}): Promise<Buffer> {
  return writePdf({
    title: 'Statement',
    details: [['Vendor', 'Green Acres']],
    tables: [{ heading: 'Sales', columns: COLUMNS, rows: [], ...table }],
    footer: 'Riverside',
    createdAt: new Date('2026-05-31T12:30:00Z'),
    ...rest,
  });
}

function writeEverywhere(text: string): Promise<Buffer> {
  const columns = [{ header: text }, { header: text, align: 'right' as const }];
  const table = { heading: text, columns, rows: [[text, text]], total: [text, '9.99'], note: text };
  return write(table, { title: text, details: [[text, text]], footer: text });
}

async function linesOf(text: string, width = 500): Promise<(readonly Cluster[])[]> {
  return wrap(await shapeText(text, STYLES.body), width).map(({ clusters }) => clusters);
}

const clustersOf = async (text: string) => (await linesOf(text)).flat();
const textOf = (clusters: readonly Cluster[]) => clusters.map(({ text }) => text).join('');
const isReplacement = ({ font, glyphs }: Cluster) =>
  glyphs.some(({ id }) => !id || id === font.nominalGlyph(0xfffd));

/** Where each piece of text is. PDF measures upwards from the foot of the page. */
function placesOf(pdf: Buffer) {
  return readPdf(pdf, async (open) => {
    const places = [];
    for (let page = 1; page <= open.numPages; page++) {
      const { items } = await (await open.getPage(page)).getTextContent();
      for (const item of items) {
        if (!('str' in item) || !item.str.trim()) continue;
        places.push({
          text: item.str,
          left: item.transform[4],
          right: item.transform[4] + item.width,
          y: item.transform[5],
        });
      }
    }
    return places;
  });
}

test('a document has its title, details, table, total, note and footer, in that order', async () => {
  const pdf = await write({
    rows: [['Pie', '3.75']],
    total: ['Total', '3.75'],
    note: 'Tax is included.',
  });
  expect(await textOfPdf(pdf)).toBe(
    'Statement\nVendor Green Acres\nSales\nItem Amount\nPie 3.75\nTotal 3.75\nTax is included.\nRiverside 1 / 1',
  );
});

test('a table whose headers are empty has no header row', async () => {
  const rows = [['Pie', '3.75']];
  const heightOfPie = async (columns: PdfTable['columns']) =>
    (await placesOf(await write({ columns, rows }))).find(({ text }) => text === 'Pie')?.y;
  expect(await heightOfPie([{ header: '' }, { header: '' }])).toBeGreaterThan(
    await heightOfPie(COLUMNS),
  );
});

test('the file has the given title and date, and the same document gives the same bytes', async () => {
  const pdf = await write({}, { title: 'Phở 王记' });
  const { info } = await readPdf(pdf, (open) => open.getMetadata());
  expect(info).toMatchObject({ Title: 'Phở 王记', CreationDate: 'D:20260531123000Z' });
  expect(pdf.equals(await write({}, { title: 'Phở 王记' }))).toBe(true);
});

test('a page fits on both A4 and US Letter', async () => {
  const view = await readPdf(await write({}), async (open) => (await open.getPage(1)).view);
  expect(view).toEqual([0, 0, 595, 792]);
});

test.each(Object.entries(NAMES))(
  'a name in %s is drawn in Noto, and is read back as typed',
  async (_, name) => {
    const text = await textOfPdf(await write({ rows: [[name, '1.00']] }, { title: name }));
    expect(text.split('\n')).toEqual(expect.arrayContaining([name, `${name} 1.00`]));
    for (const cluster of await clustersOf(name.replaceAll(' ', ''))) {
      expect(isReplacement(cluster)).toBe(false);
      expect(outlineOf(cluster).operators).not.toBe('');
      expect(await typefaceFor(cluster.text, NOTO_FILES)).toBeDefined();
    }
  },
);

test('a document may have more characters than one embedded font holds', async () => {
  const many = Array.from({ length: 300 }, (_, index) => String.fromCodePoint(0xac00 + index)).join(
    '',
  );
  expect((await textOfPdf(await write({ note: many }))).replaceAll('\n', '')).toContain(many);
});

test('a rare script is drawn in the last resort, and what no font has is visibly replaced', async () => {
  expect((await clustersOf('ᏣᎳᎩ')).map(isReplacement)).toEqual([false, false, false]);
  const clusters = await clustersOf('a𓀀b');
  expect(clusters.map(isReplacement)).toEqual([false, true, false]);
  expect(clusters.map((cluster) => outlineOf(cluster).operators)).not.toContain('');
  expect(await textOfPdf(await write({ note: 'a𓀀b' }))).toContain('a𓀀b');
});

test('mathematical letters are written as plain ones', async () => {
  expect(textOf(await clustersOf('𝐁𝐨𝐛𝐚'))).toBe('Boba');
});

test('an Arabic letter takes its form from its neighbours', async () => {
  const forms = [...(await clustersOf('ع')), ...(await clustersOf('ععع'))];
  expect(new Set(forms.map(({ glyphs }) => glyphs[0]?.id)).size).toBe(4);
});

test('right-to-left text runs leftwards, but its digits and Latin words do not', async () => {
  expect(textOf(await clustersOf('אבג 123 Bar'))).toBe('Bar 123 גבא');
  expect(textOf(await clustersOf('Bar אבג 123 דה end'))).toBe('Bar הד 123 גבא end');
  expect(textOf(await clustersOf('🌮 אב'))).toBe('בא 🌮');
});

test('right-to-left text starts on the first line when it wraps', async () => {
  expect((await linesOf('אבג דהו', 25)).map(textOf)).toEqual(['גבא', 'והד']);
});

test('lines break between words, also in Thai', async () => {
  expect((await linesOf('fresh apple pie', 60)).map(textOf)).toEqual(['fresh apple', 'pie']);
  expect((await linesOf('ตลาดอาหาร', 38)).map(textOf)).toEqual(['ตลาด', 'อาหาร']);
});

test('a word longer than its column wraps, loses nothing and leaves the amount whole', async () => {
  const places = await placesOf(await write({ rows: [['W'.repeat(1000), '1,234,567.89']] }));
  const parts = places.filter(({ text }) => text.startsWith('W'));
  const amount = places.find(({ text }) => text === '1,234,567.89');
  expect(parts.map(({ text }) => text).join('')).toBe('W'.repeat(1000));
  expect(Math.max(...parts.map(({ right }) => right))).toBeLessThan(amount?.left);
  expect(amount?.right).toBeCloseTo(541, 0);
});

test('a long table runs over pages, each with the header row and a numbered footer', async () => {
  const rows = Array.from({ length: 100 }, (_, index) => [`Pie ${index}`, '1.00']);
  const pages = await pagesOfPdf(await write({ rows }));
  expect(pages.length).toBeGreaterThan(2);
  for (const [index, page] of pages.entries()) {
    expect(page).toContain('Item Amount\nPie');
    expect(page).toContain(`Riverside ${index + 1} / ${pages.length}`);
  }
  expect(pages.join('\n').match(/Pie \d+/g)).toEqual(rows.map(([name]) => name));
});

test('a total is never alone on its page', async () => {
  for (let length = 24; length < 32; length++) {
    const rows = Array.from({ length }, () => ['Pie', '1.00']);
    const pages = await pagesOfPdf(await write({ rows, total: ['Total', '9.00'] }));
    expect(pages.at(-1)).toContain('Pie 1.00\nTotal');
  }
});

test('a row taller than a page goes on to the next', async () => {
  const lines = Array.from({ length: 120 }, (_, index) => `L${index}`);
  const text = await textOfPdf(await write({ rows: [[lines.join('\r\n'), '1.00']] }));
  expect(text.match(/L\d+/g)).toEqual(lines);
});

test.each(
  Object.entries({
    nothing: '',
    'control characters': 'a\0b\x07c\td\x1b\x7f\u0085\u2028e',
    'PDF syntax': ') Tj ET \\ <00> endstream %%EOF (',
    'many line breaks': 'a\n'.repeat(500),
    'a tower of marks': `a${'\u0301'.repeat(999)}`,
    'marks with no letter': '\u093f\u094d \u17d2\u0e33 \u064e',
    'one endless syllable': 'क्'.repeat(500),
    'one endless emoji': '👩\u200d'.repeat(333),
    'unclosed direction marks': '\u202e\u2067a\u202bא('.repeat(160),
    'the widest character': '﷽'.repeat(300),
    noncharacters: '\uffff\u{10ffff}\ue000\ufeff',
  }),
)('a text of %s stays within the margins, wherever it is', async (_, text) => {
  const pdf = await writeEverywhere(text);
  expect(await textOfPdf(pdf)).toContain('9.99');
  const outside = (await placesOf(pdf)).filter(
    ({ left, right, y }) => left < 53 || right > 542 || y < 32 || y > 738,
  );
  expect(outside).toEqual([]);
});

test('any well-formed text gives a file that can be read', async () => {
  const letters = fc.constantFrom(
    ...Object.values(NAMES).join(''),
    '\u200d',
    '\u200c',
    '\u202e',
    '\n',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary', size: 'medium' }),
    fc.string({ unit: letters, size: 'medium' }),
  );
  const property = fc.asyncProperty(texts, async (text) => {
    expect(await textOfPdf(await writeEverywhere(text))).toContain('9.99');
  });
  await fc.assert(property, { numRuns: 25 });
});
