import fs from 'node:fs';
import path from 'node:path';
import { commitAll } from '../mm-common/dropin/support';
import { exec, gmmdoc, read, root, scratch, succeed } from '../support';
import { built, differences, lamp, LAMP_PAGE, mill, put, snapshot } from './support';

const OLD_PAGE = '<meta name="generator" content="Doxygen 1.8.2"/>';

test('keeps what others put among its pages, and does not take it for a change', () => {
  const foreign = {
    'reference/html/.git/HEAD': 'ref',
    'reference/html/CNAME': 'docs.example',
    'reference/html/1.0/index.html': OLD_PAGE,
    'reference/other.tag': '<tagfile/>',
  };
  const [dir, out] = [scratch(lamp()), scratch(foreign)];
  built([dir, '--out', out]);
  put(out, 'reference/html/.git/index', 'more');
  expect(built([dir, '--out', out]).stdout).toContain('(up to date)');
  built([dir, '--out', out, '--force']);
  expect(snapshot(out)).toMatchObject(foreign);
});

test.each(['reference/html/index.html', 'reference/millmm.tag', 'generated/millmm/wheel.h'])(
  'names a foreign %s, publishes nothing, and replaces it only when forced',
  (name) => {
    const out = scratch({ [name]: 'mine' });
    const args = ['build', scratch(mill()), '--out', out];
    const { status, stderr } = gmmdoc(args);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`${path.join(out, name)}: error: this is in the way`),
    ]);
    expect(
      Object.keys(snapshot(out)).filter((file) => file.startsWith('reference/') && file !== name),
    ).toEqual([]);
    expect(read(out, name)).toBe('mine');
    expect(gmmdoc([...args, '--force']).status).toBe(0);
    expect(read(out, name)).not.toBe('mine');
  },
);

test('writes through an html folder that is a link, in OUT and in the prefix', () => {
  const [out, prefix] = [scratch(), scratch()];
  const links = [path.join(out, 'reference/html'), path.join(prefix, 'share/doc/lamp/reference/html')];
  const sites = links.map((link) => {
    const site = scratch({ 'essay.html': 'mine' });
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(site, link);
    return site;
  });
  built([scratch(lamp()), '--out', out, '--prefix', prefix]);
  for (const site of sites)
    expect(snapshot(site)).toMatchObject({ 'essay.html': 'mine', [LAMP_PAGE]: expect.any(String) });
});

test('a template that includes a missing file leaves the last good docs', () => {
  const [dir, out] = [scratch(lamp()), scratch()];
  built([dir, '--out', out]);
  const before = snapshot(out);
  put(dir, 'include/lamp/shade.h.m4', 'include(absent.m4)\n');
  const { status, stderr } = gmmdoc(['build', dir, '--out', out]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/shade\.h\.m4:1.*absent\.m4/)]);
  expect(differences(snapshot(out), before)).toEqual([]);
});

describe('after a build and an install', () => {
  const HEADER = 'include/lamp/lamp.h';
  const INSTALLED = 'share/doc/lamp/reference/html';
  function installed() {
    const [dir, out, prefix] = [scratch(lamp()), scratch(), scratch()];
    const args = [dir, '--out', out, '--prefix', prefix];
    built(args);
    return { dir, args, html: path.join(out, 'reference/html'), installedHtml: path.join(prefix, INSTALLED) };
  }

  test("a copy of our page, its style sheet and a redirect under a removed class's name stay", () => {
    const { dir, args, html, installedHtml } = installed();
    const mine = {
      'tutorial.html': `${read(html, LAMP_PAGE)}<link href="tutorial.css" rel="stylesheet"/>`.replace(
        /[^\0-~]/g,
        '',
      ),
      'tutorial.css': 'p {}',
      [LAMP_PAGE]: '<meta http-equiv="refresh" content="0; url=classHome_1_1Torch.html">',
    };
    for (const folder of [html, installedHtml])
      for (const [name, text] of Object.entries(mine)) put(folder, name, text);
    put(dir, HEADER, read(dir, HEADER).replace('API Lamp', 'API Torch'));
    built(args);
    for (const folder of [html, installedHtml]) expect(snapshot(folder)).toMatchObject(mine);
  });

  test('older pages of the same sizes that git puts back are made again', () => {
    const { dir, args, html, installedHtml } = installed();
    commitAll(html);
    put(dir, HEADER, read(dir, HEADER).replace('it on', 'it up'));
    built(args);
    succeed('git', ['checkout', '.'], { cwd: html });
    expect(built(args).stdout).not.toContain('up to date');
    for (const folder of [html, installedHtml]) expect(read(folder, LAMP_PAGE)).toContain('Turns it up.');
    expect(fs.existsSync(path.join(installedHtml, '.git'))).toBe(false);
  });
});

test('another Doxygen site in OUT is refused where it is in the way, and else kept', () => {
  const theirs = {
    'classOther.html': `${OLD_PAGE}<div class="image"><img src="a.png"/>`,
    'a.png': 'a',
    'doxygen.png': 'd',
  };
  const [dir, out] = [scratch(lamp()), scratch()];
  const html = path.join(out, 'reference/html');
  for (const [name, text] of Object.entries({ ...theirs, 'index.html': OLD_PAGE })) put(html, name, text);
  expect(gmmdoc(['build', dir, '--out', out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('index.html: error'),
  });
  fs.rmSync(path.join(html, 'index.html'));
  built([dir, '--out', out]);
  expect(snapshot(html)).toMatchObject(theirs);
});

test.each([
  ['share/doc/lamp/reference/lamp.tag', '<tagfile><compound><filename>index</filename></compound></tagfile>'],
  ['share/devhelp/books/lamp/lamp.devhelp2', '<book name="lamp" link="index.html"/>'],
])("somebody else's %s is refused by name, and nothing is installed", (name, text) => {
  const prefix = scratch({ [name]: text });
  const { status, stderr } = gmmdoc(['build', scratch(lamp()), '--prefix', prefix]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${path.join(prefix, name)}: error`)]);
  expect(snapshot(prefix)).toEqual({ [name]: text });
});

test('output that a full disk cuts short gives status 1', () => {
  const cwd = scratch();
  const script = 'trap "" XFSZ; ulimit -f 1; "$@" > cut';
  const command = [process.execPath, path.join(root, 'bin/gmmdoc.js'), 'generate', '--help'];
  const { status, stderr } = exec('sh', ['-c', script, 'sh', ...command], { cwd });
  expect([status, stderr, read(cwd, 'cut').length]).toEqual([
    1,
    expect.stringContaining('cannot write'),
    512,
  ]);
});
