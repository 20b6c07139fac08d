import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, root, scratch, succeed } from '../../support';
import { doxygenSite, entriesOf } from '../html/support';

const XSL = path.join(root, 'xsl/tagfile-to-devhelp2.xsl');
const TITLE = 'Lamps & "Shades" <é>';
const devhelp = (tag: string, ...args: string[]) =>
  gmmdoc(['devhelp', tag, '--name', 'lamp', '--title', TITLE, ...args]);
const entries = (tag: string, ...args: string[]) => entriesOf(devhelp(tag, ...args).stdout);
const tagFile = (text: string, others = {}) => path.join(scratch({ 'a.tag': text, ...others }), 'a.tag');
const only = (element: string, all: Record<string, string>[]) =>
  all.filter((entry) => entry.element === element);

const GROUPS = (version: string) => `<tagfile doxygen_version="${version}">
  <compound kind="group"><name>g</name><title>G</title><filename>g.html</filename><subgroup>h</subgroup><subgroup>h</subgroup></compound>
  <compound kind="group"><name>h</name><title>H</title><filename>h.html</filename></compound>
  <compound kind="concept"><name>N::Lit</name><filename>lit.html</filename></compound>
  <compound kind="page"><name>faq</name><title>FAQ</title><filename>faq</filename></compound>
</tagfile>`;
const overload = (arglist: string) =>
  `<member kind="function"><type>T</type><name>at</name><anchorfile>cpp/box/at</anchorfile><anchor/><arglist>${arglist}</arglist></member>`;
const THIRD_PARTY = `<tagfile>
  <compound kind="namespace"><name>std</name><filename/><class kind="class">std::box</class><class kind="class">std::gone</class></compound>
  <compound kind="class"><name>std::box</name><filename>cpp/box</filename>${overload('(int)')}${overload('(long)')}</compound>
  <compound kind="class"><filename>cpp/nameless</filename></compound>
</tagfile>`;

let site: ReturnType<typeof doxygenSite>;
beforeAll(() => {
  site = doxygenSite();
});

test('lists every documented thing once, under its qualified name', () => {
  const keywords = only('keyword', entries(site.tag));
  expect(keywords.map(({ type, name }) => `${type} ${name}`).sort()).toEqual([
    'constant Lamp::Bulb::LARGE',
    'constant Lamp::Bulb::SMALL',
    'constant Lamp::Colour::COLD',
    'constant Lamp::Colour::WARM',
    'enum Lamp::Bulb::Size',
    'enum Lamp::Colour',
    'function Lamp::Bulb::Bulb',
    'function Lamp::Bulb::as',
    'function Lamp::Bulb::dim',
    'function Lamp::Bulb::fit',
    'function Lamp::Bulb::operator()()',
    'function Lamp::Bulb::operator*',
    'function Lamp::operator==',
    'function lamp_count',
    'macro LAMP_AREA',
    'member Lamp::Bulb::watts',
    'namespace Lamp',
    'struct Lamp::Bulb',
    'typedef Lamp::Bulb::Pointer',
    'variable Lamp::voltage',
  ]);
});

test('nests the chapters', () => {
  expect(only('sub', entries(site.tag)).map(({ depth, name }) => '-'.repeat(+depth) + name)).toEqual([
    'Modules',
    '-Bulbs & Shades',
    '--Small parts',
    'Namespaces',
    '-Lamp',
    'Classes',
    '-Lamp',
    '--Bulb',
  ]);
});

test('the HTML tells what is new and deprecated', () => {
  const marked = entries(site.tag, '--html', site.html).filter(
    ({ since, deprecated }) => since || deprecated,
  );
  expect(
    Object.fromEntries(marked.map(({ name, since, deprecated }) => [name, { since, deprecated }])),
  ).toEqual({
    'Lamp::Bulb': { since: '1.2' },
    'Lamp::Bulb::fit': { since: '1.4' },
    'Lamp::Bulb::dim': { deprecated: 'Use fit & wait.' },
    'Lamp::Colour::COLD': { deprecated: '1.6' },
  });
});

