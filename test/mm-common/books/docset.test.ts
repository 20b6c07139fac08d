import { load } from 'cheerio/slim';
import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../../support';
import { doxygenSite, snapshot } from '../html/support';

const NAME = "lamp's & co-1.0";
let site: ReturnType<typeof doxygenSite>;
const docset = (output: string, name = NAME) =>
  gmmdoc(['docset', site.tag, '--html', site.html, '--name', name, '-o', output]);
beforeAll(() => {
  site = doxygenSite();
  fs.writeFileSync(site.tag, read(site.tag).replace('Small parts', "Bob'); DROP TABLE searchIndex; --"));
});

test('writes an index that SQLite reads, the pages with their anchors, and a property list', () => {
  const output = scratch();
  expect(docset(output)).toMatchObject({ status: 0, stderr: '' });
  const contents = path.join(output, `${NAME}.docset/Contents`);
  const script = `import json, plistlib, sqlite3, sys
rows = sqlite3.connect(sys.argv[1] + '/Resources/docSet.dsidx').execute('SELECT name, type, path FROM searchIndex')
print(json.dumps([list(rows), plistlib.load(open(sys.argv[1] + '/Info.plist', 'rb'))]))`;
  const [rows, info] = JSON.parse(succeed('/usr/bin/python3', ['-c', script, contents])) as [
    string[][],
    object,
  ];
  expect(info).toMatchObject({
    CFBundleName: NAME,
    dashIndexFilePath: 'index.html',
    isJavaScriptEnabled: true,
  });
  expect(Object.fromEntries(rows)).toMatchObject({
    'Lamp::Bulb': 'Class',
    'Lamp::Bulb::Bulb': 'Constructor',
    'Lamp::Bulb::fit': 'Method',
    'Lamp::Bulb::operator*': 'Operator',
    'Lamp::Bulb::watts': 'Field',
    'Lamp::Colour::WARM': 'Constant',
    lamp_count: 'Function',
    "Bob'); DROP TABLE searchIndex; --": 'Category',
  });
  for (const [, , link] of rows) {
    const [page, anchor] = link.split('#');
    expect(read(contents, 'Resources/Documents', page)).toContain(anchor ? `id="${anchor}"` : '<html');
  }
  const $ = load(read(contents, 'Resources/Documents/classLamp_1_1Bulb.html'));
  expect($('a.dashAnchor[name="//apple_ref/cpp/Method/fit"]').next().next('h2').text()).toContain('fit()');
});

test('the same input gives the same bytes, and pages of an earlier run go', () => {
  const [fresh, used, older] = [scratch(), scratch(), scratch()];
  fs.cpSync(site.html, older, { recursive: true });
  fs.writeFileSync(path.join(older, 'gone.html'), '');
  fs.appendFileSync(path.join(older, 'index.html'), '<a href="gone.html">');
  gmmdoc(['docset', site.tag, '--html', older, '--name', 'a', '-o', used]);
  expect(Object.keys(snapshot(used))).toContain('a.docset/Contents/Resources/Documents/gone.html');
  docset(fresh, 'a');
  docset(path.join(used, 'a.docset'), 'a');
  expect(Object.keys(snapshot(fresh))).toContain('a.docset/Contents/Info.plist');
  expect(snapshot(used)).toEqual(snapshot(fresh));
});

test('writes and deletes nothing outside the output folder', () => {
  const folder = scratch({ 'outside/kept.html': '', 'out/a.docset/Contents/Resources/x': '' });
  fs.symlinkSync(
    path.join(folder, 'outside'),
    path.join(folder, 'out/a.docset/Contents/Resources/Documents'),
  );
  expect(docset(path.join(folder, 'out'), 'a').status).toBe(0);
  expect(docset(path.join(folder, 'out'), '../outside/b').status).toBe(1);
  expect(fs.readdirSync(path.join(folder, 'outside'))).toEqual(['kept.html']);
});

test('meta.json tells two docsets with one title apart', () => {
  const output = scratch();
  gmmdoc(['docset', site.tag, '--html', site.html, '--name', 'lamp-2', '--title', 'Lamps', '-o', output]);
  expect(JSON.parse(read(output, 'lamp-2.docset/meta.json'))).toEqual({ name: 'lamp-2', title: 'Lamps' });
});

test('links to local docs get their published address, or else go, with a warning', () => {
  const links = (top: string) => [
    '../../../wire-1.0/reference/html/d1/d23/plug.html#a',
    `file://${top}/doc/libwire-1.0-doc/reference/html/`,
    '../../../fuse/sub/a%20b.html?x=1&amp;y=2',
    '../../../cord/index.html',
    'index.html',
  ];
  const cwd = scratch({
    'a.tag': '<tagfile/>',
    'wire-1.0.pc': `doxytagfile=/none\nhtmlrefpub=https://example.org/wire/\nName: w\nDescription: w\nVersion: 1\n`,
    'doc/lamp/reference/html/index.html': '',
  });
  const html = path.join(cwd, 'doc/lamp/reference/html');
  fs.writeFileSync(
    path.join(html, 'index.html'),
    links(cwd)
      .map((link) => `<a href="${link}">`)
      .join(''),
  );
  const { status, stderr } = gmmdoc(
    [
      'docset',
      'a.tag',
      '--html',
      html,
      '--name',
      'a',
      '-o',
      '.',
      '--published',
      'doc/fuse=https://example.org/fuse',
    ],
    { cwd, env: { ...process.env, PKG_CONFIG_PATH: cwd } },
  );
  const $ = load(read(cwd, 'a.docset/Contents/Resources/Documents/index.html'));
  expect(
    $('a')
      .toArray()
      .map((node) => node.attribs['href']),
  ).toEqual([
    'https://example.org/wire/d1/d23/plug.html#a',
    'https://example.org/wire/',
    'https://example.org/fuse/sub/a%20b.html?x=1&y=2',
    undefined,
    'index.html',
  ]);
  expect([status, stderr.match(/warning.*/g)]).toEqual([
    0,
    [`warning: 1 link leads out of the docset, to ${cwd}/doc/cord, and is left out [local-link]`],
  ]);
});

test("takes only the site's own files from a folder that is a git checkout", () => {
  const others = ['.git/config', '.env', 'CNAME', 'notes.html', 'drafts/classOld.html'];
  const [html, output] = [scratch(Object.fromEntries(others.map((name) => [name, 'private']))), scratch()];
  fs.cpSync(site.html, html, { recursive: true });
  gmmdoc(['docset', site.tag, '--html', html, '--name', 'a', '-o', output]);
  const documents = snapshot(path.join(output, 'a.docset/Contents/Resources/Documents'));
  expect(Object.keys(documents)).toEqual(
    Object.keys(snapshot(site.html)).filter((name) => !/\.(map|md5)$/.test(name)),
  );
});
