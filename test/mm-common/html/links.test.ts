import path from 'node:path';
import fc from 'fast-check';
import { destinationOf } from '../../../src/mm-common/html/link-check';
import { baseUrl, parseLinkMapping } from '../../../src/mm-common/html/link-mapping';
import { learnBases, LinkRewriter, type LinkContext } from '../../../src/mm-common/html/link-rewriter';
import { seeded } from './support';

function rewrite(text: string, mappings: string[], context: Partial<LinkContext> = {}) {
  const parsed = mappings.flatMap((mapping) => parseLinkMapping(mapping) ?? []);
  const bytes = Buffer.from(text, 'latin1');
  const rewriter = new LinkRewriter(
    parsed,
    learnBases(parsed, ['page'], () => bytes),
  );
  return rewriter.rewrite(bytes, { syntax: 'markup', depth: 0, ...context })[0].toString('latin1');
}
const link = (address: string) => `<a href="${address}">`;

test.each([
  ['/usr/my docs/#1', 'file:///usr/my%20docs/%231/'],
  ["/é/it's&", 'file:///%C3%A9/it%27s%26/'],
  ['C:\\doc\\glibmm', 'file:///C:/doc/glibmm/'],
  ['\\\\server\\doc', 'file://server/doc/'],
  ['file:///a%20b', 'file:///a%20b/'],
  ['..\\a b', '../a%20b/'],
  ['https://h/view?page=', 'https://h/view?page='],
])('the base %s is %s', (to, url) => expect(baseUrl(to)).toBe(url));

test('the longest prefix wins, in either order', () => {
  const mappings = ['s@http://p/@/short', 's@http://p/q/@/long'];
  for (const order of [mappings, mappings.toReversed()]) {
    expect(rewrite(link('http://p/q/x') + link('http://p/x'), order)).toBe(
      link('file:///long/x') + link('file:///short/x'),
    );
  }
});

test('a prefix ends at a folder', () => {
  expect(rewrite(link('http://p/x') + link('http://pq/x') + link('http://p'), ['s@http://p@/L'])).toBe(
    link('file:///L/x') + link('http://pq/x') + link('file:///L/'),
  );
});

test('only links change, not text that shows one', () => {
  const page =
    '<p title="http://p/x">http://p/x &lt;a href="http://p/x"&gt;</p><a href="http://o/?to=http://p/x">';
  expect(rewrite(page, ['s@http://p/@/L'])).toBe(page);
});

test('old HTML is rewritten by tag file, also where a link does not name it', () => {
  const page = (first: string, base: string) =>
    `<a class="elRef"${first} href="${base}x.html"><a class="el"  href="${base}y.html">`;
  const old = page(' doxygen="a.tag:http://p/"', 'http://p/');
  expect(rewrite(old, ['a.tag@/L'])).toBe(page('', 'file:///L/'));
  expect(rewrite(old, ['s@http://p/@/L'])).toBe(page('', 'file:///L/'));
  expect(rewrite(old, ['other.tag@/L'])).toBe(page('', 'http://p/'));
});

test("relative bases count from the site's top", () => {
  expect(rewrite(link('../../../../a/x'), ['s@../../a@../b'], { depth: 2 })).toBe(link('../../../b/x'));
  expect(rewrite(link('http://p/x'), ['s@http://p/@/doc/a b'], { depth: 1, relativeTo: '/doc/c/html' })).toBe(
    link('../../../a%20b/x'),
  );
});

test('a base stays text in markup and in scripts', () => {
  const mapping = ['s@http://p/@http://q/\'"<$&'];
  expect(rewrite(link('http://p/x'), mapping)).toBe(link('http://q/%27%22%3C$&amp;/x'));
  expect(rewrite("['http://p/x',1]", mapping, { syntax: 'script' })).toBe("['http://q/%27%22%3C$&/x',1]");
});

test('a mapping with no base asks for no change, and one with no name is refused', () => {
  for (const text of ['a.tag', 's@http://p/', 'a.tag@']) expect(parseLinkMapping(text)).toBeUndefined();
  for (const text of ['@/L', 's@@/L', 's'])
    expect(() => parseLinkMapping(text)).toThrow('does not say which links');
});

test('every link of a large file is rewritten', () => {
  const page = (base: string) => `${link(`${base}x`)}\xff`.repeat(90_000);
  expect(rewrite(page('http://p/'), ['s@http://p/@/long/base']) === page('file:///long/base/')).toBe(true);
});

test('on any text, mapping there and back gives the same bytes', () => {
  const pieces = [
    '<a href="',
    "<img src='",
    'http://p/',
    'http://p/',
    'x',
    '"',
    '>',
    '<',
    ' ',
    '\xff',
    '\r\n',
    "['",
  ];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { size: 'medium' }),
      fc.constantFrom('markup', 'script'),
      (parts, syntax) => {
        const there = rewrite(parts.join(''), ['s@http://p/@http://long/q/'], { syntax });
        expect(there).not.toMatch(syntax === 'markup' ? /<a href="http:\/\/p\// : /\['http:\/\/p\//);
        expect(rewrite(there, ['s@http://long/q/@http://p/'], { syntax })).toBe(parts.join(''));
      },
    ),
    seeded,
  );
});

test('a link to a member is resolved by the quick path as by the full one', () => {
  const pieces = fc.array(fc.constantFrom('a', '_1', '.', '..', '-', '/', '%41', ':', '?'), { maxLength: 3 });
  const word = pieces.map((parts) => parts.join(''));
  const page = fc.constantFrom('/p.html', '/site/d1/p.html').map((each) => path.resolve(each));
  fc.assert(
    fc.property(word, fc.constantFrom('', '.html'), word, page, (name, extension, anchor, from) => {
      const address = `${name}${extension}#${anchor}`;
      // Only the full one takes a leading space.
      expect(destinationOf(address, from)).toEqual(destinationOf(` ${address}`, from));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
