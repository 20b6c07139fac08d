import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Failure } from '../../src/base/diagnostics';
import { projectNames } from '../../src/scaffold/names';
import { gmmdoc, read, scratch, succeed } from '../support';
import {
  brokenPrograms,
  commitAll,
  filesIn,
  installedCommand,
  pkgConfig,
  withPath,
} from '../mm-common/dropin/support';

describe('a new binding', () => {
  const project = path.join(scratch(), 'my projects', 'lampmm');
  const prefix = scratch();
  const oldTools = brokenPrograms('perl', 'm4', 'xsltproc');
  const withGmmdoc = { cwd: project, env: withPath(oldTools, installedCommand()) };
  const quickBuild = ['--buildtype=plain', '--libdir=lib', '--werror', '-Dbuild-documentation=true'];

  beforeAll(() => {
    expect(gmmdoc(['init', project])).toMatchObject({ status: 0, stderr: '' });
    commitAll(project);
    succeed('meson', ['setup', 'build', `--prefix=${prefix}`, ...quickBuild], withGmmdoc);
    succeed('meson', ['install', '-C', 'build'], withGmmdoc);
  });

  test('passes its test, and building it changes nothing that git tracks', () => {
    expect(succeed('meson', ['test', '-C', 'build'], withGmmdoc)).toMatch(/^Ok: +2\b/m);
    expect(succeed('git', ['status', '--porcelain'], withGmmdoc)).toBe('');
  });

  const installed = {
    env: { ...process.env, PKG_CONFIG_PATH: `${prefix}/lib/pkgconfig`, LD_LIBRARY_PATH: `${prefix}/lib` },
  };
  const variable = (name: string) => pkgConfig([`--variable=${name}`, 'lampmm-1.0'], installed)[0];

  test('installs docs with no dead link, where its .pc file says', () => {
    expect(read(variable('doxytagfile'))).toContain('<name>Lamp::Counter</name>');
    expect(read(variable('htmlrefdir'), 'classLamp_1_1Counter.html')).toContain('Reads the counter.');
    expect(variable('htmlrefpub')).toBe(`file://${variable('htmlrefdir')}/`);
    expect(filesIn(variable('gmmprocm4dir'))).toContain('convert_lamp.m4');
    const book = path.join(prefix, 'share/devhelp/books/lampmm-1.0/lampmm-1.0.devhelp2');
    expect(read(book)).toContain('Lamp::Counter::add');
    expect(gmmdoc(['check', variable('htmlrefdir'), book])).toMatchObject({ status: 0 });
  });

  test('installs a library that the program on its main page compiles against', () => {
    const input = /@code\n([^]*?) \* @endcode/.exec(read(project, 'lampmm.h'))![1].replace(/^ \*/gm, '');
    const program = path.join(scratch(), 'program');
    const flags = pkgConfig(['--cflags', '--libs', 'lampmm-1.0'], installed);
    succeed('g++', ['-std=c++17', '-xc++', '-', '-o', program, ...flags], { ...installed, input });
    expect(succeed(program, [], installed)).toBe('');
  });

  test('makes a release that builds and installs its docs with no gmmdoc', () => {
    succeed('meson', ['dist', '-C', 'build', '--no-tests', '--formats=gztar'], withGmmdoc);
    const [unpacked, destdir] = [scratch(), scratch()];
    succeed('tar', ['xzf', path.join(project, 'build/meson-dist/lampmm-0.1.0.tar.gz'), '-C', unpacked]);
    const without = { cwd: path.join(unpacked, 'lampmm-0.1.0'), env: withPath(oldTools) };
    expect(succeed('meson', ['setup', 'build', '--prefix=/usr', ...quickBuild], without)).toContain(
      'Program gmmdoc found: NO',
    );
    succeed('meson', ['install', '-C', 'build', '--destdir', destdir], without);
    expect(read(destdir, 'usr/share/doc/lampmm-1.0/reference/html/classLamp_1_1Counter.html')).toContain(
      'Reads the counter.',
    );
  });
});

describe('init', () => {
  test('fills in every name', () => {
    const project = path.join(scratch(), 'led-stripmm');
    const options = [
      '--api-version=2',
      '--copyright',
      "O'Neill & $& {{name}}",
      '--docs-url=https://example.org/led',
    ];
    gmmdoc(['init', project, ...options], { env: { ...process.env, SOURCE_DATE_EPOCH: '1000000000' } });
    const files = filesIn(project).filter((name) => !name.startsWith('untracked/'));
    expect(files).toEqual(expect.arrayContaining(['.gitignore', 'led-stripmm/init.h', 'src/led_strip.defs']));
    const notice = "Copyright (C) 2001 O'Neill & $& {{name}}";
    for (const name of files)
      expect(name + read(project, name).replace(notice, '')).not.toMatch(/\{\{|_name_|_prefix_/);
    expect(read(project, 'src/counter.hg')).toContain(notice);
    expect(read(project, 'src/counter.hg')).toContain(
      'LedStripCounter, LED_STRIP_COUNTER, Glib::Object, GObject, , , LED_STRIPMM_API',
    );
    expect(read(project, 'meson.build')).toMatch(/'led-stripmm-2'[^]*'https:\/\/example.org\/led\/'/);
  });

  test('leaves a folder with files in it alone', () => {
    const folder = scratch({ 'lampmm/notes': 'mine' });
    const { status, stderr } = gmmdoc(['init', 'lampmm'], { cwd: folder });
    expect([status, stderr]).toEqual([1, expect.stringContaining('[folder-not-empty]')]);
    expect(filesIn(folder)).toEqual(['lampmm/notes']);
  });

  test.each([
    ['3dmm'],
    ['my lamp'],
    ['tests'],
    ['glibmm'],
    ['lampmm', '--namespace=a::b'],
    ['lampmm', '--copyright=A\nB'],
  ])('refuses %j and writes nothing', (...args) => {
    const folder = scratch();
    const { status, stderr } = gmmdoc(['init', ...args], { cwd: folder });
    expect([status, stderr]).toEqual([1, expect.stringContaining('[bad-project-name]')]);
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test('names what a docs address may not hold', () => {
    const { status, stderr } = gmmdoc(['init', 'lampmm', "--docs-url=https://example.org/o'neill"], {
      cwd: scratch(),
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/has an apostrophe[^]*Write it as %27/)]);
  });

  test('any name gives C identifiers or a diagnostic', () => {
    const names = fc.oneof(fc.string(), fc.stringMatching(/^(lib)?[a-cM1_-]{0,6}(mm)?$/));
    const holds = (name: string) => {
      try {
        const { NAME, Namespace, prefix, PREFIX } = projectNames(name, { copyright: 'Tests' });
        return [NAME, Namespace, prefix, PREFIX].every((spelling) => /^[a-z]\w*$/i.test(spelling));
      } catch (error) {
        return error instanceof Failure;
      }
    };
    fc.assert(fc.property(names, holds), { seed: 1, numRuns: 500 });
  });
});
