import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { INDEX_FILE, indexScript, libraryListScript, searchAssets } from '../../src/output/search';
import { libraryIndex } from '../../src/output/search/library-index';
import { built, example } from '../build/support';
import { TEA } from '../output/search/entries';
import { root, scratch, succeed } from '../support';
import { seriousFaults, useChromium } from './support';

const out = scratch();
const html = path.join(out, 'reference/html');
const newPage = useChromium();
beforeAll(() => void built([example, '--out', out]));

async function open(name: string, options?: BrowserContextOptions, folder = html) {
  const page = await newPage(options);
  await page.goto(`${pathToFileURL(folder).href}/${name}`);
  return page;
}

async function search(page: Page, text: string) {
  await page.keyboard.press('/');
  await page.keyboard.type(text);
  await page.getByRole('option').first().waitFor();
}

const field = (page: Page) => page.getByRole('combobox');
const hasFocus = (page: Page) => field(page).evaluate((input) => input === document.activeElement);
const target = (page: Page) => page.locator(':target').innerText();

test('the index loads on first use, and Enter opens the first result, even before the index is there', async () => {
  const page = await newPage();
  const requests: string[] = [];
  let release = () => {};
  const typed = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/${INDEX_FILE}`, async (route) => {
    requests.push(route.request().url());
    await typed;
    await route.continue();
  });
  await page.goto(pathToFileURL(path.join(html, 'index.html')).href);
  expect(requests).toEqual([]);
  await page.keyboard.type('/brew_machine_fill\n');
  release();
  await page.waitForURL(/classBrew_1_1Machine.html#/);
  expect(requests).toHaveLength(1);
  expect(await target(page)).toContain('void fill(guint millilitres)');
});

test('a result shows its kind, its owner, its C name and its brief', async () => {
  const page = await open('namespaceBrew.html');
  await search(page, 'need-cup');
  expect(await page.getByRole('option').first().textContent()).toMatch(
    /^signal Brew::Machine::signal_need_cup\(\) BrewMachine::need-cup brewmm\S* \w+ \w+/,
  );
});

test('the keyboard alone chooses a result, also on the same page, and leaves the search', async () => {
  const page = await open('classBrew_1_1Machine.html');
  await search(page, 'Machine::get_');
  for (const key of ['PageDown', 'PageDown', 'PageUp', 'PageUp', 'ArrowDown', 'ArrowDown', 'ArrowUp'])
    await page.keyboard.press(key);
  const chosen = page.getByRole('option', { selected: true });
  expect(await chosen.getAttribute('id')).toBe(await page.getByRole('option').nth(1).getAttribute('id'));
  expect(await field(page).getAttribute('aria-activedescendant')).toBe(await chosen.getAttribute('id'));
  const address = (await chosen.getAttribute('href'))!;
  await page.keyboard.press('Enter');
  await page.waitForURL(address);
  expect(await field(page).getAttribute('aria-expanded')).toBe('false');

  for (const key of ['Escape', 'Tab']) {
    await search(page, 'cup/');
    expect(await field(page).inputValue()).toBe('cup/');
    await page.keyboard.press(key);
    expect([await hasFocus(page), await page.getByRole('option').count()]).toEqual([false, 0]);
  }
});

const results = (page: Page) => page.getByRole('option').allTextContents();

test.each([
  ['another page', 'index.html', 'Machine::get_'],
  ['the same page', 'classBrew_1_1Machine.html', 'Machine::get_'],
  ['a page that came with an older query', 'classBrew_1_1Cup.html?q=Recipe#details', 'Machine::get_'],
])('a reload, and Back from a result on %s, show the same results', async (_name, start, text) => {
  const page = await open(start);
  await field(page).fill(text);
  await page
    .getByRole('option', { name: /Machine::get_/ })
    .first()
    .waitFor();
  await page.keyboard.press('ArrowDown');
  const state = async () => [
    await field(page).inputValue(),
    await results(page),
    await page.getByRole('option', { selected: true }).getAttribute('id'),
  ];
  const before = await state();
  const second = page.locator('#gmm-result-1[aria-selected=true]');
  await page.reload();
  await second.waitFor();
  expect(await state()).toEqual(before);

  await page.keyboard.press('Enter');
  await page.waitForURL(/Machine.html#/);
  expect(await results(page)).toEqual([]);
  await page.goBack();
  await second.waitFor();
  expect(await state()).toEqual(before);

  await page.keyboard.press('Escape');
  await page.reload();
  expect([await hasFocus(page), await field(page).inputValue()]).toEqual([false, '']);
});

test.each([1280, 360])('far down a page of %d px, no key scrolls it', async (width) => {
  const page = await open('classBrew_1_1Machine.html', { viewport: { width, height: 500 } });
  await page.evaluate(() => window.scrollTo(0, 2000));
  await search(page, 'machine');
  for (const key of ['PageDown', 'PageDown', 'ArrowUp', 'Backspace', 'Home', 'Escape'])
    await page.keyboard.press(key);
  expect(await page.evaluate(() => window.scrollY)).toBe(2000);
});

test("a dependency's member is found through a class that inherits it, and is marked", async () => {
  const page = await open('index.html');
  await search(page, 'Machine::freeze_notify');
  const first = page.getByRole('option').first();
  await first.getByText('inherited by Brew::Machine').waitFor();
  expect(await first.textContent()).toMatch(/Glib::ObjectBase::freeze_notify\(\).* glibmm-2\.68/);
  expect(await first.getAttribute('href')).toMatch(/^https:.*\/classGlib_1_1ObjectBase.html#\w+$/);
});

test('the search works in WebKitGTK, which Devhelp uses', () => {
  const start = pathToFileURL(path.join(html, 'index.html')).href;
  const command = ['-a', '/usr/bin/python3', path.join(__dirname, 'webkit.py'), start, 'brew_machine_fill'];
  const env = { ...process.env, NO_AT_BRIDGE: '1', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  expect(JSON.parse(succeed('xvfb-run', command, { env, timeout: 300_000 }))).toEqual({
    first: expect.stringContaining('Brew::Machine::fill()'),
    opened: expect.stringMatching(/classBrew_1_1Machine.html#/),
  });
});

test('?q= searches at once, and a click opens a result', async () => {
  const page = await open('index.html?q=BrewCup');
  await page.getByRole('option').first().click();
  await page.waitForURL(/classBrew_1_1Cup.html$/);
  expect(await page.locator('h1').innerText()).toContain('Cup');
});

test.each([
  ['light', 1280],
  ['dark', 360],
] as const)('open results are accessible and fit the window: %s, %d px', async (colorScheme, width) => {
  const page = await open('index.html', { colorScheme, viewport: { width, height: 640 } });
  await search(page, 'machine');
  expect(await seriousFaults(page, '#gmm-search')).toEqual([]);
  const box = (await page.locator('.gmm-search-panel').boundingBox())!;
  expect([box.x >= 0, box.x + box.width <= width, box.y + box.height <= 640]).toEqual([true, true, true]);
});

test('a page in a subfolder finds the top, a brief is text, and a missing index is named', async () => {
  const folder = scratch({
    'd1/a.html': '<script defer src="../gmmdoc.js"></script><div id="gmm-search"></div>',
  });
  const libraries = [{ name: 'tea', url: './', file: 'tea.js', relation: 'own' as const }];
  const files = searchAssets()
    .set(INDEX_FILE, libraryListScript({ libraries }))
    .set('tea.js', indexScript(libraryIndex(TEA)));
  for (const [name, content] of files) fs.writeFileSync(path.join(folder, name), content);
  const page = await open('d1/a.html', {}, folder);
  await search(page, 'Tea::Kettle');
  const first = page.getByRole('option').first();
  expect(await first.getAttribute('href')).toBe(`${pathToFileURL(folder).href}/Tea_Kettle.html`);
  expect(await first.innerText()).toContain('Boils <water> & more.');
  await page.keyboard.type('xyzzy');
  await page.getByText('Nothing is found for “Tea::Kettlexyzzy”').waitFor();

  fs.rmSync(path.join(folder, INDEX_FILE));
  await page.reload();
  await page.keyboard.press('/');
  await page.getByText(`${INDEX_FILE}, cannot be loaded`).waitFor();
});

test('without JavaScript there is no dead field', async () => {
  const page = await open('index.html', { javaScriptEnabled: false });
  expect([await page.locator('#gmm-search').count(), await page.locator('#gmm-search *').count()]).toEqual([
    1, 0,
  ]);
});

test('scripts/search measures a built site', () => {
  const report = succeed(process.execPath, [path.join(root, 'scripts/search'), html, '5']);
  expect(report).toContain('C++ name: first for 5 of 5');
});
