import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { watch, type Watcher } from '../../src/build/watch';
import { lamp, LAMP_PAGE, until } from '../build/support';
import { read, scratch } from '../support';
import { useChromium } from './support';

const dir = scratch(lamp());
const header = path.join(dir, 'include/lamp/lamp.h');
const newPage = useChromium();
let watcher: Watcher;

beforeAll(async () => {
  let isBuilt = false;
  watcher = (await watch({ dir, onBuild: () => (isBuilt = true) }, new Diagnostics()))!;
  await until(() => isBuilt);
});
afterAll(() => watcher.close());

test("a build's error shows on the open page, as text, until it is fixed", async () => {
  const page = await newPage();
  await page.goto(watcher.url + LAMP_PAGE);
  fs.writeFileSync(path.join(dir, 'gmmdoc.json'), '{"<b>titel": "x"}');
  const alert = page.getByRole('alert');
  expect(await alert.innerText()).toMatch(/gmmdoc\.json:1:\d+: error: .*<b>titel/);
  await page.reload();
  await alert.waitFor();
  fs.writeFileSync(path.join(dir, 'gmmdoc.json'), '{}');
  await alert.waitFor({ state: 'detached' });
});

test('a search in progress outlives each reload', async () => {
  const page = await newPage();
  await page.goto(watcher.url + LAMP_PAGE);
  await page.keyboard.type('/light');
  for (const verb of ['Switches', 'Flicks']) {
    fs.writeFileSync(header, read(header).replace(/\w+ it on/, `${verb} it on`));
    await page.getByRole('option', { name: `${verb} it on` }).waitFor();
  }
  expect(await page.getByRole('combobox').inputValue()).toBe('light');
});

test('the page of a renamed class searches for its name', async () => {
  const page = await newPage();
  await page.goto(watcher.url + LAMP_PAGE);
  fs.writeFileSync(header, read(header).replace('LAMP_API Lamp', 'LAMP_API LampPost'));
  await page.getByRole('heading', { name: 'No such page' }).waitFor();
  await page.getByRole('option', { name: 'Home::LampPost' }).first().click();
  await page.waitForURL(/classHome_1_1LampPost.html$/);
});
