import { load } from 'cheerio/slim';
import fc from 'fast-check';
import path from 'node:path';
import { scanReferences } from '../../src/html/markup';
import { gmmdoc, scratch } from '../support';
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
    const book = (base: string) => `<book ${base} link="a.html#a">\n<keyword link="a.html#gone"/></book>`;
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
