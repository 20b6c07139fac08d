import fs from 'node:fs';
import path from 'node:path';
import { installBook, type BookPlaces } from '../../../src/mm-common/books/book-install';
import { snapshot } from '../html/support';
import { read, scratch, succeed } from '../../support';

const book = (prefix: string, base = '') =>
  `<book title="A" name="a" link="${prefix}index.html"${base}><functions><keyword type="function" name="f" link="${prefix}index.html#f"/></functions></book>`;
const CLIMBING = book('../../../doc/a/html/');

function share(files = {}) {
  const top = scratch({ 'doc/a/html/index.html': '', ...files });
  const [bookDir, html] = [path.join(top, 'devhelp/books/a'), path.join(top, 'doc/a/html')];
  const install = (more: Partial<BookPlaces> = {}) =>
    installBook(book('html/'), { name: 'a.devhelp2', bookDir, html, hasRelativeLinks: false, ...more });
  return { top, bookDir, html, install };
}

test.each([
  ['nothing', {}],
  ['a book that climbs to its pages', { 'devhelp/books/a/a.devhelp2': CLIMBING }],
])('over %s, the book gets bare links and its folder is a link to the pages', (_name, files) => {
  const { bookDir, html, install } = share(files);
  install();
  install();
  expect(fs.readlinkSync(bookDir)).toBe('../../doc/a/html');
  expect(snapshot(html)).toEqual({ 'a.devhelp2': book(''), 'index.html': '' });
});

test("Devhelp's page: finds a keyword of the installed book", () => {
  const { bookDir, install } = share();
  install();
  const script = `import gi, sys
gi.require_version('Devhelp', '3.0')
from gi.repository import Devhelp, Gio
book = Devhelp.Book.new(Gio.File.new_for_path(sys.argv[1]))
print(*[link.belongs_to_page('index') for link in book.get_links() if link.get_name() == 'f'])`;
  expect(succeed('/usr/bin/python3', ['-c', script, path.join(bookDir, 'a.devhelp2')])).toBe('True\n');
});

test("a folder that holds somebody else's file stays", () => {
  const { bookDir, install } = share({ 'devhelp/books/a/notes': 'mine' });
  install();
  expect(snapshot(bookDir)).toEqual({ 'a.devhelp2': CLIMBING, notes: 'mine' });
});

test.each([
  ['relative links to other docs', { hasRelativeLinks: true }, CLIMBING],
  ['a base', { base: '/final/html' }, book('', ' base="/final/html"')],
])('with %s, the link gives way to a folder', (_name, more, expected) => {
  const { bookDir, html, install } = share();
  install();
  install(more);
  expect([snapshot(bookDir), snapshot(html)]).toEqual([{ 'a.devhelp2': expected }, { 'index.html': '' }]);
});

test('the link leads to the pages also where devhelp/ is itself a link', () => {
  const { top, bookDir, install } = share();
  fs.symlinkSync(scratch(), path.join(top, 'devhelp'));
  install();
  expect(read(bookDir, 'a.devhelp2')).toBe(book(''));
});

test('a link to pages that are gone is replaced', () => {
  const { bookDir, install } = share({ 'devhelp/books/other/other.devhelp2': '' });
  fs.symlinkSync('../../doc/gone', bookDir);
  install();
  expect(fs.readlinkSync(bookDir)).toBe('../../doc/a/html');
});
