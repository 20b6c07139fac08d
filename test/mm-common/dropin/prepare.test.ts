import fs from 'node:fs';
import path from 'node:path';
import { mappingByAddress } from '../../../src/mm-common/dropin/autotools/pages';
import { exec, read, root, scratch, succeed } from '../../support';
import { compatDir, filesIn, switchedEnvironment } from './support';

const prepare = (cwd: string, ...args: string[]) =>
  exec(path.join(compatDir, 'mm-common-prepare'), args, { cwd });
const usual = { 'configure.ac': 'AC_CONFIG_AUX_DIR([build])\nMM_CONFIG_DOCTOOL_DIR([docs])\n' };
const isLink = (...parts: string[]) => fs.lstatSync(path.join(...parts)).isSymbolicLink();

describe('mm-common-prepare', () => {
  test("supplies every file that mm-common's does, as links or as copies", () => {
    const [theirs, linked, copied] = [scratch(usual), scratch(usual), scratch(usual)];
    succeed('mm-common-prepare', ['--copy'], { cwd: theirs });
    expect(prepare(linked)).toMatchObject({ status: 0, stderr: '' });
    expect(prepare(root, '-cf', path.join(copied, 'configure.ac'))).toMatchObject({ status: 0, stderr: '' });
    for (const ours of [linked, copied]) {
      expect(filesIn(ours).filter((name) => !name.startsWith('build/gmmdoc-tools/'))).toEqual(
        filesIn(theirs),
      );
      expect(isLink(ours, 'build/doc-reference.am')).toBe(ours === linked);
      expect(succeed('perl', ['docs/doc-install.pl', '--help'], { cwd: ours })).toMatch(
        /^Usage: doc_install/,
      );
    }
  });

  test.each([
    ['configure.ac', 'AC_INIT([tea], [1])\nMM_CONFIG_DOCTOOL_DIR\n', '.'],
    ['configure.ac', 'AC_CONFIG_AUX_DIR([build])\nm4_include([made-later.m4])\n', 'build'],
    ['configure.in', 'AC_CONFIG_AUX_DIR(config)', 'config'],
    [
      'configure.ac',
      'dnl AC_CONFIG_AUX_DIR([a])\n# AC_CONFIG_AUX_DIR([b])\r\n AC_CONFIG_AUX_DIR(\r\n [c/d] )\r\n',
      'c/d',
    ],
    ['configure.ac', 'm4_define([helpers], [build-aux])\nAC_CONFIG_AUX_DIR(helpers)', 'build-aux'],
  ])('%s with %j puts the includes in %s', (name, text, folder) => {
    const project = scratch({ [name]: text });
    expect(prepare(project).status).toBe(0);
    expect(filesIn(project).filter((file) => /doc-(reference|install)/.test(file))).toEqual([
      path.posix.join(folder, 'doc-reference.am'),
    ]);
  });

  test("keeps and names another tool's include; --force replaces the link and not its target", () => {
    const project = scratch({ ...usual, 'elsewhere.am': 'Theirs', 'build/x': '' });
    fs.symlinkSync('../elsewhere.am', path.join(project, 'build', 'generate-binding.am'));
    expect(prepare(project, '--copy')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^build.generate-binding.am: warning: .*\[kept-include\]\n.*--force/),
    });
    expect(read(project, 'build/generate-binding.am')).toBe('Theirs');
    expect(prepare(project, '--copy', '--force').stdout).toBe(
      'mm-common-prepare: wrote build/generate-binding.am\n',
    );
    expect(read(project, 'elsewhere.am')).toBe('Theirs');
    expect(prepare(project)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.each([
    [{}, [], 1, /cannot read configure.ac/],
    [{ 'configure.ac': '\nAC_CONFIG_AUX_DIR([$dir])' }, [], 1, /configure.ac:2.*\[unclear-tool-folder\]/],
    [usual, ['--link'], 2, /unknown option/],
  ])('refuses %j with %j, and writes nothing', (files, args, status, message) => {
    const project = scratch(files);
    expect(prepare(project, ...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(filesIn(project)).toEqual(Object.keys(files));
  });
});

describe('gmmdoc env', () => {
  test('puts its folders before those that were set, and adds no empty entry', () => {
    expect(switchedEnvironment({ ACLOCAL_PATH: '/my macros', PKG_CONFIG_PATH: '' })).toMatchObject({
      ACLOCAL_PATH: `${root}/share/aclocal:/my macros`,
      PKG_CONFIG_PATH: expect.stringMatching(`^[^:]+:${root}/share/pkgconfig$`),
    });
  });

  test.each([
    ['mm-common-libstdc++', 'doxytagfile'],
    ['mm-common-util', 'doctooldir'],
  ])('keeps the real path in %s under a sysroot', (module, variable) => {
    const env = { ...switchedEnvironment(), PKG_CONFIG_SYSROOT_DIR: scratch() };
    expect(
      fs.realpathSync(succeed('pkg-config', [`--variable=${variable}`, module], { env }).trim()),
    ).toContain(root);
  });

  test('hides no real m4', () => {
    expect(succeed('m4', [], { env: switchedEnvironment(), input: 'incr(1)' })).toBe('2');
  });

  test('lets Meson find m4, Perl and xsltproc on a machine that has none', () => {
    const project = scratch({
      'meson.build': `project('tea')
        foreach name : ['m4', 'perl', 'xsltproc']
          find_program(name)
        endforeach
        run_command(find_program('mm-common-get'), 'scripts', 'docs', check: true)`,
    });
    const programs = scratch();
    for (const name of ['meson', 'ninja', 'node'])
      fs.symlinkSync(succeed('sh', ['-c', `command -v ${name}`]).trim(), path.join(programs, name));
    const env = switchedEnvironment({ PATH: programs });
    expect(succeed('meson', ['setup', 'out'], { cwd: project, env })).toMatch(
      /Program m4 found: YES .*stand-ins/,
    );
    expect(exec('m4', [], { env })).toMatchObject({
      status: 127,
      stderr: expect.stringMatching(/^m4 is not installed/),
    });
  });
});

test.each([
  [
    'leaf.tag@../leaf/',
    '"/my docs/leaf.tag=https://example.org/?v=1"',
    's@https://example.org/?v=1@../leaf/',
  ],
  [
    'leaf.tag@../leaf/',
    'tealeaf.tag=https://example.org/tea leaf.tag=file:///leaf',
    's@file:///leaf@../leaf/',
  ],
  ['leaf.tag@../leaf/', '"leaf.tag"', undefined],
])('the mapping %s, with TAGFILES = %s, is also %s', (mapping, tagFiles, expected) => {
  expect(mappingByAddress(mapping, tagFiles)).toBe(expected);
});
