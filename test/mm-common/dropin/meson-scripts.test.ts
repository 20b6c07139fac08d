import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../../support';
import { docTools, example, get, installingTo, project, script, scripts } from './meson-project';
import { commitAll, filesIn } from './support';

describe('mm-common-get', () => {
  test('puts the five scripts, the style sheet and the XSLT in place', () => {
    expect(fs.readdirSync(scripts).filter((name) => name.endsWith('.py'))).toHaveLength(5);
    expect(filesIn(docTools)).toEqual(['doxygen-extra.css', 'tagfile-to-devhelp2.xsl']);
    expect(
      succeed(path.join(scripts, 'doc-reference.py'), ['get_script_property', '', 'requires_perl']),
    ).toBe('false');
  });

  test('replaces a file only with --force, and never touches one that is right', () => {
    const folder = scratch({ 'doc-reference.py': 'old' });
    get(folder, folder);
    expect(read(folder, 'doc-reference.py')).toBe('old');
    expect(get('--force', folder, folder).stdout).toBe(`mm-common-get: wrote ${folder}/doc-reference.py\n`);
    expect(get('-f', folder, folder).stdout).toBe('');
  });

  test('gives status 2 for wrong usage and 1 for a folder that it cannot make', () => {
    expect(get('one').status).toBe(2);
    const file = path.join(scratch({ file: '' }), 'file');
    expect(get(file, file)).toMatchObject({ status: 1, stderr: expect.stringContaining('[cannot-write]') });
  });

  test('a script says what it lacks when Node is missing', () => {
    const { status, stderr } = script('dist-changelog', ['.'], { NODE: path.join(project, 'no-node') });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^dist-changelog: cannot run .*Install Node/),
    ]);
  });
});

describe('generate-binding.py', () => {
  const built = path.join(project, 'build', 'brewmm');
  const sources = path.join(example, 'brew', 'src');
  const gmmproc = (name: string, variables = {}) => {
    const procDir = succeed('pkg-config', ['--variable=gmmprocdir', 'glibmm-2.68']).trim();
    const args = [procDir, `build/brewmm/${name}.stamp`, name, sources, path.join(example, 'tools', 'm4')];
    return script('generate-binding', ['gmmproc', ...args], variables);
  };

  beforeAll(() => {
    expect(gmmproc('cup')).toMatchObject({ status: 0, stderr: '' });
    const args = ['unused', 'build/brewmm/wrap_init.cc', 'Brew', path.join(sources, 'cup.hg')];
    expect(script('generate-binding', ['generate_wrap_init', ...args]).status).toBe(0);
  });

  test('gmmproc renews the stamp, and leaves unchanged sources alone', () => {
    for (const name of ['cup.stamp', 'cup.h']) fs.utimesSync(path.join(built, name), 1000, 1000);
    gmmproc('cup');
    expect(fs.statSync(path.join(built, 'cup.stamp')).mtimeMs).toBeGreaterThan(1e9);
    expect(fs.statSync(path.join(built, 'cup.h')).mtimeMs).toBe(1e6);
  });

  test('gmmproc writes no stamp when it fails', () => {
    expect(gmmproc('saucer')).toMatchObject({ status: 1, stderr: expect.stringContaining('saucer.hg') });
    expect(fs.existsSync(path.join(built, 'saucer.stamp'))).toBe(false);
  });

  test("generate_wrap_init takes the headers' folder from its output file", () => {
    expect(read(built, 'wrap_init.cc')).toMatch(/<brewmm\/wrap_init\.h>[^]*brew_cup_get_type/);
  });

  test.each(['include/brewmm', '/opt/brew/include/brewmm'])(
    'install_built_h_files stages %s in DESTDIR',
    (target) => {
      const destdir = scratch();
      const args = ['install_built_h_files', built, target, 'cup'];
      expect(script('generate-binding', args, installingTo(destdir)).stdout).toContain('Installing cup.h');
      expect(filesIn(destdir)).toEqual([
        'opt/brew/include/brewmm/cup.h',
        'opt/brew/include/brewmm/private/cup_p.h',
      ]);
      const quiet = { ...installingTo(destdir), MESON_INSTALL_QUIET: '1' };
      expect(script('generate-binding', args, quiet)).toEqual({ status: 0, stdout: '', stderr: '' });
    },
  );

  test('an install step outside Meson says so', () => {
    const { status, stderr } = script('generate-binding', ['install_built_h_files', built, 'include', 'cup']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('[not-from-meson]')]);
  });

  test("dist_built_files fills a subproject's own folder", () => {
    const top = scratch();
    const variables = { MESON_DIST_ROOT: top, MESON_PROJECT_DIST_ROOT: path.join(top, 'sub') };
    script('generate-binding', ['dist_built_files', built, 'mm', 'cup'], variables);
    expect(filesIn(top)).toEqual(
      ['cup.cc', 'cup.h', 'private/cup_p.h', 'wrap_init.cc'].map((name) => `sub/mm/${name}`),
    );
  });

  test('copy_built_files copies only what exists and is newer', () => {
    const folder = scratch({
      'from/a.h': 'new',
      'from/a.cc': 'old',
      'from/wrap_init.cc': '',
      'to/a.h': 'old',
      'to/a.cc': 'new',
    });
    for (const name of ['from/a.cc', 'to/a.h']) fs.utimesSync(path.join(folder, name), 1000, 1000);
    expect(script('generate-binding', ['copy_built_files', 'from', 'to', 'a', 'b'], {}, folder).status).toBe(
      0,
    );
    expect(filesIn(path.join(folder, 'to'))).toEqual(['a.cc', 'a.h', 'wrap_init.cc']);
    expect([read(folder, 'to/a.h'), read(folder, 'to/a.cc')]).toEqual(['new', 'new']);
  });

  test('copy_built_files makes its folders, though there is nothing to copy', () => {
    const folder = scratch();
    expect(script('generate-binding', ['copy_built_files', 'from', 'to'], {}, folder).status).toBe(0);
    expect(fs.readdirSync(path.join(folder, 'to'))).toEqual(['private']);
  });

  test('an unknown subcommand is wrong usage', () => {
    expect(script('generate-binding', ['gmproc'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('gmmproc'),
    });
  });
});

