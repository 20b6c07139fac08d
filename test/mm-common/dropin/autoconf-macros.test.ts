import fs from 'node:fs';
import path from 'node:path';
import { exec, read, root, scratch, succeed } from '../../support';
import { brokenPrograms, switchedEnvironment } from './support';

const fixture = path.join(__dirname, 'fixtures', 'macros');
const switched = switchedEnvironment({ PKG_CONFIG_PATH: fixture });

function bootstrapped(env: NodeJS.ProcessEnv, configureAc?: string) {
  const project = scratch();
  fs.cpSync(fixture, project, { recursive: true });
  if (configureAc) fs.writeFileSync(path.join(project, 'configure.ac'), configureAc);
  const configure = (...options: string[]) => {
    const { status, stderr } = exec('./configure', ['--config-cache', ...options], { cwd: project, env });
    return status === 0 ? { ...settings(project), stderr } : { status, stderr };
  };
  return {
    project,
    configure,
    ...exec('autoreconf', ['--install', '--warnings=all'], { cwd: project, env }),
  };
}

/** What configure has substituted and defined. */
function settings(project: string): Record<string, string> {
  const script = read(project, 'config.status').replaceAll('"\\\n"', '').replaceAll(project, '.');
  const found = [...script.matchAll(/^([SD])\["(\w+)"\]="(.*)"$/gm)];
  return Object.fromEntries(
    found.map(([, kind, name, value]) => [
      kind === 'D' ? `#${name}` : name,
      value.replaceAll('\\"', '"').trim(),
    ]),
  );
}

const minimal = (body: string) =>
  `AC_INIT([tea], [1])\nAM_INIT_AUTOMAKE([foreign])\nAM_MAINTAINER_MODE\n${body}\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n`;

describe("gmmdoc's macros, beside mm-common's", () => {
  let ours, theirs;
  beforeAll(() => {
    ours = bootstrapped(switched);
    theirs = bootstrapped({ ...process.env, PKG_CONFIG_PATH: switched.PKG_CONFIG_PATH });
  });

  test('win where both are installed, and give Autoconf nothing to warn of', () => {
    expect(ours.stderr).not.toMatch(/warning|error/);
    expect(read(ours.project, 'aclocal.m4')).not.toMatch(/_MM_PATH_PERL/);
    expect(read(theirs.project, 'aclocal.m4')).toMatch(/_MM_PATH_PERL/);
  });

  test.each([
    [
      [],
      {
        TEAXX_API_VERSION: '3.0',
        '#TEAXX_MICRO_VERSION': '15',
        TEA_WXXFLAGS: '-Wall',
        TEA_FOUND: 'leaf only',
      },
    ],
    [
      ['--enable-warnings=fatal', '--disable-deprecated-api', '--enable-maintainer-mode', 'TEA_PAGES='],
      { '#POTMM_DISABLE_DEPRECATED': '1', TEA_PAGES: '', TEA_WCFLAGS: '-Wall -Wstrict-prototypes -Werror' },
    ],
    [
      ['--enable-warnings=max', '--with-libleaf-doc=./my.tag@/my pages/', '--with-hot-water-doc=C:\\water'],
      { DOCINSTALL_FLAGS: "-l 'my.tag@file:///my%20pages/' -l 'hot-water.tag@file:///C:/water/'" },
    ],
    [
      [
        '--enable-warnings=no',
        '--with-libleaf-doc=https://example.org/mirror',
        '--with-milk-doc=/t/m.tag@../m',
      ],
      { TEA_WXXFLAGS: '', DOXYGEN_TAGFILES: expect.stringContaining('.tag=https://example.org/mirror"') },
    ],
    [
      ['--disable-documentation', '--enable-warnings'],
      { ENABLE_DOCUMENTATION_TRUE: '#', DOXYGEN_TAGFILES: '' },
    ],
  ])('set the same variables for %j', (options, some) => {
    const { NODE, ...found } = { ...ours.configure(...options), stderr: '' };
    const expected = { ...theirs.configure(...options), stderr: '' };
    expect(NODE).toMatch(/node/);
    expect(found).toEqual(expected);
    expect(found).toMatchObject(some);
  });
});

