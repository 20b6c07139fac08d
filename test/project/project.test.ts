import fs from 'node:fs';
import path from 'node:path';
import { lamp } from '../build/support';
import { scratch } from '../support';
import { discover, discoverIn } from './support';

const CPP = 'namespace A {}\n';
const twoModules = {
  'meson.build': `project('housemm', 'cpp',\n  version: '1.2.3')\nhousemm_api_version = '1.0'\nminor = '68'\n# dependency('glibmm-2.4')\ndependency('glibmm-2.@0@'.format(minor))\n`,
  'roof/src/tile.hg': '_DEFS(roofmm,roof)',
  'roof/roofmm.h': '#include <roofmm/tile.h>',
  'roof/roofmm/macros.h': '#define X',
  'roof/roofmm/wrap_init.h': CPP,
  'roof/roofmm/tile.h': CPP,
  'roof/roofmm/private/tile_p.h': CPP,
  'wall/src/brick.hg': '_DEFS(wallmm,wall)',
  'wall/src/sizes.h.m4': CPP,
  'wall/c/wall.h': 'void wall(void);',
  'tools/m4/convert.m4': '',
  'tests/src/fake.hg': '_DEFS(fake,fake)',
  'tests/helper.h': CPP,
  'subprojects/other/src/a.hg': '_DEFS(other,other)',
  'builddir/meson-info/x': '',
  'builddir/roof/roofmm/tile.h': CPP,
};

test('finds the modules, headers, macros, name and dependencies of a binding', () => {
  const { dir, project, headers, diagnostics } = discover(twoModules);
  expect(project).toMatchObject({
    name: 'housemm-1.0',
    library: 'housemm',
    version: '1.2.3',
    modules: [
      { name: 'roofmm', sourceDir: path.join(dir, 'roof/src'), names: ['tile'] },
      { name: 'wallmm', names: ['brick'] },
    ],
    includeDirs: [path.join(dir, 'tools/m4')],
    dependencies: [{ name: 'glibmm-2.68' }, { name: 'sigc++-3.0' }],
  });
  expect(headers).toEqual(['roofmm.h', 'roofmm/macros.h', 'wallmm/sizes.h']);
  expect(diagnostics).toEqual([]);
});

test('gmmdoc.json goes over what is found, and the command line over both', () => {
  const config = {
    name: 'a',
    version: '9',
    exclude: ['wall'],
    headers: ['tests/*.h'],
    out: 'o',
    gir: 'A.gir',
  };
  const { dir, project, headers } = discover(
    { ...twoModules, 'gmmdoc.json': JSON.stringify(config) },
    { name: 'b' },
  );
  expect(project).toMatchObject({
    name: 'b',
    version: '9',
    out: path.join(dir, 'o'),
    girFiles: [path.join(dir, 'A.gir')],
    modules: [{ name: 'roofmm' }],
  });
  expect(headers).toEqual(['tests/helper.h']);
});

test.each([
  ['configure.ac', 'AC_INIT([lampmm], [2.1], [x])\nMM_INIT_MODULE([lampmm-2.0])', 'lampmm-2.0', '2.1'],
  ['CMakeLists.txt', 'project(Lamps VERSION 0.4 LANGUAGES CXX)', 'Lamps', '0.4'],
  ['README', '', 'lamp', undefined],
])('takes the name from %s', (file, text, name, version) => {
  expect(discover({ ...lamp(), [file]: text }).project).toMatchObject({ name, version });
});

test('a plain library keeps its private headers out, and gets dependencies from what it includes', () => {
  const { project, headers } = discover({
    'include/a/b.hpp': '#include <sigc++/sigc++.h>',
    'src/impl.h': CPP,
  });
  expect(headers).toEqual(['a/b.hpp']);
  expect(project?.dependencies).toMatchObject([{ name: 'sigc++-3.0' }]);
});

test('does not link to an installed release of the project itself', () => {
  const { project } = discover({ 'glib/src/a.hg': '_DEFS(glibmm,glib)' }, { dependencies: ['giomm-2.68'] });
  expect(project?.dependencies.flatMap(({ tagFile }) => (tagFile ? path.basename(tagFile) : []))).toEqual([
    'libsigc++-3.0.tag',
  ]);
});

test.each([
  ['src/filelist.am', 'hg = a.hg # b.hg', ['b', 'c', 'd']],
  ['meson.build', "project('m')\nhg = ['a', 'b', 'c']", ['d']],
  ['meson.build', "project('a')\nhg = run_command('list').stdout()", []],
])('knows which .hg files %s leaves out (%#)', (file, text, unlisted) => {
  const files = Object.fromEntries([...'abcd'].map((name) => [`src/${name}.hg`, '_DEFS(m,m)']));
  expect(discover({ ...files, [file]: text }).project?.modules).toMatchObject([{ unlisted }]);
});

test.each([
  [{ README: '' }, {}, 'nothing-to-build'],
  [lamp(), { dir: '/no/such/folder' }, 'cannot-read'],
  [lamp(), { name: '../up' }, 'bad-config'],
  [{ ...lamp(), 'gmmdoc.json': '{"headers": ["nothing/*.h"]}' }, {}, 'bad-config'],
  [{ ...lamp(), 'gmmdoc.json': '{"sources": ["include"]}' }, {}, 'bad-config'],
  [lamp(), { dependencies: ['no-such-module'] }, 'unknown-dependency'],
])('refuses what cannot be built (%#)', (files, options, code) => {
  expect(discover(files, options)).toMatchObject({ project: undefined, diagnostics: [{ code }] });
});

