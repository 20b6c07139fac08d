import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { exec, gmmdoc, read, root, scratch } from '../../support';
import { BASE, doxygenSite, entriesOf, snapshot } from '../html/support';

const launcher = path.join(root, 'bin/compat/doc_install');
const docInstall = (args: string[], cwd: string) => exec(launcher, args, { cwd });
const sources = () => scratch({ 'a.html': 'A', 'src/a.html': 'old A', 'src/b.png': 'B', 'dir/kept': '' });

describe('a site with subfolders, a search box, a tree view and SVG graphs', () => {
  let site: ReturnType<typeof doxygenSite>;
  beforeAll(() => {
    site = doxygenSite('CREATE_SUBDIRS=YES\nGENERATE_TREEVIEW=YES\nHAVE_DOT=YES\nDOT_IMAGE_FORMAT=svg');
  });
  const withBase = (files: Record<string, string>, base: string) =>
    Object.keys(files).filter((name) => files[name].includes(base));

  test('installs whole, and no file keeps the old base', () => {
    const before = snapshot(site.html);
    const linking = withBase(before, BASE);
    for (const kind of [/^d.\/d..\/.*html$/, /\.svg$/, /^search\/.*js$/, /^hierarchy.js$/]) {
      expect(linking).toContainEqual(expect.stringMatching(kind));
    }
    const target = path.join(scratch(), 'new/html');
    expect(
      docInstall(['-l', `s@${BASE}@/doc/wire`, '--glob', '-t', target, 'html/*'], site.folder),
    ).toMatchObject({ status: 0, stderr: '' });
    const expected = Object.entries(before)
      .filter(([name]) => !/\.(map|md5)$/.test(name))
      .map(([name, text]) => [name, text.replaceAll(BASE, 'file:///doc/wire/')]);
    expect(snapshot(target)).toEqual(Object.fromEntries(expected));
  });

  test('relative links lead to the other book from every folder, wherever the staged tree is', () => {
    const cwd = site.folder;
    const destdir = scratch();
    gmmdoc(['install', '--destdir', destdir, '-T', 'wire-html', '/opt/doc/wire'], { cwd });
    gmmdoc(
      [
        'install',
        '--destdir',
        destdir,
        '--relative-links',
        '-l',
        `s@${BASE}@/opt/doc/wire`,
        'html',
        '/opt/doc/lamp',
      ],
      { cwd },
    );
    const html = path.join(destdir, 'opt/doc/lamp/html');
    const { dead } = JSON.parse(gmmdoc(['check', '--json', html]).stdout);
    expect(dead.filter(({ link }: { link: string }) => link.includes('wire'))).toEqual([]);
    const files = snapshot(html);
    expect(withBase(files, '../wire/')).toEqual(withBase(snapshot(site.html), BASE));
    expect(files['hierarchy.js']).toContain('"../../wire/classWire_1_1Plug.html"');
    expect(withBase(files, "['../../../wire/")).toContainEqual(expect.stringMatching(/^search\//));
  });

  test("files that the shell has listed keep Doxygen's folders", () => {
    const target = scratch();
    const names = Object.keys(snapshot(site.html));
    gmmdoc(['install', ...names.map((name) => `html/${name}`), target], { cwd: site.folder });
    expect(Object.keys(snapshot(target))).toEqual(names);
  });
});

test.each([
  [['a.html', 'copy.html'], { 'copy.html': 'A' }],
  [['-T', 'a.html', 'copy.html'], { 'copy.html': 'A' }],
  [['a.html', 'dir'], { 'dir/a.html': 'A' }],
  [['a.html', 'new/'], { 'new/a.html': 'A' }],
  [['a.html', 'src/a.html', 'src/b.png', 'dir'], { 'dir/a.html': 'A', 'dir/b.png': 'B' }],
  [['-vtdir', '--glob', '--', '*.html', '*.gif', 'src/*'], { 'dir/a.html': 'A', 'dir/b.png': 'B' }],
  [['a.html', '--target=dir', '--verb', '--book-base=', '-l', 'a.tag'], { 'dir/a.html': 'A' }],
  [['--glob', 'src\\*.png', 'dir'], { 'dir/b.png': 'B' }],
  [['src', 'dir'], { 'dir/src/a.html': 'old A', 'dir/src/b.png': 'B' }],
  [['src/.', 'dir'], { 'dir/a.html': 'old A', 'dir/b.png': 'B' }],
  [['-t', 'dir'], {}],
])('doc_install %j', (args, added) => {
  const cwd = sources();
  const before = snapshot(cwd);
  expect(docInstall(args, cwd)).toMatchObject({ status: 0, stderr: '' });
  expect(snapshot(cwd)).toEqual({ ...before, ...added });
});

test.each([
  [['a.html'], 2, 'name a source'],
  [['-T', '-t', 'dir', 'a.html'], 2, 'exclude each other'],
  [['-T', 'a.html', 'src/b.png', 'x'], 2, '-T takes one source'],
  [['-m', '9', 'a.html', 'dir'], 2, 'octal'],
  [['-l', '@x', 'a.html', 'dir'], 2, 'TAGFILE@NEW_BASE'],
  [['a.html', 'gone.html', 'dir'], 1, 'cannot read gone.html'],
  [['--glob', '*.gif', '*.jpg', 'dir'], 1, 'no file matches'],
  [['-T', 'a.html', 'dir'], 1, 'dir: error: cannot write'],
  [['-t', 'a.html/x', 'src'], 1, 'cannot-write'],
])('doc_install %j is refused, and changes nothing', (args, status, message) => {
  const cwd = sources();
  const before = snapshot(cwd);
  expect(docInstall(args, cwd)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(snapshot(cwd)).toEqual(before);
});

test.each([
  [[], 0o644],
  [['-m', '0o600'], 0o600],
  [['--mode=0444'], 0o444],
])('sets the mode %j', (args, mode) => {
  const cwd = sources();
  fs.chmodSync(path.join(cwd, 'a.html'), 0o700);
  docInstall([...args, 'a.html', 'dir'], cwd);
  expect(fs.statSync(path.join(cwd, 'dir/a.html')).mode & 0o777).toBe(mode);
});

test('a mapping that matches nothing gives a warning, and -v tells of each file', () => {
  expect(docInstall(['-v', '-l', 's@http://p/@/L', 'a.html', 'src/b.png', 'dir'], sources())).toEqual({
    status: 0,
    stdout: 'a.html: links rewritten: 0\nb.png: copied\n',
    stderr: 'gmmdoc: warning: no link matches http://p/ [unused-mapping]\n',
  });
});

test('a page is known by its content too, after a byte-order mark and a comment', () => {
  const cwd = scratch({ 'a.shtml': '\ufeff<!-- <x> --><!DOCTYPE html>\n<html><a href="http://p/x">' });
  docInstall(['-l', 's@http://p/@/L', 'a.shtml', 'b'], cwd);
  expect(read(cwd, 'b')).toContain('"file:///L/x"');
});

test('symbolic links in the target are replaced, not written through', () => {
  const cwd = scratch({
    'html/a.html': 'new',
    'html/search/b.js': 'new',
    'outside/a.html': 'old',
    'target/kept': '',
  });
  fs.symlinkSync('../outside/a.html', path.join(cwd, 'target/a.html'));
  fs.symlinkSync('../outside', path.join(cwd, 'target/search'));
  fs.symlinkSync('.', path.join(cwd, 'html/loop'));
  expect(docInstall(['-T', 'html', 'target'], cwd).status).toBe(0);
  expect(snapshot(path.join(cwd, 'outside'))).toEqual({ 'a.html': 'old' });
  expect(snapshot(path.join(cwd, 'target'))).toEqual({ 'a.html': 'new', 'search/b.js': 'new', kept: '' });
});

describe('--book-base', () => {
  const book = (base: string) =>
    `<book title="a base='x' >"${base} link="index.html"><sub name="S" link="s.html"/></book>`;
  const installed = (text: string | Buffer, ...args: string[]) => {
    const cwd = scratch({ 'a.devhelp2': text });
    docInstall([...args, '--destdir', cwd, '-t', '/share/books', 'a.devhelp2'], cwd);
    return read(cwd, 'share/books/a.devhelp2');
  };

  test.each(['C:\\doc', '3rd', 'a&b"<$1'])('takes %s as text, with or without an old base', (base) => {
    for (const old of [' base="html"', '']) {
      expect(entriesOf(installed(book(old), `--book-base=${base}`))[0]).toMatchObject({
        base,
        title: "a base='x' >",
      });
    }
  });

  test('becomes a relative link prefix, which GNOME Manuals accepts', () => {
    expect(installed(book(' base="html"'), '--book-base=/share/doc', '--relative-links')).toBe(
      book('').replaceAll('link="', 'link="../doc/'),
    );
  });

  describe("as Automake's rules give it, with DESTDIR in the target", () => {
    const html = '/opt/x/share/doc/a/reference/html';
    const run = (program: string[], files = {}, hasVariable = false) => {
      const cwd = scratch({ 'a.devhelp2': book(' base="html"'), ...files });
      const shelf = path.join(cwd, 'stage/opt/x/share/devhelp/books/a');
      const env = { ...process.env, DESTDIR: hasVariable ? path.join(cwd, 'stage') : '' };
      exec(program[0], [...program.slice(1), `--book-base=${html}`, '-t', shelf, 'a.devhelp2'], { cwd, env });
      return read(shelf, 'a.devhelp2');
    };
    const portable = book('').replaceAll('link="', 'link="../../../doc/a/reference/html/');
    const pages = { [`stage${html}/index.html`]: '' };

    test('doc_install writes a book that Devhelp and Manuals both read', () => {
      expect(run([launcher], pages)).toBe(portable);
      expect(run([launcher], {}, true)).toBe(portable);
    });

    test('base stays where nothing tells the final folder, and in gmmdoc install', () => {
      expect(run([launcher])).toBe(book(` base="${html}"`));
      const install = [process.execPath, path.join(root, 'bin/gmmdoc.js'), 'install'];
      expect(run(install, pages, true)).toBe(book(` base="${html}"`));
    });
  });

  test('keeps a book in a legacy encoding readable', () => {
    const old = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><book title="é" base=""/>', 'latin1');
    expect(installed(old, '--book-base=/é')).toBe('<?xml version="1.0" encoding="UTF-8"?><book title="é"/>');
  });
});

test('when the disk takes no more, each file is whole and no temporary file stays', () => {
  const large = 'new'.repeat(3_000_000);
  const cwd = scratch({ 'html/a.html': 'new', 'html/b.html': large, 'target/b.html': 'old' });
  const limited = exec('sh', ['-c', 'ulimit -f 64; trap "" XFSZ; exec "$0" -T html target', launcher], {
    cwd,
  });
  expect(limited).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('b.html: error: cannot write'),
  });
  expect(snapshot(path.join(cwd, 'target'))).toEqual({ 'a.html': 'new', 'b.html': 'old' });
  docInstall(['-T', 'html', 'target'], cwd);
  expect(read(cwd, 'target/b.html') === large).toBe(true);
});

test('parallel installs into one folder are safe', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 200 }, (_, n) => [`d${n % 7}/${n}.html`, `${n} `.repeat(2000)]),
  );
  const [source, target] = [scratch(files), scratch()];
  await Promise.all([1, 2, 3].map(() => promisify(execFile)(launcher, ['-T', source, target])));
  expect(snapshot(target)).toEqual(files);
});

