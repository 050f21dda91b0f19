import type axe from 'axe-core';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { expect } from 'vitest';
import { test as base } from '../support/fixtures.js';
import { PASSWORD, accountOf } from '../support/people.js';
import { coverageReport, isOfClient, sourceMapOf } from './coverage.js';

const SCREENS = { phone: { width: 360, height: 740 }, desktop: { width: 1280, height: 800 } };

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export function findProgram(...names: string[]) {
  const paths = names.flatMap((name) =>
    process.env.PATH!.split(delimiter).map((folder) => join(folder, name)),
  );
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error(`The browser tests need ${names[0]} on PATH`);
  return found;
}

/** One person's browser. Whatever a page must never do is noted, and fails the test. */
export class Device {
  readonly faults: string[] = [];
  private measuresCoverage = true;

  private constructor(readonly page: Page) {}

  static async open(browser: Browser, url: string, screen: keyof typeof SCREENS, locale: string) {
    const { origin } = new URL(url);
    const context = await browser.newContext({
      baseURL: origin,
      viewport: SCREENS[screen],
      locale,
      timezoneId: 'UTC',
    });
    const device = new Device(await context.newPage());
    const { page, faults } = device;
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (!request.url().startsWith(origin)) faults.push(`It asked for ${request.url()}`);
    });
    page.on('dialog', (dialog) => {
      if (dialog.type() !== 'confirm') faults.push(`A script ran: ${dialog.message()}`);
      return dialog.accept();
    });
    await page.coverage.startJSCoverage({ resetOnNavigation: false });
    await page.goto(url);
    return device;
  }

  /** Waits until the page, or a named part of it, reads so. */
  sees(text: string | RegExp, part?: string) {
    return expect.poll(() => this.textOf(part)).toMatch(text);
  }

  async textOf(part?: string) {
    const area = part ? this.part(part) : this.page.locator('body');
    return (await area.innerText()).replace(/\s+/g, ' ').trim();
  }

  part(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** A named part, else the dialog that is open, else the page. */
  private async areaOf(part?: string) {
    if (part) return this.part(part);
    const dialog = this.page.getByRole('dialog').last();
    return (await dialog.count()) > 0 ? dialog : this.page;
  }

  /** Follows a link of the navigation, which a phone keeps behind a button. */
  async goTo(section: string) {
    const menu = this.page.locator('.top .menu');
    await menu.waitFor({ state: 'attached' });
    if (await menu.isVisible()) await menu.click();
    await this.page.locator('#sections').getByText(section, { exact: true }).click();
  }

  async press(name: string | RegExp, part?: string) {
    const area = part ? this.part(part) : this.page;
    const options = { name, exact: true };
    await area
      .getByRole('button', options)
      .or(area.getByRole('link', options))
      .or(area.locator('summary').filter({ hasText: name }))
      .first()
      .click();
  }

  /** Types in a field, or chooses in a list or a picker. */
  async fill(label: string, value: string, part?: string) {
    const area = await this.areaOf(part);
    const field = area
      .getByLabel(label, { exact: true })
      .and(area.locator('input, select, textarea'));
    const kind = await field.evaluate((input) => input.getAttribute('role') ?? input.tagName);
    if (kind === 'SELECT') return void (await field.selectOption({ label: value }));
    if (kind !== 'combobox') return field.fill(value);
    // A scroll closes a picker's list, so it must be over first.
    await field.scrollIntoViewIfNeeded();
    await field.click();
    await field.fill(value);
    if (value === '') await field.press('Tab');
    else await this.page.getByRole('option').filter({ hasText: value }).first().click();
  }

  /** Fills fields in by their labels, and presses a button. */
  async submit(button: string, entries: Record<string, string>, part?: string) {
    const area = await this.areaOf(part);
    for (const [label, value] of Object.entries(entries)) await this.fill(label, value, part);
    await area.getByRole('button', { name: button, exact: true }).click();
    await expect.poll(() => this.page.locator('[aria-busy=true]').count()).toBe(0);
  }

  /** Opens a dialog with a button, fills it in, and waits until it has been taken. */
  async complete(opener: string, entries: Record<string, string>, button = 'Save', part?: string) {
    await this.press(opener, part);
    await this.page.getByRole('dialog').waitFor();
    await this.submit(button, entries);
    await expect.poll(() => this.page.getByRole('dialog').allInnerTexts()).toEqual([]);
  }

  delete(name: string) {
    return this.complete(`Edit ${name}`, {}, 'Delete');
  }

  async signIn(username: string) {
    await this.submit('Sign in', { Email: accountOf(username).email, Password: PASSWORD });
    await this.sees(`${username} Tester`);
  }

  /** What axe finds against WCAG, and whether the page is wider than the screen. */
  async flaws() {
    if (!(await this.page.evaluate("'axe' in window"))) await this.page.evaluate(AXE);
    const violations = await this.page.evaluate<axe.Result[]>(`
      axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'], resultTypes: ['violations'] })
        .then(({ violations }) => violations)`);
    const flaws = violations.map(({ help, nodes }) => `${help}: ${nodes[0].html}`);
    const isTooWide = await this.page.evaluate('document.documentElement.scrollWidth > innerWidth');
    return isTooWide ? [...flaws, 'It is wider than the screen'] : flaws;
  }

  /** A page's counts go with it, so they are saved before it is left. */
  async saveCoverage() {
    if (!this.measuresCoverage) return;
    const scripts = [];
    for (const script of await this.page.coverage.stopJSCoverage()) {
      const sourceMap = await sourceMapOf(script.url);
      if (sourceMap?.sources.some(isOfClient)) scripts.push({ ...script, sourceMap });
    }
    if (scripts.length > 0) await coverageReport().add(scripts);
    await this.page.coverage.startJSCoverage({ resetOnNavigation: false });
  }

  /** For a walk through code that other tests have run. Measuring makes a load five times as slow. */
  async stopCoverage() {
    this.measuresCoverage = false;
    await this.page.coverage.stopJSCoverage();
  }

  /** As a link would, with no new load. */
  async navigate(path: string) {
    await this.page.evaluate(`history.pushState(null, '', ${JSON.stringify(path)})`);
  }

  async visit(path = this.page.url()) {
    await this.saveCoverage();
    await (path === this.page.url() ? this.page.reload() : this.page.goto(path));
  }
}

export const test = base.extend<{
  open: (url: string, screen?: keyof typeof SCREENS, locale?: string) => Promise<Device>;
}>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from its pattern
  open: async ({}, use) => {
    const browser = await chromium.launch({
      executablePath: findProgram('chromium', 'chromium-browser', 'google-chrome'),
      args: ['--disable-quic'],
    });
    const devices: Device[] = [];
    await use(async (url, screen = 'desktop', locale = 'en-US') => {
      devices.push(await Device.open(browser, url, screen, locale));
      return devices.at(-1)!;
    });
    for (const device of devices) await device.saveCoverage();
    await browser.close();
    expect(devices.flatMap(({ faults }) => faults)).toEqual([]);
  },
});
