import path from 'node:path';
import { writeSearch } from '../../../src/output/search';
import { entry } from '../../output/search/entries';
import { entriesOf } from '../html/support';
import { gmmdoc, root, scratch, succeed } from '../../support';

const member = (name: string, anchor = name, arglist = '()') =>
  `<member kind="function"><name>${name}</name><anchorfile>Tea_Pot.html</anchorfile><anchor>${anchor}</anchor><arglist>${arglist}</arglist></member>`;
const POT = `<tagfile doxygen_version="1.18.0">
<compound kind="class"><name>Tea::Pot</name><filename>Tea_Pot.html</filename>
${['pour', 'signal_empty', 'property_size', 'swap'].map((name) => member(name)).join('')}
${member('property_size', 'twin', '() const')}
${member('wrap', 'w1', '(TeaPot *object, bool take_copy=false)')}${member('wrap', 'w2', '(int cosy)')}
</compound></tagfile>`;

const keywords = (cwd: string, ...args: string[]) =>
  entriesOf(gmmdoc(['devhelp', 'a.tag', '--name', 'a', '--title', 'A', ...args], { cwd }).stdout)
    .filter(({ element }) => element === 'keyword')
    .map(({ type, name, link }) => `${type} ${name} ${link.replace('Tea_Pot.html', '')}`.trim());

describe('a site with a search index', () => {
  const cwd = scratch({ 'a.tag': POT, 'html/Tea_Pot.html': '' });
  beforeAll(() =>
    writeSearch(path.join(cwd, 'html'), [
      entry('class', 'Tea::Pot', { cNames: ['TeaPot'] }),
      entry('method', 'Tea::Pot::pour', { cNames: ['tea_pot_pour'], since: '1.2', isDeprecated: true }),
      entry('signal', 'Tea::Pot::signal_empty', { cNames: ['TeaPot::empty'] }),
      entry('property', 'Tea::Pot::property_size', { cNames: ['TeaPot:size'] }),
      entry('function', 'Tea::swap', { link: 'Tea_Pot.html#swap' }),
      entry('macro', 'TEA_TIME', { link: 'Tea_Pot.html#time' }),
    ]),
  );

  test('the book knows signals, properties, C names, related functions, and what the tag file lacks', () => {
    expect(keywords(cwd, '--html', 'html')).toEqual([
      'struct Tea::Pot',
      'function Tea::Pot::pour #pour',
      'signal Tea::Pot::signal_empty #signal_empty',
      'property Tea::Pot::property_size #property_size',
      'function Tea::swap #swap',
      'property Tea::Pot::property_size #twin',
      'function Glib::wrap #w1',
      'function Tea::Pot::wrap #w2',
      'macro TEA_TIME #time',
      'struct TeaPot',
      'function tea_pot_pour #pour',
      'signal TeaPot::empty #signal_empty',
      'property TeaPot:size #property_size',
    ]);
  });

  test('a C name has the marks of its wrapper', () => {
    const { stdout } = gmmdoc(['devhelp', 'a.tag', '--name', 'a', '--title', 'A', '--html', 'html'], { cwd });
    expect(entriesOf(stdout).filter(({ since }) => since)).toMatchObject(
      ['Tea::Pot::pour', 'tea_pot_pour'].map((name) => ({ name, since: '1.2', deprecated: 'yes' })),
    );
  });

  test('the docset knows them too', () => {
    gmmdoc(['docset', 'a.tag', '--html', 'html', '--name', 'a', '-o', '.'], { cwd });
    const script = `import json, sqlite3
print(json.dumps(dict(sqlite3.connect('a.docset/Contents/Resources/docSet.dsidx').execute('SELECT name, type FROM searchIndex'))))`;
    expect(JSON.parse(succeed('/usr/bin/python3', ['-c', script], { cwd }))).toMatchObject({
      'Tea::Pot::signal_empty': 'Event',
      'Tea::Pot::property_size': 'Property',
      'TeaPot::empty': 'Event',
      tea_pot_pour: 'Function',
      'Glib::wrap': 'Function',
    });
  });
});

test('the stylesheet puts Glib::wrap() in its namespace too', () => {
  const cwd = scratch({ 'a.tag': POT });
  expect(keywords(cwd, '--xsl', path.join(root, 'xsl/tagfile-to-devhelp2.xsl'))).toEqual(keywords(cwd));
});

test('what lies in inline namespaces is also listed by its short name', () => {
  const cwd = scratch({
    'a.h': `/** A. */ namespace a { /** V. */ inline namespace v1 { /** B. */ inline namespace abi2 {
/** N. */ struct N { /** F. */ void f(); }; /** G. */ void g(); } }
/** D. */ namespace detail { /** N. */ struct M {}; } }`,
    Doxyfile: 'QUIET=YES\nGENERATE_LATEX=NO\nHAVE_DOT=NO\nGENERATE_TAGFILE=a.tag\n',
  });
  succeed('doxygen', [], { cwd });
  const links = new Map(keywords(cwd).map((line) => [line.split(' ')[1], line.split(' ')[2]]));
  const short = ['a::N', 'a::N::f', 'a::g'];
  expect([...links.keys()].filter((name) => !/v1|detail/.test(name)).sort()).toEqual(['a', ...short]);
  for (const name of short) expect(links.get(name)).toBe(links.get(name.replace('a::', 'a::v1::abi2::')));
});

test("a C++20 module leads to its own page, though the tag file names its source's", () => {
  const cwd = scratch({
    'a.tag':
      '<tagfile doxygen_version="1.18.0"><compound kind="module"><name>Tea.core</name><filename>tea_8cppm.html</filename></compound></tagfile>',
    'html/module___tea_8core.html': '',
  });
  expect(keywords(cwd, '--html', 'html')).toEqual(['module Tea.core module___tea_8core.html']);
  expect(keywords(cwd)).toEqual(['module Tea.core module__Tea_8core.html']);
});
