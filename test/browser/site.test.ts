import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { startPreview } from '../../src/build/preview';
import { built, differences, put, snapshot } from '../build/support';
import { gmmdoc, read, scratch } from '../support';
import { seriousFaults, useChromium } from './support';

const work = scratch();
const dir = path.join(work, 'moved', 'site');
const out = (name: string) => path.join(work, 'out', name);
const newPage = useChromium();
const SHADE = 'classHome_1_1Shade.html';
const LAMP = 'classHome_1_1Lamp.html';
const WIRE = 'classGrid_1_1Wire.html';

function build(folder: string, name: string, version: string, code: string, files = {}, config = {}) {
  const settings = JSON.stringify({ name, version, ...config });
  built([
    scratch({ [`include/${folder}/${folder}.h`]: code, 'gmmdoc.json': settings, ...files }),
    '--out',
    out(folder),
  ]);
}
const grid = (members: string) =>
  `/// Wiring.\nnamespace Grid {\n/// Carries a current.\nclass Wire { public:\n${members}\n};\n}\n`;
const lamp = (parameter: string, more = '') =>
  `/// Furniture.\nnamespace Home {\n/// A lamp. See Grid::Wire::cut() and Grid::Wire::solder().\nclass Lamp : public Grid::Wire { public:\n` +
  `/// Turns it on.\nvoid light(${parameter});\n/// Turns it off.\nvoid darken();\n};\n${more}}\n`;
const site = (...args: string[]) => gmmdoc(['site', ...args]);

