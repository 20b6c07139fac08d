import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { readTagFile } from '../../src/doxygen/tagfile';
import { installedTagFiles, resolveDependencies } from '../../src/project/dependencies';
import { pkgConfigVariable } from '../../src/project/pkg-config';
import { gmmdoc, root, scratch } from '../support';

const pc = (name: string, lines: string) =>
  `prefix=\${pcfiledir}\n${lines}\nName: ${name}\nDescription: x\nVersion: 1\n`;
const docs = (book: string, url: string) =>
  `doxytagfile=\${prefix}/doc/${book}/reference/${book}.tag\nhtmlrefdir=\${prefix}/doc/${book}/reference/html\nhtmlrefpub=${url}`;

describe('resolveDependencies', () => {
  const prefix = path.join(
    scratch({
      'a b/roofmm-1.0.pc': pc(
        'roofmm',
        `gmmprocm4dir=\${prefix}/m4\n${docs('roofmm-1.0', 'https://roof.example/api')}\nRequires: wallmm-1.0 >= 1, brick`,
      ),
      'a b/wallmm-1.0.pc': pc(
        'wallmm',
        `${docs('wallmm-1.0', 'http://library.gnome.org/devel/wallmm/')}\nRequires: pangomm-2.48`,
      ),
      'a b/pangomm-2.48.pc': pc('pangomm', docs('pangomm-2.48', 'http://library.gnome.org/devel/pangomm/')),
      'a b/brick.pc': pc('brick', ''),
      'a b/porch.pc': pc('porch', 'Requires: brick, tiles'),
      'a b/tiles.pc': pc('tiles', docs('tiles', 'https://tiles.example')),
      'a b/doc/tiles/reference/tiles.tag': '',
      'a b/m4/convert.m4': '',
      'a b/doc/roofmm-1.0/reference/roofmm-1.0.tag': '',
      'a b/doc/libwallmm-1.0-doc/reference/wallmm-1.0.tag': '',
      'a b/doc/libwallmm-1.0-doc/reference/html/index.html': '',
    }),
    'a b',
  );
  beforeEach(() => jest.replaceProperty(process, 'env', { ...process.env, PKG_CONFIG_LIBDIR: prefix }));
  afterEach(() => jest.restoreAllMocks());

  test('follows Requires to the C++ libraries, and finds docs that the .pc file misplaces', () => {
    const diagnostics = new Diagnostics();
    expect(resolveDependencies(['roofmm-1.0'], diagnostics)).toEqual([
      {
        name: 'roofmm-1.0',
        m4Dirs: [`${prefix}/m4`],
        tagFile: `${prefix}/doc/roofmm-1.0/reference/roofmm-1.0.tag`,
        publicUrl: 'https://roof.example/api/',
      },
      {
        name: 'wallmm-1.0',
        m4Dirs: [],
        tagFile: `${prefix}/doc/libwallmm-1.0-doc/reference/wallmm-1.0.tag`,
        htmlDir: `${prefix}/doc/libwallmm-1.0-doc/reference/html`,
      },
      { name: 'pangomm-2.48', m4Dirs: [], publicUrl: 'https://gnome.pages.gitlab.gnome.org/pangomm/' },
    ]);
    expect(diagnostics.all).toMatchObject([
      { code: 'no-tag-file', hint: expect.stringContaining('libpangomm-2.48-doc') },
    ]);
  });

  test('a required library has its tag file found, whatever its name', () => {
    expect(installedTagFiles(['porch'])).toEqual([`${prefix}/doc/tiles/reference/tiles.tag`]);
  });

  test('names the nearest module for one that is missing, and takes no name for an option', () => {
    const diagnostics = new Diagnostics();
    expect(resolveDependencies(['rofmm-1.0', '--version'], diagnostics)).toEqual([]);
    expect(diagnostics.all).toMatchObject([
      { code: 'unknown-dependency', hint: 'Did you mean roofmm-1.0?' },
      { code: 'unknown-dependency' },
    ]);
  });

  test('says so when pkg-config itself is missing', () => {
    process.env['PKG_CONFIG'] = path.join(prefix, 'absent');
    const diagnostics = new Diagnostics();
    resolveDependencies(['roofmm-1.0'], diagnostics);
    expect(diagnostics.all[0]?.hint).toMatch(/Install pkg-config/);
    expect(pkgConfigVariable('roofmm-1.0', 'prefix')).toBeUndefined();
  });
});

test('every entry of the standard library index leads to a page of cppreference that has its name', () => {
  const { compounds } = readTagFile(path.join(root, 'doctags', 'std.tag'));
  const entries = compounds.flatMap((compound) => [compound, ...compound.members]);
  const wrong = entries.filter(({ name, page }) => {
    const file = path.join('/usr/share/cppreference/doc/html/en', page);
    return !fs.existsSync(file) || !fs.readFileSync(file, 'utf8').includes(name.replace(/.*::/, ''));
  });
  expect(entries.length).toBeGreaterThan(200);
  expect(wrong.map(({ name }) => name)).toEqual([]);
});

test.each(['xsl', 'css', 'doctags', 'compat', 'schema'])('path %s prints a place that exists', (what) => {
  expect(fs.existsSync(gmmdoc(['path', what]).stdout.trim())).toBe(true);
});

test('path refuses anything else as wrong usage', () => {
  expect(gmmdoc(['path', 'toString']).status).toBe(2);
});

describe('in a cross build', () => {
  const reference = '/opt/doc/roofmm-1.0/reference';
  const sysroot = scratch({
    'pc/roofmm-1.0.pc': pc(
      'roofmm',
      `gmmprocm4dir=/opt/m4\ndoxytagfile=${reference}/r.tag\nhtmlrefdir=${reference}/html`,
    ),
    'opt/m4/convert.m4': '',
    [`${reference}/r.tag`]: '',
    [`${reference}/html/index.html`]: '',
  });
  afterEach(() => jest.restoreAllMocks());

  test.each([
    { PKG_CONFIG: 'pkg-config --static', PKG_CONFIG_SYSROOT_DIR: sysroot },
    { PKG_CONFIG: `env 'PKG_CONFIG_SYSROOT_DIR=${sysroot}' pkg-config` },
    // This one behaves as the older pkg-config does.
    { PKG_CONFIG_FDO_SYSROOT_RULES: '1', PKG_CONFIG_SYSROOT_DIR: sysroot },
  ])("files are read in the sysroot, and links name the target's paths (%#)", (variables) => {
    jest.replaceProperty(process, 'env', {
      ...process.env,
      PKG_CONFIG_LIBDIR: `${sysroot}/pc`,
      ...variables,
    });
    expect(resolveDependencies(['roofmm-1.0'], new Diagnostics())).toMatchObject([
      {
        m4Dirs: [`${sysroot}/opt/m4`],
        tagFile: `${sysroot}${reference}/r.tag`,
        htmlDir: `${reference}/html`,
      },
    ]);
  });
});
