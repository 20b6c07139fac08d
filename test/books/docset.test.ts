import { load } from 'cheerio/slim';
import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../support';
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
  const [fresh, used] = [scratch(), scratch({ 'a.docset/Contents/Resources/Documents/gone.html': '' })];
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
