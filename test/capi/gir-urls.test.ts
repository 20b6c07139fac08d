import fs from 'node:fs';
import { Diagnostics } from '../../src';
import { GirApi } from '../../src/capi/gir/api';
import { remembering } from '../../src/base/remember';

const MARKS = { signal: '::', vfunc: 'Class.' };
const pageAt = remembering((file: string) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''));

test.each([
  ['Gdk-4.0', 'gdk4'],
  ['Pango-1.0', 'Pango'],
])('each address in %s is a page and an anchor of its installed docs', (id, book) => {
  const gir = new GirApi([id], new Diagnostics());
  const names = gir.repository.named[0]
    .entities()
    .flatMap(({ cName, members, properties, callables }) => [
      cName,
      ...members.map((member) => member.cName),
      ...properties.map(({ name }) => `${cName}:${name}`),
      ...callables.map((callable) => callable.cName || cName + MARKS[callable.kind] + callable.name),
    ]);
  const urls = names.flatMap((name) => gir.docUrl(name) ?? []);
  const dead = urls.filter((url) => {
    const [page, anchor] = url.replace(`https://docs.gtk.org/${book}/`, '').split('#');
    const file = `/usr/share/devhelp/books/${book}/${page}`;
    return anchor ? !pageAt(file).includes(`id="${anchor}"`) : !fs.existsSync(file);
  });
  expect(urls.length).toBeGreaterThan(800);
  expect(dead).toEqual([]);
});