describe('the dist scripts', () => {
  const distScripts = (release: string, ...leaveOut: string[]) =>
    script('dist-build-scripts', [project, 'untracked/build_scripts', ...leaveOut], {
      MESON_DIST_ROOT: release,
    });

  test('dist-build-scripts.py adds scripts that run on their own, and clears out the rest', () => {
    const release = scratch({ 'build/.gitignore': '', 'src/.gitignore': '', 'src/a.hg': '', 'ci/job': '' });
    expect(distScripts(release, 'ci', 'absent').status).toBe(0);
    expect(fs.readdirSync(release).sort()).toEqual(['src', 'untracked']);
    const released = path.join(release, 'untracked', 'build_scripts');
    expect(
      succeed('python3', [
        path.join(released, 'doc-reference.py'),
        'get_script_property',
        '',
        'requires_perl',
      ]),
    ).toBe('false');
    expect(filesIn(release).filter((name) => /gitignore|cache/.test(name))).toEqual([]);
  });

  test.each(['../neighbour', '.', ''])('dist-build-scripts.py refuses to remove "%s"', (name) => {
    const folder = scratch({ 'release/a': '', 'neighbour/b': '' });
    expect(distScripts(path.join(folder, 'release'), name).stderr).toContain('[outside-dist]');
    expect(filesIn(folder)).toEqual(['neighbour/b', 'release/a']);
  });

  test('dist-changelog.py writes the history, and nothing if there is none', () => {
    const [repository, release] = [scratch(), scratch()];
    const write = () => script('dist-changelog', [repository], { MESON_DIST_ROOT: release });
    expect(write()).toMatchObject({ status: 1, stderr: expect.stringContaining('[git-failed]') });
    expect(filesIn(release)).toEqual([]);
    commitAll(repository, 'Brew café\n\nIt was cold.');
    write();
    expect(read(release, 'ChangeLog')).toMatch(
      /^\d{4}-\d\d-\d\d {2}Tests {2}<tests@example.org>\n\n {2}Brew café\n\n {2}It was cold.\n/,
    );
  });
});

describe('check-dllexport-usage.py', () => {
  test.each([
    ['// Generated by gmmproc 2.64.2 -- DO NOT MODIFY!', 1, ''],
    ['// Generated by gmmproc 2.64.10 -- DO NOT MODIFY!', 0, ''],
    ['\ufeff// Generated by gmmproc 2.74.0 -- DO NOT MODIFY!\r', 0, ''],
    ['#pragma once', 1, expect.stringContaining('a.h:1: error')],
  ])('%j gives status %d', (line, status, stderr) => {
    const file = path.join(scratch({ 'a.h': `${line}\n` }), 'a.h');
    expect(script('check-dllexport-usage', [`--file=${file}`])).toMatchObject({ status, stderr });
  });

  test('what gmmdoc generates has its exports marked', () => {
    const out = scratch();
    gmmdoc([
      'generate',
      '-I',
      path.join(example, 'tools', 'm4'),
      path.join(example, 'brew', 'src'),
      out,
      'cup',
    ]);
    expect(script('check-dllexport-usage', ['--file', path.join(out, 'cup.h')]).status).toBe(0);
    expect(script('check-dllexport-usage', [`--gmmprocdir=${out}`]).status).toBe(0);
    expect(script('check-dllexport-usage', []).status).toBe(2);
  });
});
