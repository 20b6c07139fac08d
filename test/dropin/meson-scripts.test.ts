import fs from 'node:fs';
import path from 'node:path';
import { exec, gmmdoc, read, root, scratch, succeed } from '../support';
import { brokenPrograms, commitAll, compatDir, filesIn, withPath } from './support';

const get = (...args: string[]) => exec(path.join(compatDir, 'mm-common-get'), args);
const example = path.join(root, 'examples', 'brewmm');

// Every script runs from a folder with an awkward name, where the old tools' interpreters fail.
const project = path.join(scratch(), `l'été [1] "x"`);
const scripts = path.join(project, 'untracked', 'build_scripts');
const docTools = path.join(project, 'untracked', 'docs');
const environment = withPath(brokenPrograms('perl', 'm4', 'xsltproc'));

function script(name: string, args: string[], variables = {}, cwd = project) {
  return exec('python3', [path.join(scripts, `${name}.py`), ...args], {
    cwd,
    env: { ...environment, ...variables },
  });
}

const installingTo = (destdir: string) => ({
  MESON_INSTALL_PREFIX: '/opt/brew',
  MESON_INSTALL_DESTDIR_PREFIX: `${destdir}/opt/brew`,
});

beforeAll(() => expect(get(scripts, docTools).status).toBe(0));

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

  test("gmmproc finds glibmm's tag file once for each build folder, and again if that has gone", () => {
    const memo = path.join(built, 'gmmdoc-dependencies.json');
    const first = read(memo);
    expect(first).toContain('glibmm-2.68.tag');
    const asked = path.join(scratch(), 'asked');
    fs.writeFileSync(`${asked}.sh`, `#!/bin/sh\ntouch '${asked}'\nexec pkg-config "$@"\n`, { mode: 0o755 });
    expect(gmmproc('dose', { PKG_CONFIG: `${asked}.sh` }).status).toBe(0);
    expect(fs.existsSync(asked)).toBe(false);
    for (const spoilt of [first.replace('glibmm-2.68.tag', 'gone.tag'), '{']) {
      fs.writeFileSync(memo, spoilt);
      expect(gmmproc('dose').status).toBe(0);
      expect(read(memo)).toBe(first);
    }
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

  test('an unknown subcommand is wrong usage', () => {
    expect(script('generate-binding', ['gmproc'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('gmmproc'),
    });
  });
});

describe('doc-reference.py', () => {
  const reference = path.join(project, 'build', 'docs', 'reference');
  const [tagFile, book] = ['pot.tag', 'pot.devhelp2'].map((name) => path.join(reference, name));
  const header = path.join(project, 'pot.h');
  const doxygen = (variables = {}) =>
    script('doc-reference', ['doxygen', docTools, tagFile, header], variables);
  const potPage = () => read(reference, 'html', 'classPot.html');

  beforeAll(() => {
    const base = '<compound kind="class"><name>Base</name><filename>classBase.html</filename></compound>';
    const settings = [
      'OUTPUT_DIRECTORY = reference',
      'GENERATE_TAGFILE = reference/pot.tag',
      'TAGFILES = reference/base.tag=https://example.org/base/',
      'HTML_STYLESHEET = "$(MMDOCTOOLDIR)/doxygen.css"',
      'CASE_SENSE_NAMES = YES\nGENERATE_LATEX = NO\nHAVE_DOT = NO\nQUIET = YES\n',
    ];
    fs.mkdirSync(reference, { recursive: true });
    fs.writeFileSync(path.join(reference, 'base.tag'), `<tagfile>${base}</tagfile>`);
    fs.writeFileSync(path.join(reference, 'Doxyfile'), settings.join('\n'));
    fs.writeFileSync(
      header,
      '/// A pot.\nclass Pot : public Base {\npublic:\n/// Fills it.\nvoid fill(const std::string &tea);\n};\n',
    );
    expect(doxygen()).toMatchObject({ status: 0, stderr: '' });
    expect(script('doc-reference', ['devhelp', docTools, tagFile, book, 'pot', 'Pot & Kettle']).status).toBe(
      0,
    );
  });

  test("doxygen tidies the pages, and makes up for mm-common's libstdc++.tag and doxygen.css", () => {
    expect(potPage()).toMatch(/cppreference\.com[^>]*>std::string<\/a>&amp; tea/);
    expect(potPage()).toContain('doxygen-extra.css');
  });

  test('a failed Doxygen run leaves the last good docs', () => {
    const before = filesIn(reference);
    const failing = path.join(scratch(), 'doxygen');
    const body =
      '[ "$1" = - ] || exec doxygen "$@"\nmkdir reference/html; echo half > reference/html/classPot.html; exit 3';
    fs.writeFileSync(failing, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    expect(doxygen({ DOXYGEN: failing })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('exit status 3'),
    });
    expect(filesIn(reference)).toEqual(before);
    expect(potPage()).toContain('Fills it.');
  });

  test('install_doc stages pages with their links rewritten, and a book with no base', () => {
    const destdir = scratch();
    const mappings = ['-l', 'base.tag@/usr/share/base', '-l', 's@https://example.org/base/@/usr/share/base'];
    const args = [
      'install_doc',
      docTools,
      book,
      'share/devhelp/books/pot',
      'share/doc/pot/html',
      ...mappings,
    ];
    const result = script('doc-reference', args, { ...installingTo(destdir), MESON_INSTALL_QUIET: '1' });
    expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
    const share = path.join(destdir, 'opt', 'brew', 'share');
    expect(read(share, 'doc/pot/html/classPot.html')).toContain('file:///usr/share/base/classBase.html');
    expect(filesIn(share)).toContain('doc/pot/html/search/search.js');
    const installed = path.join(share, 'devhelp/books/pot/pot.devhelp2');
    expect(read(installed)).toMatch(/title="Pot &amp; Kettle"[^]*Pot::fill/);
    expect(read(installed)).not.toContain('base=');
    expect(gmmdoc(['check', installed]).status).toBe(0);
  });

  test('dist_doc releases the tools and the built docs', () => {
    const release = scratch();
    script('doc-reference', ['dist_doc', docTools, 'docs', reference, tagFile, book], {
      MESON_DIST_ROOT: release,
    });
    const wanted = [
      'doxygen-extra.css',
      'reference/pot.tag',
      'reference/pot.devhelp2',
      'reference/html/search/search.js',
    ];
    expect(filesIn(path.join(release, 'docs'))).toEqual(expect.arrayContaining(wanted));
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
