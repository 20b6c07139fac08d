import path from 'node:path';
import { imageFinder } from '../../../src/capi/gir/doc-images';
import { gmmdoc, read, root, scratch } from '../../support';

const DESCRIPTION = `A pot for tea.

![A pot](pot.png) ![A lid](lid.png)

A TeaPot keeps its leaves in the hot water until they are poured out. It drips when full.

Warm it with [method@Tea.Pot.pour], and listen to #GObject::notify or %G_PRIORITY_LOW.

# Cleaning

Rinse it.

# CSS nodes

It has one.`;
const GIR = read(root, 'test', 'capi', 'Tea-1.0.gir').replace('A pot for café &amp; tea.', DESCRIPTION);
const AUTHOR = `/** A teapot.
 *
 * A Pot keeps the leaves in hot water, until you pour them out.
 *
 * @par Cleaning
 * Never use soap.
 */`;
const PROJECT = {
  'meson.build': "project('teamm')\ndependency('tea-1.0')\n",
  'src/tea.defs': `(define-method get_twin (of-object "TeaPot") (c-name "tea_pot_get_twin") (return-type "TeaPot*"))
(define-vfunc steep (of-object "TeaPot") (return-type "void"))`,
  'src/pot.hg': `_DEFS(teamm,tea)
#m4 _CONVERSION(\`TeaPot*',\`Glib::RefPtr<Pot>',\`Glib::wrap($3)')
namespace Tea {
${AUTHOR}
class Pot : public Glib::Object {
  _CLASS_GOBJECT(Pot, TeaPot, TEA_POT, Glib::Object, GObject)
  _WRAP_METHOD(Glib::RefPtr<Pot> get_twin(), tea_pot_get_twin)
  _WRAP_VFUNC(void steep(), steep)
};
}
`,
};

function generated(files = {}, installed: Record<string, string> = { 'share/gir-1.0/Tea-1.0.gir': GIR }) {
  const folder = scratch({ ...PROJECT, ...files });
  const prefix = scratch({ 'share/doc/tea-1.0/pot.png': 'picture', ...installed });
  const env = { ...process.env, XDG_DATA_HOME: path.join(prefix, 'share') };
  const { stderr } = gmmdoc(['generate', '--diagnostics', 'json', 'src', 'out'], { cwd: folder, env });
  const codes = JSON.parse(stderr || '[]').flatMap(({ code, severity }) => (severity === 'note' ? [] : code));
  return {
    header: codes.includes('unknown-c-name') ? '' : read(folder, 'out', 'pot.h'),
    codes,
    folder,
    prefix,
  };
}

const withoutComments = (header: string) => header.replace(/\/\*[^]*?\*\/|\s/g, '');
const found = generated();

test('the class gains what its author did not say', () => {
  const words = found.header.replace(/\s*\n \* ?/g, ' ');
  expect(words).toContain('Never use soap.  <div class="image"><img src="c-Tea-1.0-pot.png" alt="A pot">');
  expect(words).toMatch(/until you pour them out\. Tea::Pot drips when full\./);
  expect(words).toMatch(/Warm it with .*<h3>CSS nodes<\/h3> +It has one\. +@par C type:/);
  expect(words).not.toMatch(/A pot for tea|keeps its leaves|Rinse|lid/);
});

test('C names with no wrapper link to the C docs, and a vfunc has its text', () => {
  expect(found.header).toContain('href="https://docs.gtk.org/gobject/signal.Object.notify.html"');
  expect(found.header).toContain('href="https://docs.gtk.org/glib/const.PRIORITY_LOW.html"');
  expect(found.header).toMatch(/Waits\.[^;]*steep_vfunc/);
});

test('the checks that need GIR data run', () => {
  expect(found.codes).toEqual(['final-type', 'result-borrowed']);
});

test('the image is found again by its name alone, and no other file is', () => {
  const own = process.env.XDG_DATA_HOME;
  process.env.XDG_DATA_HOME = path.join(found.prefix, 'share');
  const files = ['c-Tea-1.0-pot.png', 'c-Tea-1.0-../tea-1.0/pot.png', 'pot.png'].map(imageFinder());
  process.env.XDG_DATA_HOME = own ?? '';
  expect(files).toEqual([path.join(found.prefix, 'share/doc/tea-1.0/pot.png'), undefined, undefined]);
});

test('the multiarch folder is searched too', () => {
  expect(generated({}, { 'lib/riscv64-linux-gnu/gir-1.0/Tea-1.0.gir': GIR }).header).toBe(found.header);
});

test.each([
  ['findGir is false', { 'gmmdoc.json': '{ "findGir": false }' }],
  [
    'the build files name another version',
    { 'meson.build': "project('teamm')\ndependency('tea-2.0') # not tea-1.0\n" },
  ],
])('nothing is used if %s, and the C++ is the same', (_, files) => {
  const { header, codes } = generated(files);
  expect(codes).toEqual([]);
  expect(header).not.toContain('CSS nodes');
  expect(withoutComments(header)).toBe(withoutComments(found.header));
});

test('an installed file defines nothing', () => {
  const hg = PROJECT['src/pot.hg'].replace('};', '_WRAP_METHOD_DOCS_ONLY(tea_pot_pour)\n};');
  expect(generated({ 'src/pot.hg': hg }).codes).toContain('unknown-c-name');
});

test('a broken one is passed over, with a warning', () => {
  const { header, codes } = generated({}, { 'share/gir-1.0/Tea-1.0.gir': GIR.replace('</method>', '') });
  expect(codes).toEqual(['unusable-gir']);
  expect(withoutComments(header)).toBe(withoutComments(found.header));
});

test('an enumerator shows its versions, and a type its stability', () => {
  const enumeration = `<enumeration name="Leaf" c:type="TeaLeaf" stability="Unstable"><doc>A leaf.</doc>
    <member name="red" value="0" c:identifier="TEA_LEAF_RED" version="1.2" deprecated="1" deprecated-version="1.4">
      <doc>Red.</doc><doc-deprecated>It is black.</doc-deprecated>
    </member></enumeration></namespace>`;
  const { header } = generated(
    {
      'src/tea.defs': '(define-enum-extended Leaf (c-name "TeaLeaf") (values \'("red" "TEA_LEAF_RED" "0")))',
      'src/pot.hg': '_DEFS(teamm,tea)\nnamespace Tea {\n_WRAP_ENUM(Leaf, TeaLeaf, NO_GTYPE)\n}\n',
    },
    { 'share/gir-1.0/Tea-1.0.gir': GIR.replace('</namespace>', enumeration) },
  );
  expect(header.replace(/\s*\n *\*\s+(?:\* )?/g, ' ')).toMatch(
    /@par Stability: Unstable.*Red\. @newin\{1,2\} @deprecated Since 1\.4\. It is black\./s,
  );
});

test('an override of the text keeps the stability', () => {
  const { header } = generated(
    {
      'src/tea_docs_override.xml':
        '<root><function name="tea_pot_get_twin"><description>Gives the other pot.</description></function></root>',
    },
    {
      'share/gir-1.0/Tea-1.0.gir': GIR.replace(
        /(c:identifier="tea_pot_get_twin")>/,
        '$1 stability="Unstable"><doc>Gets it.</doc>',
      ),
    },
  );
  expect(header.replace(/\s*\n *\*\s+(?:\* )?/g, ' ')).toMatch(
    /Gives the other pot\.[^;]*@par Stability: Unstable/,
  );
});