test.each([
  [['util.h', 'b/other.h'], 'p'],
  [['b.h', 'b/other.h', 'guide.dox'], 'b'],
])('with no build file, %s are named %s', (headers, name) => {
  const dir = scratch(Object.fromEntries(headers.map((header) => [`p/${header}`, CPP])));
  expect(discoverIn(path.join(dir, 'p')).project?.name).toBe(name);
});

test('leaves out the headers that are called private', () => {
  const names = [
    'private',
    'a_private',
    'a-private',
    'a_priv',
    'a_p',
    'privateer',
    'private_key',
    'deprivate',
  ];
  const { headers } = discover(Object.fromEntries(names.map((name) => [`l/${name}.h`, CPP])));
  expect(headers).toEqual(['l/deprivate.h', 'l/private_key.h', 'l/privateer.h']);
});

test.each([
  {
    'meson.build': "project('l')\nsubdir('l')",
    'l/meson.build': "h = files('a.h')\nif get_option('more')\n  h += 'more.h'\nendif\ninstall_headers(h)",
    'meson_options.txt': "option('more', type: 'boolean', value: false)",
  },
  {
    'configure.ac': 'AC_INIT([l], [1])',
    'l/Makefile.am': 'include $(srcdir)/list.am\nl_HEADERS = $(names:%=%.h)\nnoinst_HEADERS = inner.h',
    'l/list.am': 'names = \\\n\ta\nif MORE\nnames += more\nendif',
  },
  {
    'configure.ac': 'AC_INIT([l], [1])',
    'l/Makefile.am': 'files_extra_h = $(addsuffix .h,a more)\ninclude $(top_srcdir)/build/compile-binding.am',
  },
])('leaves out a header that the build neither installs nor needs (%#)', (build) => {
  const { headers, messages } = discover({
    ...(build as Record<string, string>),
    'l/a.h': '#include <l/needed.h>',
    ...Object.fromEntries(['more', 'needed', 'inner'].map((name) => [`l/${name}.h`, CPP])),
  });
  expect(headers).toEqual(['l/a.h', 'l/more.h', 'l/needed.h']);
  expect(messages).toEqual([
    expect.stringMatching(/^l.needed.h: note: .*forgotten-header/),
    expect.stringMatching(/^l.inner.h: note: the build does not install/),
  ]);
});

test.each([
  { 'meson.build': "project('l')\ninstall_headers('a.h', run_command('ls').stdout().split())" },
  { 'meson.build': "project('l')\ninstall_headers('a.h')\ninstall_subdir('.', install_dir: 'include')" },
  { 'configure.ac': 'AC_INIT([l], [1])', 'Makefile.am': 'include_HEADERS = a.h $(wildcard *.h)' },
  { 'configure.ac': 'AC_INIT([l], [1])', 'Makefile.am': 'x = $(x)\ninclude_HEADERS = a.h $(x)' },
])('keeps every header that the build may install (%#)', (build) => {
  const files = { ...(build as Record<string, string>), 'a.h': CPP, 'b.h': CPP };
  expect(discover(files).headers).toEqual(['a.h', 'b.h']);
});

test('follows linked folders, each once, and takes an extension in any case', () => {
  const top = scratch({
    'p/l/a.H': CPP,
    'p/src/AXLE.HG': '_DEFS(l,l)',
    'p/src/wheel.hg': '',
    'p/gmmdoc.json': '{"exclude": ["**/old.h"]}',
    'shared/deep/b.h': CPP,
    'shared/deep/old.h': CPP,
  });
  const links = {
    'p/l/more': '../../shared',
    'p/again': 'src',
    'p/alias': 'l',
    'p/up': '..',
    'shared/self': '.',
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, path.join(top, link));
  const { project, headers, messages } = discoverIn(path.join(top, 'p'));
  expect(headers).toEqual(['l/a.H', 'l/more/deep/b.h']);
  expect(project?.modules).toMatchObject([{ sourceDir: path.join(top, 'p/src'), names: ['AXLE', 'wheel'] }]);
  expect(messages).toEqual([]);
});

test('warns of each pattern in exclude that matches nothing', () => {
  const exclude = ['lamp.h', './old/', 'subprojects', '*.txt'];
  const { headers, messages } = discover({
    'l/lamp.h': CPP,
    'old/a.h': CPP,
    'subprojects/a.h': CPP,
    'gmmdoc.json': `{\n"exclude": ${JSON.stringify(exclude)}}`,
  });
  expect(headers).toEqual(['l/lamp.h']);
  expect(messages).toEqual([
    expect.stringMatching(/^gmmdoc.json:2:1: warning: no file matches lamp.h .*\n.*\*\*\/lamp.h/),
    expect.stringContaining('no file matches *.txt'),
  ]);
});

test("warns of a binding's missing dependency, and names a version that is installed", () => {
  const { messages } = discover({ 'src/a.hg': '', 'meson.build': "project('a')\ndependency('sigc++-0.1')" });
  expect(messages).toEqual([expect.stringMatching(/warning: .*sigc\+\+-0.1.*\n.*try --dep sigc\+\+-[23].0/)]);
});
