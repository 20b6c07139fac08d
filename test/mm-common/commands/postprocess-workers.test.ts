import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics, postprocess } from '../../../src';
import { limits } from '../../../src/base/limits';
import { read, scratch } from '../../support';

const names = Array.from({ length: 1500 }, (_, n) => `page${String(n).padStart(4, '0')}.html`);
const page = (n: number, type: string) => `<td class="memname">f${n} (${type}x)</td>`;

test('a site that is shared among processes is tidied and reported as one process would', async () => {
  // Every third page is tidy already.
  const site = scratch(
    Object.fromEntries(names.map((name, n) => [name, page(n, n % 3 ? 'T &amp;' : 'T&amp; ')])),
  );
  const unreadable = ['huge1.html', 'huge2.html'].map((name) => path.join(site, name));
  // Larger than any file that is read, and taking no room.
  for (const file of unreadable) {
    fs.writeFileSync(file, '');
    fs.truncateSync(file, limits.fileBytes + 1);
  }
  const diagnostics = new Diagnostics();
  const files = [unreadable[0], ...names.map((name) => path.join(site, name)), unreadable[1]];
  expect(await postprocess(files, diagnostics)).toEqual({ pages: 1502, changed: 1000 });
  expect(names.map((name) => read(site, name))).toEqual(names.map((_, n) => page(n, 'T&amp; ')));
  expect(diagnostics.all.map(({ code, file }) => [code, file])).toEqual(
    unreadable.map((file) => ['limit-exceeded', file]),
  );
  expect(fs.readdirSync(site)).toHaveLength(1502);
});