// As in docs/site.md. The lamps are built against an older grid than the site has.
beforeAll(() => {
  build('grid-old', 'grid', '0.9', grid('/// Cuts it.\nvoid cut();\n/// Joins it.\nvoid solder();'));
  build('grid', 'grid', '1.0', grid('/// Cuts it.\nvoid cut(int length);'));
  const tagFiles = [{ file: path.join(out('grid-old'), 'reference/grid.tag'), url: 'https://grid.example/' }];
  build('lamp1', 'lamp-1.0', '1.9', lamp('', '/// A shade.\nclass Shade {};\n'), {}, { tagFiles });
  const guide = {
    'guide/use.md':
      '# Use\n\n## Reading in bed\n\nMind the `Grid::Wire`, as a `Grid::Wire` trips people.\n\n![A plan](plan.svg)\n',
    'guide/plan.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  };
  build('lamp2', 'lamp-2.0', '1.10', lamp('int watts'), guide, { tagFiles, guides: ['guide/*.md'] });

  const first = path.join(work, 'first');
  put(first, 'CNAME', 'docs.example');
  expect(site(out('grid'), out('lamp1'), '-o', first)).toMatchObject({ status: 0, stderr: '' });
  fs.rmSync(out('lamp1'), { recursive: true });
  expect(site(out('lamp2'), '-o', first).stdout).toMatch(
    /^Added lamp-2.0 1.10\nKept +grid 1.0\nKept +lamp-1.0 1.9\n/,
  );
  fs.mkdirSync(path.dirname(dir));
  fs.renameSync(first, dir);
});

async function open(address: string, options = {}) {
  const page = await newPage(options);
  await page.goto(`${pathToFileURL(dir).href}/${address}`);
  return page;
}
const place = (page: Page) => page.url().replace(/.*\/site\/|#.*/g, '');
const copyOfSite = () => {
  const copy = scratch();
  fs.cpSync(dir, copy, { recursive: true });
  return copy;
};

test('a moved site has no dead link, no path of the machine, and no link to the published copy of a neighbour', () => {
  const files = snapshot(dir);
  const pages = Object.keys(files).filter((name) => name.endsWith('.html'));
  expect(gmmdoc(['check', ...pages], { cwd: dir })).toMatchObject({ status: 0, stderr: '' });
  expect(Object.keys(files).filter((name) => files[name].includes(work))).toEqual([]);
  expect(pages.filter((name) => files[name].includes('grid.example'))).toEqual([]);
  expect(files['CNAME']).toBe('docs.example');
});

test("a link follows a member whose signature has changed, and falls back on the class's page", async () => {
  const page = await open(`lamp-2.0/1.10/${LAMP}`);
  const link = (name: string) => page.getByRole('link', { name }).first();
  expect(await link('Wire::solder').getAttribute('href')).toBe(`../../grid/1.0/${WIRE}`);
  await link('Wire::cut').click();
  expect(await page.locator(':target').innerText()).toContain('cut(int length)');
});

test("a class lists another library's subclasses and guides", async () => {
  const page = await open(`grid/1.0/${WIRE}`);
  const hrefs = (name: string) =>
    page.getByRole('link', { name }).evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  expect(await hrefs('Home::Lamp')).toEqual([`../../lamp-2.0/1.10/${LAMP}`]);
  expect(await hrefs('Reading in bed')).toEqual([
    expect.stringMatching(/^\.\.\/\.\.\/lamp-2\.0\/1\.10\/.*#/),
  ]);
});

test.each(['light', 'darken'])('the switcher and the notice keep the reader on %s()', async (member) => {
  const page = await open(`lamp-2.0/1.10/${LAMP}`);
  expect(await page.getByText('old version').count()).toBe(0);
  await page.locator('.gmm-sidebar').getByRole('link', { name: member }).click();
  await page.locator('.gmm-versions summary').click();
  expect(await seriousFaults(page, 'header')).toEqual([]);
  await page.getByRole('link', { name: '1.9' }).click();
  await page.getByText('This is an old version').waitFor();
  expect([place(page), await page.locator(':target').innerText()]).toEqual([
    `lamp-1.0/1.9/${LAMP}`,
    expect.stringContaining(`${member}()`),
  ]);
  await page.getByRole('link', { name: 'Go to the newest' }).click();
  await page.waitForURL(/1\.10/);
  expect(await page.locator(':target').innerText()).toContain(`${member}(`);
});

test('with no JavaScript, a class that is gone leads to its namespace, and the stable address works', async () => {
  const page = await open(`lamp-1.0/latest/${SHADE}`, { javaScriptEnabled: false });
  await page.getByRole('link', { name: 'Go to the newest, 1.10' }).click();
  expect(place(page)).toBe('lamp-2.0/1.10/namespaceHome.html');
});

test('the stable address keeps the anchor', async () => {
  const page = await open(`grid/latest/${WIRE}#methods`);
  await page.waitForURL(/grid\/1\.0\/classGrid_1_1Wire.html#methods$/);
});

test.each([
  ['', 'Lamp::light', 'lamp-2.0', `lamp-2.0/1.10/${LAMP}`],
  ['', 'Home::Shade', 'lamp-1.0', `lamp-1.0/1.9/${SHADE}`],
  ['lamp-1.0/1.9/', 'Lamp::light', 'lamp-1.0', `lamp-1.0/1.9/${LAMP}`],
  ['lamp-2.0/1.10/', 'Lamp::cut', 'grid', `grid/1.0/${WIRE}`],
  ['grid/1.0/', 'reading in bed', 'lamp-2.0', 'lamp-2.0/1.10/'],
])('over HTTP, the search of /%s finds %s in %s', async (start, text, library, address) => {
  const server = await startPreview(() => path.dirname(dir), 0);
  try {
    const page = await newPage();
    await page.goto(`${server.url}site/${start}`);
    await page.keyboard.type(`/${text}`);
    await page
      .getByRole('status')
      .getByText(/result/)
      .waitFor();
    const first = page.getByRole('option').first();
    expect(await first.locator('.gmm-result-library').innerText()).toBe(library);
    expect(await first.getAttribute('href')).toContain(`/site/${address}`);
  } finally {
    await server.close();
  }
});

test('the first page is accessible, and names every version', async () => {
  const page = await open('index.html');
  expect(await seriousFaults(page)).toEqual([]);
  expect(await page.locator('.gmm-libraries p a').allInnerTexts()).toEqual(['1.0', '1.10', '1.9']);
});

test('a run with nothing new changes nothing, and a deleted version leaves the site', () => {
  const copy = copyOfSite();
  expect(site('-o', copy).status).toBe(0);
  expect(differences(snapshot(dir), snapshot(copy))).toEqual([]);
  fs.rmSync(path.join(copy, 'lamp-2.0/1.10'), { recursive: true });
  expect(site('-o', copy).status).toBe(0);
  expect(Object.entries(snapshot(copy)).filter(([name, text]) => (name + text).includes('lamp-2.0'))).toEqual(
    [],
  );
});

test("a user's page that is in the way stops the run, until --force", () => {
  const copy = copyOfSite();
  put(copy, 'index.html', 'mine');
  const before = snapshot(copy);
  expect(site(out('grid-old'), '-o', copy)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/index\.html.*foreign-file/),
  });
  expect(differences(before, snapshot(copy))).toEqual([]);
  expect(site(out('grid-old'), '-o', copy, '--force').status).toBe(0);
  expect(read(copy, 'grid/0.9/index.html')).toContain('old version');
});

test('bad input is named, and no folder is made', () => {
  const target = path.join(work, 'never');
  const twin = scratch();
  fs.cpSync(out('grid'), twin, { recursive: true });
  for (const [references, message] of [
    [[], 'no reference is named'],
    [[work], 'no reference/NAME.api.json here'],
    [[scratch({ 'reference/x.api.json': '{"format": 1, "lib' })], 'x.api.json: error: this is not JSON'],
    [[out('grid'), twin], 'grid 1.0 is also in'],
  ] as const)
    expect(site(...references, '-o', target)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  expect(fs.existsSync(target)).toBe(false);
});
