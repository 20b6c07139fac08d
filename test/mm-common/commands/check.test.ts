import { load } from 'cheerio/slim';
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { scanReferences } from '../../../src/mm-common/html/markup';
import { gmmdoc, scratch } from '../../support';
import { seeded } from '../html/support';

test('live links of every form pass', () => {
  const outside = scratch({ 'other.html': '<p id="there">' });
  const cwd = scratch({
    'index.html': `<a href="d0/a%20b.html?x=1#caf%C3%A9"><A HREF=d0/a%20b.html#old><a href='q&amp;a.png'><a href="d0/">
      <a href="#"><a href="#top"><a href="#here" id="here"><a href="file://${outside}/other.html#there">
      <a href="https://example.org/gone"><a href="//example.org/gone"><a href="mailto:a@example.org"><a href="javascript:f()">
      <!-- <a href="gone"> --><script>'<a href="gone">'</script><p>href="gone" &lt;a href="gone"&gt;`,
    'd0/a b.html': '<h2 id="café"></h2><a name="old"></a><a href="../index.html#here">',
    'q&a.png': '',
  });
  expect(gmmdoc(['check', '.'], { cwd })).toEqual({
    status: 0,
    stdout: '9 local links in 2 files: none dead\n',
    stderr: '',
  });
});

describe('dead links', () => {
  const site = () =>
    scratch({
      'html/a.html': '<p id="a">\r\n<a href="#a"><img src="gone.png">\r\n<a href="b.html#a">',
      'html/b.html': '<a href="#a"><input name="a">',
      'html/graph.svg': '<svg><a xlink:href="gone.html"/></svg>',
    });

  test('are listed with page and line, and give status 1', () => {
    const { status, stdout, stderr } = gmmdoc(['check', 'html'], { cwd: site() });
    expect(stderr.trim().split('\n')).toEqual([
      'html/a.html:2:24: error: no such file: gone.png [dead-link]',
      'html/a.html:3:10: error: no such anchor: b.html#a [dead-anchor]',
      'html/b.html:1:10: error: no such anchor: #a [dead-anchor]',
      'html/graph.svg:1:21: error: no such file: gone.html [dead-link]',
    ]);
    expect([status, stdout]).toEqual([
      1,
      '5 local links in 3 files: 2 to missing files, 2 to missing anchors\n',
    ]);
  });

  test('come as JSON', () => {
    const cwd = site();
    const { status, stdout, stderr } = gmmdoc(['check', '--json', 'html/b.html'], { cwd });
    const target = path.join(cwd, 'html/b.html');
    expect([status, stderr, JSON.parse(stdout).dead]).toEqual([
      1,
      '',
      [
        {
          file: 'html/b.html',
          line: 1,
          column: 10,
          problem: 'missing-anchor',
          link: '#a',
          target,
          anchor: 'a',
        },
      ],
    ]);
  });

  test('are found in a book, below its base or its own folder', () => {
    const html = path.join(site(), 'html');
    const book = (base: string) =>
      `<book ${base} name="a" title="A" link="a.html#a">\n<keyword type="function" name="f" link="a.html#gone"/></book>`;
    const cwd = scratch({ 'based.devhelp2': book(`base="${html}"`), 'bare.devhelp2': book('') });
    expect(gmmdoc(['check', 'based.devhelp2'], { cwd }).stderr).toBe(
      'based.devhelp2:2:1: error: no such anchor: a.html#gone [dead-anchor]\n',
    );
    expect(gmmdoc(['check', 'bare.devhelp2'], { cwd }).stdout).toContain('2 to missing files');
  });
});

test.each([
  ['gone', 'cannot-read'],
  ['empty', 'no-files'],
  ['a.tag', 'not-a-book'],
])('%s is an error, not a clean result', (operand, code) => {
  const cwd = scratch({ 'empty/x.txt': '', 'a.tag': '<tagfile/>' });
  expect(gmmdoc(['check', operand], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(code),
  });
});