test("a book opens in Devhelp's library, has no dead link, and only attributes that GNOME Manuals knows", () => {
  const book = path.join(site.folder, 'lamp.devhelp2');
  expect(devhelp(site.tag, '--html', site.html, '--link-prefix', 'html', '-o', book)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(gmmdoc(['check', book])).toMatchObject({ status: 0, stderr: '' });
  const known = {
    book: 'xmlns title name link version language',
    sub: 'name link',
    keyword: 'type name link since deprecated',
  };
  for (const { element, ...attributes } of entriesOf(read(book))) {
    expect(['depth', ...known[element].split(' ')]).toEqual(expect.arrayContaining(Object.keys(attributes)));
  }
  const script = `import gi, json, sys
gi.require_version('Devhelp', '3.0')
from gi.repository import Devhelp, Gio
book = Devhelp.Book.new(Gio.File.new_for_path(sys.argv[1]))
print(json.dumps({link.get_name(): link.get_uri() for link in book.get_links()}))`;
  const links = JSON.parse(succeed('/usr/bin/python3', ['-c', script, book]));
  expect(links[TITLE]).toBe(`file://${site.html}/index.html`);
  expect(links['Lamp::Bulb::operator()']).toContain(`file://${site.html}/classLamp_1_1Bulb.html#`);
});

test.each([
  ['1.9.7', 'modules.html'],
  ['1.9.8', 'topics.html'],
  ['1.16.1', 'topics.html'],
])("Doxygen %s's groups are on %s", (version, link) => {
  expect(only('sub', entries(tagFile(GROUPS(version))))[0].link).toBe(link);
});

test('with the HTML, only pages that exist are linked', () => {
  const tag = tagFile(GROUPS('1.16.1'), {
    'html/h.html': '',
    'html/index.html': '',
    'html/modules.html': '',
  });
  const { stdout, stderr } = devhelp(tag, '--html', path.join(tag, '../html'));
  expect(entriesOf(stdout).map(({ link }) => link)).toEqual(['index.html', 'h.html', 'h.html']);
  expect(stderr).toContain('lacks lit.html');
});

test('takes a third-party tag file with no extensions, anchors or index pages', () => {
  expect(entries(tagFile(THIRD_PARTY)).map(({ name, link }) => `${name} ${link}`)).toEqual([
    'lamp cpp/box.html',
    'Classes cpp/box.html',
    'std::box cpp/box.html',
    'std::box cpp/box.html',
    'std::box::at cpp/box/at.html',
  ]);
});

test.each([
  ["Doxygen's output", () => site.tag, 'C:\\doc'],
  ['groups', () => tagFile(GROUPS('1.12.0')), ''],
  ['a third-party file', () => tagFile(THIRD_PARTY), ''],
  ['an empty file', () => tagFile('<tagfile/>'), ''],
])('the stylesheet gives the same entries for %s, under saxon-js and xsltproc', (_name, makeTag, base) => {
  const tag = makeTag();
  const builtIn = entries(tag, `--base=${base}`);
  expect(builtIn[0]).toMatchObject({ title: TITLE, ...(base && { base }) });
  expect(entries(tag, `--base=${base}`, '--xsl', XSL)).toEqual(builtIn);
  const parameters = Object.entries({ book_name: 'lamp', book_title: TITLE, book_base: base });
  expect(
    entriesOf(succeed('xsltproc', [...parameters.flatMap((pair) => ['--stringparam', ...pair]), XSL, tag])),
  ).toEqual(builtIn);
});

test('bad input gives a message with its place, and leaves the old book', () => {
  const stylesheet = (body: string) =>
    `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}</xsl:stylesheet>`;
  const chain = Array.from(
    { length: 300 },
    (_, n) => `<compound kind="group"><name>g${n}</name><subgroup>g${n + 1}</subgroup></compound>`,
  );
  const folder = scratch({
    book: 'old',
    'broken.tag': '<tagfile>\n<compound>',
    'deep.tag': `<tagfile>${chain.join('')}</tagfile>`,
    'broken.xsl': stylesheet('<a>'),
    'wrong.xsl': stylesheet('<xsl:nonsense/>'),
  });
  const at = (name: string) => path.join(folder, name);
  const cases: [string, ...string[]][] = [
    ['broken.tag:2:', at('broken.tag')],
    ['nest more than', at('deep.tag')],
    ['cannot-read', at('gone.tag')],
    ['cannot-read', site.tag, '--html', at('gone')],
    ['broken.xsl:2:', site.tag, '--xsl', at('broken.xsl')],
    ['xslt-failed', site.tag, '--xsl', at('wrong.xsl')],
  ];
  for (const [message, tag, ...args] of cases) {
    expect(devhelp(tag, ...args, '-o', at('book'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  }
  expect(fs.readFileSync(at('book'), 'utf8')).toBe('old');
});
