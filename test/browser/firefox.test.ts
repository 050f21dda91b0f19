// Playwright needs a patched Firefox. Puppeteer drives an ordinary one.
import { launch } from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { test } from '../support/fixtures.js';
import { ADMIN_TOKEN } from '../support/market.js';
import { addTax, setUpStall } from '../support/stall.js';
import { findProgram } from './devices.js';

async function openInFirefox(url: string) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 360, height: 740 });
  await page.goto(url);
  const text = async () =>
    String(await page.evaluate('document.body.innerText')).replace(/\s+/g, ' ');
  const named = (tags: string, start: string) =>
    `(//*[@role="dialog"] | //main[not(//*[@role="dialog"])])//*[${tags}][starts-with(normalize-space(), "${start}")]`;
  return {
    page,
    text,
    sees: (words: string) => expect.poll(text).toContain(words),
    press: (start: string) =>
      page.locator(`::-p-xpath(${named('self::button or self::label', start)})`).click(),
    fill: (label: string, value: string) =>
      page.locator(`::-p-xpath(${named('self::label', label)}/../input)`).fill(value),
  };
}

test('the till sells in Firefox, and through a reload with no server', async ({
  environment,
  serve,
}) => {
  const { origin, admin, program } = await serve(environment);
  const stall = await setUpStall(admin, {
    Apples: { price: '2.80', unit: 'POUND' },
    Bun: { price: '2.00', stock: 10 },
    Burrito: { price: '9.00', category: 'Hot food' },
  });
  await stall.choice('Burrito', 'Filling', { Beans: '0', Chicken: '1.00' }, { min: 1, max: 1 });
  await addTax(admin, '10', { categories: ['Hot food'] });
  const till = await openInFirefox(`${origin}/till#token=${ADMIN_TOKEN}`);
  for (const name of ['Stall', 'Burrito', 'Chicken', 'Add', 'Apples']) await till.press(name);
  await till.fill('Weight', '1.5');
  for (const name of ['Add', 'Pay…', '$20.00']) await till.press(name);
  await till.sees('Change $4.80');

  await till.page.evaluate('navigator.serviceWorker.ready.then(() => null)');
  await program.stop('SIGKILL');
  await till.page.reload();
  for (const name of ['Bun', 'Cash $2.00']) await till.press(name);
  await till.sees('1 sale waiting');
  await serve(environment, '--port', new URL(origin).port);
  await expect.poll(till.text).not.toContain('waiting');
  expect(await admin.ask('{ orders { nodes { total tax } } }')).toEqual({
    nodes: [
      { total: '15.20', tax: '1.00' },
      { total: '2.00', tax: '0.00' },
    ],
  });
});
