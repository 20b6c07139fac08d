import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { startPreview } from '../../src/build/preview';
import { scratch, succeed } from '../support';
import { built, example } from '../build/support';

const prefix = scratch();
const html = path.join(prefix, 'share/doc/brewmm-1.0/reference/html');
const MACHINE_PAGE = 'classBrew_1_1Machine.html';
const PAGES = [
  'index.html',
  MACHINE_PAGE,
  'classBrew_1_1Machine-members.html',
  'group__brewmmEnums.html',
  'namespaceBrew.html',
  'annotated.html',
  'classes.html',
  'deprecated.html',
  'hierarchy.html',
  'functions.html',
];
let browser: Browser;
let outsideRequests: string[];

beforeAll(async () => {
  built([example, '--out', scratch(), '--prefix', prefix]);
  const executablePath = process.env['CHROMIUM'] ?? succeed('sh', ['-c', 'command -v chromium']).trim();
  browser = await chromium.launch({
    executablePath,
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
});
afterAll(() => browser.close());
beforeEach(() => {
  outsideRequests = [];
});
afterEach(() => expect(outsideRequests).toEqual([]));

async function newPage(options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(0);
  await page.route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => {
    outsideRequests.push(route.request().url());
    return route.abort();
  });
  return page;
}

const address = (name: string) => pathToFileURL(path.join(html, name)).href;

/** Runs in the page. Gives each piece of visible text whose WCAG contrast is below 4.5. */
function faintTexts(): string[] {
  const channels = (colour: string) => (colour.match(/[\d.]+/g) ?? []).map(Number);
  const luminance = (colour: string) => {
    const [r = 0, g = 0, b = 0] = channels(colour).map((c) =>
      c <= 10 ? c / 3294 : (c / 269 + 0.0521) ** 2.4,
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const faint: string[] = [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const element = texts.currentNode.parentElement as HTMLElement;
    const text = texts.currentNode.textContent?.trim();
    if (!text || !element.checkVisibility() || getComputedStyle(element).fontSize === '0px') continue;
    let behind = element;
    const isClear = (style: CSSStyleDeclaration) =>
      channels(style.backgroundColor)[3] === 0 && style.backgroundImage === 'none';
    while (behind.parentElement && isClear(getComputedStyle(behind))) behind = behind.parentElement;
    const { backgroundColor, backgroundImage } = getComputedStyle(behind);
    const [dark = 0, light = 0] = [getComputedStyle(element).color, backgroundColor]
      .map(luminance)
      .sort((a, b) => a - b);
    if (backgroundImage !== 'none' || (light + 0.05) / (dark + 0.05) < 4.5)
      faint.push(`${element.tagName}.${element.className}: ${text}`);
  }
  return faint;
}

test('a reader searches for a method, and follows a link into glibmm', async () => {
  const page = await newPage();
  await page.goto(address('index.html'));
  await page.locator('#MSearchField').pressSequentially('get_capa');
  const results = page.frameLocator('#MSearchResults');
  await results.getByRole('link', { name: 'get_capacity' }).click();
  await page.waitForURL(new RegExp(`${MACHINE_PAGE}#a`));
  expect(await page.locator(':target + h2 + .memitem').innerText()).toContain('get_capacity');

  await page.getByRole('link', { name: 'Glib::ustring' }).first().click();
  await page.waitForURL(/^file:.*glibmm.*classGlib_1_1ustring.html/);
  expect(await page.title()).toContain('Glib::ustring');
});

test.each(['light', 'dark'] as const)('all text has a contrast of 4.5:1 in %s', async (colorScheme) => {
  const page = await newPage({ colorScheme });
  for (const name of PAGES) {
    await page.goto(address(name));
    expect([name, await page.evaluate(faintTexts)]).toEqual([name, []]);
  }
  const isWhite = await page.evaluate(
    () => getComputedStyle(document.body).backgroundColor === 'rgb(255, 255, 255)',
  );
  expect(isWhite).toBe(colorScheme === 'light');
  await page.addStyleTag({ content: ':root { --gmm-link: #777 !important; --gmm-page: #666 !important }' });
  expect(await page.evaluate(faintTexts)).not.toEqual([]);
});

test('no page scrolls sideways at 360 px', async () => {
  const page = await newPage({ viewport: { width: 360, height: 640 } });
  const tooWide: string[] = [];
  const names = fs
    .readdirSync(html)
    .filter((name) => PAGES.includes(name) || /^(class|since)\w+\.html$/.test(name));
  for (const name of names) {
    await page.goto(address(name));
    if (await page.evaluate(() => document.documentElement.scrollWidth > 360)) tooWide.push(name);
  }
  expect(names).toEqual(expect.arrayContaining(PAGES));
  expect(tooWide).toEqual([]);
});

test('a page from the preview server loads itself again after a build', async () => {
  const folder = scratch({ 'index.html': '<p>before</p>' });
  const preview = await startPreview(() => folder, 0);
  try {
    const page = await newPage();
    await page.goto(preview.url);
    fs.writeFileSync(path.join(folder, 'index.html'), '<p>after</p>');
    preview.reload();
    expect(await page.getByText('after').innerText()).toBe('after');
  } finally {
    await preview.close();
  }
});
