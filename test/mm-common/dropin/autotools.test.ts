import fs from 'node:fs';
import path from 'node:path';
import { exec, gmmdoc, read, root, scratch, succeed } from '../../support';
import { autotoolsProject, withoutMmCommon } from './autotools-project';
import { brokenPrograms, commitAll, filesIn, switchedEnvironment } from './support';

const HTML = 'share/doc/brewmm-1.0/reference/html';
const BOOK = 'share/devhelp/books/brewmm-1.0/brewmm-1.0.devhelp2';
const plain = withoutMmCommon();
const switched = switchedEnvironment(plain);
const { project, hg } = autotoolsProject();
const build = scratch();

const make = (cwd: string, env: object, ...args: string[]) =>
  succeed('make', ['-j2', '--no-print-directory', ...args], { cwd, env });
function install(cwd: string, env: object) {
  const destdir = scratch();
  make(cwd, env, 'install', `DESTDIR=${destdir}`);
  return path.join(destdir, 'opt', 'brew');
}

let prefix: string;
let autogen: ReturnType<typeof exec>;
beforeAll(() => {
  commitAll(project, 'Brew a first cup\n\n  It is still hot.');
  const options = ['--prefix=/opt/brew', '--enable-documentation'];
  autogen = exec(path.join(project, 'autogen.sh'), options, { cwd: build, env: switched });
  if (autogen.status !== 0) throw new Error(autogen.stderr);
  make(build, switched);
  prefix = install(build, switched);
});

