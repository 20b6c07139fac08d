import path from 'node:path';
import { site } from '../../output/html/support';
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

const POT_HEADER = `/// A time.
#define TEA_TIME 4
namespace Tea {
/** A pot.
 * @par C type:
 * TeaPot */
class Pot { public:
  /** Pours.
   * @deprecated Since 1.4. Sip.
   * @since 1.2
   * @par C function:
   * tea_pot_pour */
  void pour();
  /** @par C signal:
   * TeaPot::empty */
  SignalProxy<void()> signal_empty();
  /** @par C property:
   * TeaPot:size */
  PropertyProxy<int> property_size();
  PropertyProxy_ReadOnly<int> property_size() const;
  friend void swap(Pot& a, Pot& b);
  void wrap(int cosy);
};
}
namespace Glib {
/// @relates Tea::Pot
Tea::Pot* wrap(TeaPot* object, bool take_copy = false);
}`;

describe("gmmdoc's own pages", () => {
  const cwd = path.dirname(site(scratch({ 'pot.h': POT_HEADER, 'gmmdoc.json': '{ "name": "a" }' })).html);

  test('the book knows signals, properties, C names and related functions', () => {
    const found = keywords(cwd, '--html', 'html').map((line) => line.replace(/ \S+$/, ''));
    expect(found.filter((line) => !line.startsWith('namespace')).sort()).toEqual(
      [
        'struct Tea::Pot',
        'function Tea::Pot::pour',
        'signal Tea::Pot::signal_empty',
        'property Tea::Pot::property_size',
        'function Tea::swap',
        'property Tea::Pot::property_size',
        'function Glib::wrap',
        'function Tea::Pot::wrap',
        'macro TEA_TIME',
        'struct TeaPot',
        'function tea_pot_pour',
        'signal TeaPot::empty',
        'property TeaPot:size',
      ].sort(),
    );
  });

  test('a C name has the marks of its wrapper', () => {
    const { stdout } = gmmdoc(['devhelp', 'a.tag', '--name', 'a', '--title', 'A', '--html', 'html'], { cwd });
    expect(entriesOf(stdout).filter(({ since }) => since)).toMatchObject(
      ['Tea::Pot::pour', 'tea_pot_pour'].map((name) => ({ name, since: '1.2', deprecated: '1.4' })),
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