test.each([
  [
    '<book name="a" title="A" link="a.html" base="."/>',
    "1:1: error: Devhelp cannot use this book: its base, '.',",
  ],
  ['<book name="a" link="a.html"/>', '<book> has no title'],
  ['<book xmlns="urn:other" name="a" title="A" link="a.html"/>', 'its namespace is not'],
  [
    'BOOK<functions>\n<keyword name="f" link="a.html"/></functions></book>',
    '2:1: error: Devhelp cannot use this book: <keyword> has no type',
  ],
  ['BOOK<chapters><sub name="S"/></chapters></book>', '<sub> has no link'],
  ['BOOK<chapters><part/></chapters></book>', '<part> stands where only <sub> may'],
])('a book that Devhelp cannot use fails: %s', (text, message) => {
  const book = text.replace('BOOK', '<book name="a" title="A" link="a.html">');
  expect(
    gmmdoc(['check', 'a.devhelp2'], { cwd: scratch({ 'a.devhelp2': book, 'a.html': '' }) }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test('--destdir finds a dependency where it is installed, and staged pages where they are staged', () => {
  const prefix = scratch({ 'doc/wire/plug.html': '<p id="pull">' });
  const stage = scratch({
    [`${prefix}/doc/lamp/a.html`]: `<a href="../wire/plug.html#pull"><a href="file://${prefix}/doc/lamp/a.html">`,
    [`${prefix}/lamp.devhelp2`]: `<book name="a" title="A" link="a.html" base="${prefix}/doc/lamp"/>`,
  });
  expect(gmmdoc(['check', stage]).stdout).toContain('3 to missing files');
  expect(gmmdoc(['check', '--destdir', stage, stage])).toMatchObject({ status: 0, stderr: '' });
  fs.rmSync(path.join(prefix, 'doc/wire/plug.html'));
  expect(gmmdoc(['check', '--destdir', stage, stage]).stdout).toContain('1 to missing files');
});

test("an anchor that a dependency's page lacks is told apart from the site's own faults", () => {
  const cwd = scratch({ 'lamp/a.html': '<a href="../wire/plug.html#gone">', 'wire/plug.html': '' });
  expect(gmmdoc(['check', 'lamp'], { cwd })).toEqual({
    status: 0,
    stdout: '1 local link in 1 file: none dead; 1 to anchors that other docs lack\n',
    stderr: expect.stringMatching(/^lamp\/a.html:1:10: warning: .*\[foreign-anchor]/),
  });
  expect(JSON.parse(gmmdoc(['check', '--json', 'lamp'], { cwd }).stdout)).toMatchObject({
    dead: [],
    foreignAnchors: [{ anchor: 'gone' }],
  });
  expect(gmmdoc(['check', 'lamp', 'wire'], { cwd }).status).toBe(1);
});

test('pages that a link shows a second time are checked once, at their own place', () => {
  const cwd = scratch({ 'doc/lamp/a.html': '<a href="../b.png">', 'doc/b.png': '' });
  fs.symlinkSync('doc/lamp', path.join(cwd, 'book'));
  expect(gmmdoc(['check', '.'], { cwd }).stdout).toBe('1 local link in 1 file: none dead\n');
});

test('the scanner sees the links that a DOM has', () => {
  const value = fc.stringMatching(/^[a-z <>=/#]{0,6}$/).map((text) => text.replaceAll('<', '{'));
  const attribute = (name: string) =>
    fc.oneof(
      fc.constantFrom('', ` ${name}=bare`, ` ${name.toUpperCase()} = 'a"b'`),
      value.map((text) => `\n${name}="${text}"`),
    );
  const tag = fc
    .tuple(
      fc.constantFrom('a', 'area', 'LINK'),
      attribute('title'),
      attribute('href'),
      fc.constantFrom('>', ' hidden>', ' />'),
    )
    .map((parts) => `<${parts.join('')}`);
  const wrapped = fc.tuple(fc.constantFrom('%', '%', '<!--%-->', '<script>%</script>', ' href="x" > %'), tag);
  fc.assert(
    fc.property(fc.array(wrapped), (parts) => {
      const page = parts.map(([around, inner]) => around.replace('%', inner)).join('');
      const found: string[] = [];
      scanReferences(page, (reference) => found.push(reference.value));
      expect(found).toEqual(
        load(page)('[href]')
          .toArray()
          .map((node) => node.attribs['href']),
      );
    }),
    seeded,
  );
});

test("a book in a build folder may name its pages' subfolder, but an installed one may not", () => {
  const files = (folder: string) => ({
    [`${folder}/a.devhelp2`]: '<book name="a" title="A" link="a.html" base="html"/>',
    [`${folder}/html/a.html`]: '',
  });
  const cwd = scratch({ ...files('reference'), ...files('share/devhelp/books/a') });
  expect(['reference', 'share'].map((folder) => gmmdoc(['check', folder], { cwd }).status)).toEqual([0, 1]);
});
