import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { load } from 'cheerio';
import { gmmdoc, read, root, scratch, succeed } from '../support';
import { built, differences, example, snapshot } from './support';

const MACHINE_PAGE = 'classBrew_1_1Machine.html';
const [out, prefix, logs] = [scratch(), scratch(), scratch()];
const html = path.join(prefix, 'share/doc/brewmm-1.0/reference/html');
const book = path.join(prefix, 'share/devhelp/books/brewmm-1.0/brewmm-1.0.devhelp2');
const sourcesBefore = snapshot(example);
let summary: string;

beforeAll(() => {
  const strace = [
    '-f',
    '-qq',
    '-z',
    '-e',
    'trace=execve',
    '-e',
    'signal=none',
    '-o',
    path.join(logs, 'strace'),
  ];
  const command = [
    process.execPath,
    path.join(root, 'bin/gmmdoc.js'),
    'build',
    example,
    '--out',
    out,
    '--prefix',
    prefix,
  ];
  summary = succeed('strace', [...strace, ...command]);
});

function copyOfExample(name = 'brewmm') {
  const dir = path.join(scratch(), name);
  fs.cpSync(example, dir, { recursive: true });
  const edit = (file: string, change: (text: string) => string) =>
    fs.writeFileSync(path.join(dir, file), change(read(dir, file)));
  return { dir, edit };
}

test('builds cleanly, and writes nothing into the sources', () => {
  expect(summary).toMatch(/0 warnings, 0 dead links, \d+ unresolved references?/);
  expect(summary).toContain(`Open file://${html}/index.html`);
  expect(differences(snapshot(example), sourcesBefore)).toEqual([]);
});

test('runs only pkg-config and Doxygen', () => {
  const programs = [...read(logs, 'strace').matchAll(/execve\("([^"]+)"/g)].map(([, file = '']) =>
    path.basename(file),
  );
  expect([...new Set(programs.slice(1))].sort()).toEqual(['doxygen', 'pkg-config']);
});

test("links to glibmm's site from the output, and to its installed pages once installed", () => {
  const linkIn = (folder: string) =>
    load(read(folder, MACHINE_PAGE))('a:contains("Glib::ustring")').attr('href') ?? '';
  expect(linkIn(path.join(out, 'reference/html'))).toBe(
    'https://gnome.pages.gitlab.gnome.org/glibmm/classGlib_1_1ustring.html',
  );
  expect(read(fileURLToPath(linkIn(html)))).toContain('Glib::ustring');
});

test('check finds no dead link in the pages or the books', () => {
  expect(gmmdoc(['check', path.join(out, 'reference'), html, book])).toMatchObject({ status: 0, stderr: '' });
});

test('the installed book has only what GNOME Manuals accepts, and Devhelp finds each of its pages', () => {
  const attributes = Object.keys(load(read(book), { xml: true })('book').attr() ?? {});
  expect(
    attributes.filter((name) => !/^(xmlns|name|title|link|author|language|version|online)$/.test(name)),
  ).toEqual([]);
  const script = `import gi, sys
gi.require_version('Devhelp', '3.0')
from gi.repository import Devhelp, Gio
book = Devhelp.Book.new(Gio.File.new_for_path(sys.argv[1]))
for link in book.get_links(): print(link.get_uri())`;
  const pages = succeed('/usr/bin/python3', ['-c', script, book])
    .trim()
    .split('\n')
    .map((uri) => fs.realpathSync(fileURLToPath(uri)));
  expect(pages).toContain(path.join(html, MACHINE_PAGE));
  expect(pages.filter((page) => !fs.existsSync(page))).toEqual([]);
});

test('another folder, time zone and locale give the same bytes', () => {
  const { dir } = copyOfExample(`café 'x' [y]`);
  const env = { ...process.env, TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8', LANG: 'tr_TR.UTF-8' };
  built(['.', '--out', '../out'], { cwd: dir, env });
  expect(differences(snapshot(path.join(dir, '../out')), snapshot(out))).toEqual([]);
});

test('reports at the sources, also when up to date, and keeps the docs when a source has an error', () => {
  const { dir, edit } = copyOfExample();
  const hg = 'brew/src/machine.hg';
  const xml = 'brew/src/brew_docs.xml';
  edit(hg, (text) => text.replace(/^public:/m, 'public:\n  /// @nonsense\n  void odd();'));
  const line =
    read(dir, hg)
      .split('\n')
      .findIndex((text) => text.includes('@nonsense')) + 1;
  const warning = `${path.join(dir, hg)}:${line}: warning: Found unknown command '@nonsense' [doxygen-warning]\n`;
  expect(built([dir]).stderr).toBe(warning);
  expect(built([dir])).toMatchObject({ stderr: warning, stdout: expect.stringContaining('(up to date)') });

  edit('brew/src/machine.ccg', (text) => `${text}\n// Only the .cc file changes.\n`);
  expect(built([dir]).stdout).toContain('(up to date)');
  expect(read(dir, 'gmmdoc-out/generated/brewmm/machine.cc')).toContain('Only the .cc file changes.');

  const before = snapshot(path.join(dir, 'gmmdoc-out/reference'));
  edit(hg, (text) => text.replace('void odd();', '_WRAP_METHOD(void odd(), brew_machine_od)'));
  const unknown = gmmdoc(['build', dir]);
  expect([unknown.status, unknown.stdout]).toEqual([1, '']);
  expect(unknown.stderr).toContain(`${path.join(dir, hg)}:${line + 1}:3: error:`);
  edit(xml, (text) => text.replace('</function>', '</broken>'));
  expect(gmmdoc(['build', dir]).stderr).toMatch(/brew_docs.xml:\d+:\d+: error: .*\[bad-xml\]/);
  expect(differences(snapshot(path.join(dir, 'gmmdoc-out/reference')), before)).toEqual([]);
});

test('--gir stands in for the .defs and docs files', () => {
  const dir = scratch({
    'src/parser.hg': `_DEFS(jsonmm,json)\n#include <glibmm/object.h>\nnamespace Json\n{\nclass Parser : public Glib::Object\n{\n  _CLASS_GOBJECT(Parser, JsonParser, JSON_PARSER, Glib::Object, GObject)\npublic:\n  _WRAP_METHOD(guint get_current_line() const, json_parser_get_current_line)\n};\n}\n`,
    'src/parser.ccg': '',
  });
  built([dir, '--gir', '/usr/share/gir-1.0/Json-1.0.gir']);
  expect(read(dir, 'gmmdoc-out/reference/html/classJson_1_1Parser.html')).toMatch(/line currently parsed/);
});