test('doc_install takes along each file that the matched pages use, and no other', () => {
  const cwd = scratch({
    'html/a.html': '<img src="doxygen.svg"><img src="tea%20pot.jpg"><script src="search/search.js"></script>',
    'html/a.css': 'p { background: url(dots.webp) }',
    'html/doxygen.svg': '<svg><image href="inner.gif"/></svg>',
    ...Object.fromEntries(
      [
        'tea pot.jpg',
        'dots.webp',
        'inner.gif',
        'search/search.js',
        'search/all_0.js',
        'notes.txt',
        'pot.jpg',
      ].map((name) => [`html/${name}`, 'x']),
    ),
  });
  expect(docInstall(['--glob', '-t', 'out', 'html/*.html', 'html/*.css'], cwd).status).toBe(0);
  expect(Object.keys(snapshot(path.join(cwd, 'out')))).toEqual([
    'a.css',
    'a.html',
    'dots.webp',
    'doxygen.svg',
    'inner.gif',
    'search/all_0.js',
    'search/search.js',
    'tea pot.jpg',
  ]);
});

test("a checksum file that is not Doxygen's is installed", () => {
  const cwd = scratch({ 'html/graph.md5': 'a'.repeat(32), 'html/data.md5': `${'a'.repeat(32)}  data.zip\n` });
  gmmdoc(['install', '-T', 'html', 'out'], { cwd });
  expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['data.md5']);
});
