import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { discoverProject, type ProjectOptions } from '../../src/project/project';
import { scratch } from '../support';
import { lamp } from '../build/support';

function discover(files: Record<string, string>, options: ProjectOptions = {}) {
  const dir = scratch(files);
  const diagnostics = new Diagnostics();
  const project = discoverProject({ dir, ...options }, diagnostics);
  const headers = project?.headers.map(({ includeName }) => includeName);
  return { dir, project, headers, diagnostics: diagnostics.all };
}

const CPP = 'namespace A {}\n';
const twoModules = {
  'meson.build': `project('housemm', 'cpp',\n  version: '1.2.3')\nhousemm_api_version = '1.0'\nminor = '68'\n# dependency('glibmm-2.4')\ndependency('glibmm-2.@0@'.format(minor))\n`,
  'roof/src/tile.hg': '_DEFS(roofmm,roof)',
  'roof/roofmm.h': '#include <roofmm/tile.h>',
  'roof/roofmm/macros.h': '#define X',
  'roof/roofmm/wrap_init.h': CPP,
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
