import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { startPreview } from '../../src/build/preview';
import { built, example } from '../build/support';
import { kiln, site } from '../output/html/support';
import { scratch } from '../support';
import { seriousFaults, useChromium } from './support';

const prefix = scratch();
const html = path.join(prefix, 'share/doc/brewmm-1.0/reference/html');
const MACHINE_PAGE = 'classBrew_1_1Machine.html';
const COMMON_PAGES = [
  'index.html',
  MACHINE_PAGE,
  'group__brewmmEnums.html',
  'namespaceBrew.html',
  'classes.html',
  'deprecated.html',
  'hierarchy.html',
];
const PAGES = [...COMMON_PAGES, 'new-api.html', 'names.html'];
const PLAIN_PAGES = [...COMMON_PAGES, 'annotated.html', 'functions.html'];
let plainHtml: string;
let kilnHtml: string;
const newPage = useChromium();

beforeAll(() => {
  built([example, '--out', scratch(), '--prefix', prefix]);
  const plain = site(example, { env: { ...process.env, GMMDOC_PAGES: 'doxygen' } });
  expect(plain.stdout).toContain(' 0 dead links');
  plainHtml = plain.html;
  kilnHtml = site(kiln).html;
});

const address = (name: string, folder = html) => pathToFileURL(path.join(folder, name)).href;
const isDark = (page) =>
  page.evaluate(() => getComputedStyle(document.body).backgroundColor !== 'rgb(255, 255, 255)');

test('without JavaScript a reader finds a signal, unfolds inherited names and follows one into glibmm', async () => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(address('index.html'));
  await page.locator('.gmm-list').getByRole('link', { name: 'Brew::Machine' }).click();
  await page.locator('.gmm-sidebar').getByRole('link', { name: 'signal_brewed' }).click();
  expect(await page.locator(':target').innerText()).toContain('void on_my_brewed(');
  expect(await page.locator('button, input').count()).toBe(0);

  const inherited = page.locator('#from-glib-objectbase');
  expect(await inherited.getByText('freeze_notify').isVisible()).toBe(false);
  await inherited.locator('summary').click();
  await inherited.getByRole('link', { name: 'freeze_notify' }).click();
  await page.waitForURL(/^file:.*glibmm.*classGlib_1_1ObjectBase.html#a/);
});

test('the keyboard alone skips to the content and copies a signature', async () => {
  const page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(address('classKiln_1_1TopLoader.html', kilnHtml));
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const copyNext = async () => {
    do await page.keyboard.press('Tab');
    while ((await page.evaluate(() => document.activeElement?.textContent)) !== 'Copy');
    await page.keyboard.press('Enter');
    await page.locator(':focus').getByText('Copied').waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copyNext()).toBe('Kiln::TopLoader kiln(40);\nkiln.load("bowl");');
  expect(await copyNext()).toBe('explicit TopLoader(int litres = 20)');
});

test('a link to folded plumbing unfolds it', async () => {
  const page = await newPage();
  await page.goto(address(MACHINE_PAGE));
  const anchor = await page.locator('#plumbing .gmm-member').first().getAttribute('id');
  expect(await page.locator(`#${anchor}`).isVisible()).toBe(false);
  await page.goto(`${address(MACHINE_PAGE)}#${anchor}`);
  await page.locator(`#${anchor}`).waitFor({ state: 'visible' });
  expect(await page.locator('#plumbing details').getAttribute('open')).toBe('');
});

test.each(['light', 'dark'] as const)('axe-core finds nothing serious in %s', async (colorScheme) => {
  const page = await newPage({ colorScheme });
  for (const url of [
    ...PAGES.map((name) => address(name)),
    address('classKiln_1_1TopLoader.html', kilnHtml),
  ]) {
    await page.goto(url);
    await page.evaluate(() => document.querySelectorAll('details').forEach((fold) => (fold.open = true)));
    expect([url, await seriousFaults(page)]).toEqual([url, []]);
  }
  expect(await isDark(page)).toBe(colorScheme === 'dark');
  await page.addStyleTag({ content: ':root { --gmm-link: #777 !important; --gmm-page: #666 !important }' });
  expect(await seriousFaults(page)).not.toEqual([]);
});

test.each(['light', 'dark'] as const)(
  'Doxygen’s plain pages have enough contrast in %s',
  async (colorScheme) => {
    const page = await newPage({ colorScheme });
    for (const name of ['classBrew_1_1Cup.html', 'annotated.html']) {
      await page.goto(address(name, plainHtml));
      expect([
        name,
        (await seriousFaults(page)).filter((fault) => fault.startsWith('color-contrast')),
      ]).toEqual([name, []]);
    }
  },
);

test.each([360, 1000])('Doxygen’s plain page folds all inherited rows at %d px', async (width) => {
  const page = await newPage({ viewport: { width, height: 640 } });
  await page.goto(address(MACHINE_PAGE, plainHtml));
  const rows = page.locator('tr[class*="_classGlib_1_1Object"]:not(.inherit_header)');
  expect(await rows.count()).toBeGreaterThan(10);
  expect(await rows.filter({ visible: true }).count()).toBe(0);
  await page
    .locator('tr.pub_methods_classGlib_1_1Object.inherit_header td')
    .click({ position: { x: 8, y: 16 } });
  expect(await rows.filter({ visible: true }).count()).toBeGreaterThan(0);
});

test.each(['ours', 'plain'])('none of %s pages scrolls sideways at 360 px', async (kind) => {
  const [folder, wanted] = kind === 'ours' ? [html, PAGES] : [plainHtml, PLAIN_PAGES];
  const page = await newPage({ viewport: { width: 360, height: 640 } });
  const tooWide: string[] = [];
  const names = fs
    .readdirSync(folder)
    .filter((name) => wanted.includes(name) || /^(class|since)\w+\.html$/.test(name));
  for (const name of names) {
    await page.goto(address(name, folder));
    if (await page.evaluate(() => document.documentElement.scrollWidth > 360)) tooWide.push(name);
  }
  expect(names).toEqual(expect.arrayContaining(wanted));
  expect(tooWide).toEqual([]);
});

test('HTML_COLORSTYLE is followed', async () => {
  const styled = (style: string) => {
    const project = scratch({
      'gmmdoc.json': '{ "doxyfile": "Doxyfile" }',
      Doxyfile: `HTML_COLORSTYLE = ${style}\n`,
    });
    fs.cpSync(kiln, project, { recursive: true });
    return address('index.html', site(project).html);
  };
  const page = await newPage({ colorScheme: 'dark' });
  await page.goto(styled('LIGHT'));
  expect(await isDark(page)).toBe(false);
  await page.goto(styled('TOGGLE'));
  expect(await isDark(page)).toBe(true);
  await page.getByRole('button', { name: 'Light' }).click();
  await page.reload();
  expect(await isDark(page)).toBe(false);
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