describe('the example, on a machine without mm-common', () => {
  test('gives Autoconf, Automake and configure nothing to warn of', () => {
    expect(autogen.stderr).not.toMatch(/warning/i);
    expect(succeed('git', ['status', '--short'], { cwd: project })).not.toContain('gmmdoc');
  });

  test('installs its library, headers and pkg-config file', () => {
    const headers = hg.flatMap((name) => [
      name.replace('.hg', '.h'),
      `private/${name.replace('.hg', '_p.h')}`,
    ]);
    expect(filesIn(path.join(prefix, 'include/brewmm-1.0/brewmm'))).toEqual(
      [...headers, 'init.h', 'wrap_init.h'].sort(),
    );
    const symbols = succeed('nm', ['--demangle', path.join(prefix, 'lib', 'libbrewmm-1.0.so')]);
    expect(symbols).toMatch(/T Brew::Cup::pour/);
    expect(symbols).toMatch(/T Brew::wrap_init/);
    expect(read(prefix, 'lib/pkgconfig/brewmm-1.0.pc')).toMatch(/Version: 1.2.0\n[^]*-lbrewmm-1.0\n/);
  });

  test('installs every file that its pages use, with links to the installed docs of glibmm', () => {
    const page = read(prefix, HTML, 'classBrew_1_1Cup.html');
    expect(page).toMatch(/href="file:[^>]*>Glib::ustring<\/a>&amp; drink/);
    expect(page).toContain('gmmdoc.js');
    expect(read(prefix, BOOK)).toContain('Brew::Cup::pour');
    for (const checked of [HTML, BOOK]) expect(gmmdoc(['check', path.join(prefix, checked)]).status).toBe(0);
  });

  test('does nothing a second time, and generates only the file that has changed', () => {
    expect(make(build, switched)).not.toContain('gmmdoc');
    fs.appendFileSync(path.join(project, 'brew', 'src', 'cup.ccg'), '\n');
    expect(make(path.join(build, 'brew', 'src'), switched).match(/ gmmproc .*/g)).toEqual([
      expect.stringContaining(' cup '),
    ]);
  });

  test('builds its docs once more after an edit that leaves the tag file as it was', () => {
    const docs = path.join(build, 'docs');
    const tags = read(docs, 'reference', 'brewmm-1.0.tag');
    fs.appendFileSync(path.join(project, 'docs', 'reference', 'Doxyfile.in'), '\n');
    expect(make(docs, switched)).toContain('doxygen_pages');
    expect(read(docs, 'reference', 'brewmm-1.0.tag')).toBe(tags);
    expect(make(docs, switched)).not.toContain('gmmdoc');
  });

  test('installs over itself, and uninstalls all but what somebody else has put there', () => {
    const staged = install(build, switched);
    const destdir = `DESTDIR=${path.resolve(staged, '../..')}`;
    make(build, switched, 'install', destdir);
    fs.writeFileSync(path.join(staged, HTML, 'notes.html'), 'Mine');
    make(build, switched, 'uninstall', destdir);
    expect(filesIn(staged)).toEqual([`${HTML}/notes.html`]);
  });
});

test('pages are uninstalled from a tree that has not built them', () => {
  const html = path.join(scratch(), 'html');
  fs.cpSync(path.join(prefix, HTML), html, { recursive: true });
  const bundle = path.join(project, 'build', 'gmmdoc-tools', 'gmmdoc.cjs');
  succeed(process.execPath, [bundle, 'automake', 'uninstall', html, 'unbuilt/*']);
  expect(fs.existsSync(html) && filesIn(html)).toBe(false);
});

test('a release from a tree that is not a checkout keeps its ChangeLog, but a broken checkout stops it', () => {
  const tree = scratch({ 'release/ChangeLog': 'Earlier history' });
  const bundle = path.join(project, 'build', 'gmmdoc-tools', 'gmmdoc.cjs');
  const write = () =>
    exec(process.execPath, [bundle, 'automake', 'changelog', '.', 'release'], { cwd: tree });
  expect(write()).toMatchObject({ status: 0, stderr: expect.stringContaining('[no-history]') });
  fs.mkdirSync(path.join(tree, '.git'));
  expect(write()).toMatchObject({ status: 1, stderr: expect.stringContaining('[git-failed]') });
  expect(read(tree, 'release/ChangeLog')).toBe('Earlier history');
});

describe('its release, on a machine without gmmdoc', () => {
  const unpacked = scratch();
  const release = path.join(unpacked, 'brewmm-1.2.0');
  const installed = path.join(scratch(), 'installed');

  // distcheck builds, installs and uninstalls from a read-only copy. Its hook shows what was installed.
  beforeAll(() => {
    const broken = brokenPrograms('doxygen');
    const env = { ...plain, DISTCHECK_CONFIGURE_FLAGS: `--enable-documentation DOXYGEN=${broken}/doxygen` };
    fs.appendFileSync(
      path.join(project, 'Makefile.am'),
      `installcheck-local:\n\tcp -RL '$(prefix)' '${installed}'\n`,
    );
    make(build, switched);
    make(build, env, 'distcheck');
    succeed('tar', ['xf', path.join(build, 'brewmm-1.2.0.tar.gz'), '-C', unpacked]);
  });

  test('passes distcheck, and installs the same pages with Node.js and no Doxygen', () => {
    expect(filesIn(path.join(installed, HTML))).toEqual(filesIn(path.join(prefix, HTML)));
    expect(read(installed, HTML, 'classBrew_1_1Cup.html')).toBe(read(prefix, HTML, 'classBrew_1_1Cup.html'));
    expect(read(installed, BOOK)).toContain('Brew::Cup::pour');
  });

  test("has a ChangeLog, and neither a cache nor a path of gmmdoc's package", () => {
    expect(read(release, 'ChangeLog')).toMatch(
      /^[\d-]{10} {2}Tests {2}<tests@example.org>\n\n\tBrew a first cup\n\n\tIt is still hot.\n\n$/,
    );
    const files = filesIn(release);
    expect(files.filter((name) => /gmmdoc-(cache|start)/.test(name))).toEqual([]);
    expect(files.filter((name) => read(release, name).includes(root + path.sep))).toEqual([]);
  });

  test('needs no Node.js with the docs turned off', () => {
    const env = { ...plain, NODE: '', PATH: `${brokenPrograms('node', 'nodejs')}:${plain.PATH}` };
    const cwd = scratch();
    succeed(path.join(release, 'configure'), ['--prefix=/opt/brew', '--disable-documentation'], { cwd, env });
    expect(filesIn(install(cwd, env))).toEqual(filesIn(prefix).filter((name) => !name.startsWith('share/')));
  });
});
