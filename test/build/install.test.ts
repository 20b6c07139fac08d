import { load } from 'cheerio/slim';
import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { built, lamp, LAMP_PAGE, snapshot } from './support';

const WIRE_TAG =
  '<tagfile><compound kind="class"><name>Plug</name><filename>plug.html</filename></compound></tagfile>';

function project(config: object) {
  const cwd = scratch({
    ...lamp('/// Plugs it in.\n  void fit(Plug& plug);'),
    'wire/wire.tag': WIRE_TAG,
    'wire/plug.html': '',
    'gmmdoc.json': JSON.stringify({
      name: 'lamp',
      out: 'out',
      tagFiles: [{ file: 'wire/wire.tag', url: '../../../wire/' }],
      ...config,
    }),
  });
  const prefix = scratch();
  const html = path.join(prefix, 'share/doc/lamp/reference/html');
  const book = path.join(prefix, 'share/devhelp/books/lamp/lamp.devhelp2');
  return { cwd, prefix, html, book, install: () => built(['.', '--prefix', prefix], { cwd }) };
}

test("an install keeps other people's files, also through a link, and drops its own old pages", () => {
  const { cwd, prefix, html, book, install } = project({});
  const real = scratch({ 'notes.html': 'mine', 'v1/index.html': 'older docs' });
  fs.mkdirSync(path.dirname(html), { recursive: true });
  fs.symlinkSync(real, html);
  install();
  expect(read(real, LAMP_PAGE)).toContain(`file://${cwd}/wire/plug.html`);
  expect(load(read(book), { xml: true })('book').attr('link')).toBe('index.html');

  const header = path.join(cwd, 'include/lamp/lamp.h');
  fs.writeFileSync(header, read(header).replace('LAMP_API Lamp', 'LAMP_API Torch'));
  // The output folder, with its record, may be gone by the next release.
  fs.rmSync(path.join(cwd, 'out'), { recursive: true });
  install();
  const files = snapshot(real);
  expect(files).toMatchObject({ 'notes.html': 'mine', 'v1/index.html': 'older docs' });
  expect(Object.keys(files).filter((name) => /Lamp|(^|\/)\.|\.md5$/.test(name))).toEqual([]);
  expect(gmmdoc(['check', prefix])).toMatchObject({ status: 0, stderr: '' });
});

test('"bookBase": "absolute" gives a book that can be moved, and a relative tagFiles URL can stay relative', () => {
  const { html, book, install } = project({ bookBase: 'absolute', links: 'relative' });
  install();
  const moved = path.join(scratch(), 'devhelp');
  fs.renameSync(path.join(book, '../../..'), moved);
  expect(read(moved, 'books/lamp/lamp.devhelp2')).toContain(` base="${html}"`);
  expect(read(html, LAMP_PAGE)).toMatch(/href="\.\.\/[^"]*\/wire\/plug.html"/);
  expect(gmmdoc(['check', moved, html])).toMatchObject({ status: 0, stderr: '' });
});