describe('the documentation', () => {
  let project;
  beforeAll(() => {
    const body =
      'MM_ARG_ENABLE_DOCUMENTATION\nMM_ARG_WITH_TAGFILE_DOC([libstdc++.tag], [mm-common-libstdc++])';
    project = bootstrapped(switched, minimal(body));
  });
  const configure = (...options: string[]) => project.configure('--cache-file=/dev/null', ...options);

  test('finds the shared tools and the standard library through pkg-config', () => {
    const { MMDOCTOOLDIR, DOXYGEN_TAGFILES } = configure();
    for (const tool of ['doxygen-extra.css', 'doxygen.css', 'tagfile-to-devhelp2.xsl'])
      expect(read(MMDOCTOOLDIR, tool)).not.toBe('');
    for (const tool of ['doc-install.pl', 'doc-postprocess.pl', 'doc_install.py', 'doc_postprocess.py'])
      expect(succeed(path.join(MMDOCTOOLDIR, tool), ['--help'])).toMatch(/^Usage: doc_/);
    const [tagFile, address] = DOXYGEN_TAGFILES.slice(1, -1).split('=');
    expect(path.resolve(tagFile)).toBe(path.join(root, 'doctags', 'std.tag'));
    expect(address).toBe('https://en.cppreference.com/w');
  });

  test("does not pair cppreference's names with the pages of libstdc++", () => {
    expect(configure('--with-libstdc-doc=/t/libstdc++.tag@/pages').DOXYGEN_TAGFILES).toBe(
      '"/t/libstdc++.tag=file:///pages"',
    );
  });

  test('is left out without Node.js, or refused if it was asked for', () => {
    const noNode = `NODE=${brokenPrograms('node')}/node`;
    expect(configure(noNode)).toMatchObject({
      ENABLE_DOCUMENTATION_TRUE: '#',
      stderr: expect.stringContaining('leaving out the documentation, which needs Node.js 20'),
    });
    expect(configure(noNode, '--enable-documentation').stderr).toMatch(/error: the documentation needs Node/);
  });

  test('needs GNU make', () => {
    expect(configure('MAKE=true').stderr).toMatch(/error: tea needs GNU make/);
  });
});

test('a standard that the compiler lacks is an error, unless it is optional', () => {
  const body = `AC_PROG_CXX
    AC_CONFIG_HEADERS([config.h])
    MM_AX_CXX_COMPILE_STDCXX([20], [ext], [optional])
    AS_IF([test -n "$STRICT"], [MM_AX_CXX_COMPILE_STDCXX([14])])`;
  const { configure } = bootstrapped(switched, minimal(body));
  const folder = scratch();
  fs.writeFileSync(path.join(folder, 'old++'), '#!/bin/sh\nexec g++ "$@" -std=c++11\n', { mode: 0o755 });
  const old = ['--cache-file=/dev/null', `CXX=${folder}/old++`];
  expect(configure()).toMatchObject({ CXX: 'g++ -std=gnu++20', HAVE_CXX20: '1', '#HAVE_CXX20': '1' });
  expect(configure(...old)).toMatchObject({ CXX: `${folder}/old++`, HAVE_CXX20: '0' });
  expect(configure(...old, 'STRICT=1').stderr).toContain('error: tea needs a compiler for C++14');
});

test.each([
  ['MM_PREREQ([1.1])', /configure.ac:4: error: mm-common 1.1 is asked for/],
  ['MM_AX_CXX_COMPILE_STDCXX([18])', /configure.ac:4: error: C\+\+18 is not one of/],
  ['MM_AX_CXX_COMPILE_STDCXX([17], [strict])', /configure.ac:4: error: write ext or noext/],
  ['MM_PREREQ([1.0.7])\nMM_INIT_MODUL([tea])', /configure.ac:5: .*MM_INIT_MODUL/],
])('%j stops Autoconf', (body, message) => {
  const { status, stderr } = bootstrapped(switched, minimal(body));
  expect(stderr).toMatch(message);
  expect(status).not.toBe(0);
});
