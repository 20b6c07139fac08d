import fc from 'fast-check';
import { tidyDeclaration } from '../../../src/mm-common/html/tidy/declaration';
import { tidySimpleDeclaration } from '../../../src/mm-common/html/tidy/declaration-quick';
import { PageTidier } from '../../../src/mm-common/html/tidy';
import { seeded } from './support';

const tidy = (page: string) => new PageTidier().tidy(Buffer.from(page, 'latin1')).toString('latin1');
const escaped = (code: string) =>
  code.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
const row = (left: string, right: string) =>
  `<tr class="memitem:a1"><td class="memItemLeft" align="right">${left}&#160;</td><td class="memItemRight">${right}</td></tr>\n`;

test.each([
  ['f (const T &a, char *p=0, U &&r)', 'f (const T& a, char* p=0, U&& r)'],
  ['f (const char *const *q, T *&r, V **)', 'f (const char* const* q, T*& r, V**)'],
  ['f (Args &&... args)', 'f (Args&&... args)'],
  [
    'f (vector< T * > &v, slot< void *(A &, B *const)> s)',
    'f (vector< T* >& v, slot< void*(A&, B* const)> s)',
  ],
  [
    'f (void *(*cb)(int *), int(C::*pm)(T &x), int(&a)[N *2])',
    'f (void*(*cb)(int*), int(C::*pm)(T& x), int(&a)[N *2])',
  ],
  ['f (int n=2 *k, T &x=g(a &b, c *d), U *u)', 'f (int n=2 *k, T& x=g(a &b, c *d), U* u)'],
  ['f (P p=pair< int, T * >(), T &x)', 'f (P p=pair< int, T * >(), T& x)'],
  ['f (bool b=n< 2, int m=1<< k, T &x)', 'f (bool b=n< 2, int m=1<< k, T& x)'],
  [
    'f (const char *s="a, b *c \\" d &e", char c=\',\', T &x)',
    'f (const char* s="a, b *c \\" d &e", char c=\',\', T& x)',
  ],
  ['f (array< int, N *M > &a, If< A &&B, (C &D)> *b)', 'f (array< int, N *M >& a, If< A &&B, (C &D)>* b)'],
  ['f (decltype(a *b) &c) noexcept(x &&y) -> T &', 'f (decltype(a *b)& c) noexcept(x &&y) -> T&'],
  ['f (T &a) requires A< T > &&B< T >', 'f (T& a) requires A< T > &&B< T >'],
  ['f () const &&noexcept', 'f () const && noexcept'],
  ['f () &', 'f () &'],
  ['operator* (const T &a)', 'operator* (const T& a)'],
  ['operator & (T &a)', 'operator & (T& a)'],
  ['operator&= (T &a)', 'operator&= (T& a)'],
  ['operator< (T &a)', 'operator< (T& a)'],
  ['operator() (T &a)', 'operator() (T& a)'],
  ['operator const T * () const', 'operator const T * () const'],
  ['Mask { A = X &Y, B = 2 *A }', 'Mask { A = X &Y, B = 2 *A }'],
  ['area = w *h', 'area = w *h'],
])('%s', (before, after) => {
  expect(tidy(row('void', escaped(before)))).toBe(row('void', escaped(after)));
});

test.each([
  [
    'a return type',
    row('<a class="el" href="t.html">T</a> &amp;', 'f ()'),
    row('<a class="el" href="t.html">T</a>&amp;', 'f ()'),
  ],
  ['a linked name', row('', 'f (T *<a href="#x">x</a>)'), row('', 'f (T* <a href="#x">x</a>)')],
  ['an alias', row('using', 'P = T *'), row('using', 'P = T*')],
  [
    'an alias whose keyword is a link',
    row('<a href="x">using</a>', 'P = T *'),
    row('<a href="x">using</a>', 'P = T*'),
  ],
  [
    'a name cell',
    '<td class="memname">T &amp; N::operator* </td>',
    '<td class="memname">T&amp; N::operator* </td>',
  ],
  [
    'a parameter to 1.9.8',
    '<td class="paramtype">T &amp;&#160;</td>',
    '<td class="paramtype">T&amp;&#160;</td>',
  ],
  [
    'a parameter from 1.10 on',
    '<td class="paramtype">T *</td><td class="paramname"><span class="paramname"><em>p</em></span><span class="paramdefsep"> = </span><span class="paramdefval">a *b</span></td>',
    '<td class="paramtype">T*</td><td class="paramname"><span class="paramname"><em>p</em></span><span class="paramdefsep"> = </span><span class="paramdefval">a *b</span></td>',
  ],
  [
    'a trailing return type',
    '<td class="paramname"></td><td> const -&gt; T &amp;</td>',
    '<td class="paramname"></td><td> const -&gt; T&amp;</td>',
  ],
  [
    'a template cell to 1.13',
    '<td class="memTemplItemLeft" align="right">T *</td>',
    '<td class="memTemplItemLeft" align="right">T*</td>',
  ],
  ['an anonymous compound', '<td class="memItemLeft anon">T *</td>', '<td class="memItemLeft anon">T*</td>'],
  [
    'template heads',
    '<div class="memtemplate">\ntemplate&lt;template&lt;class&gt; class C, char *N&gt;</div>',
    '<div class="memtemplate">\ntemplate &lt;template &lt;class&gt; class C, char* N&gt;</div>',
  ],
  [
    'a class template in 1.8',
    '<h3>template&lt;class T&gt;<br/>\nclass X&lt; T &amp; &gt;</h3>',
    '<h3>template &lt;class T&gt;<br/>\nclass X&lt; T&amp; &gt;</h3>',
  ],
  [
    'a member list',
    '<td class="entry">f(T &amp;a)</td><td class="entry">X</td>',
    '<td class="entry">f(T&amp; a)</td><td class="entry">X</td>',
  ],
  [
    'a deprecation list',
    '<dl class="reflist"><dt>Member <a class="el" href="x.html#a">f</a>  (T &amp;a)</dt>',
    '<dl class="reflist"><dt>Member <a class="el" href="x.html#a">f</a>  (T&amp; a)</dt>',
  ],
  [
    'entities',
    '<p>a &nbsp; &copy;&mdash;&alpha; &lt; &nosuch;</p>',
    '<p>a &#160; &#169;&#8212;&#945; &lt; &nosuch;</p>',
  ],
  ['an entity in a declaration', row('a&nbsp;T *', 'f'), row('a&#160;T*', 'f')],
  [
    'a tag file path',
    '<a doxygen="/home/x y/a.tag:http://h/" href="h">',
    '<a doxygen="a.tag:http://h/" href="h">',
  ],
  [
    'a Windows tag file path',
    '<a doxygen="C:/x\\y/a.tag:http://h/" href="h">',
    '<a doxygen="a.tag:http://h/" href="h">',
  ],
  [
    'CRLF and bytes that are not UTF-8',
    `\xff\r\n${row('T\xe9 *', 'f')}\r\xc3`,
    `\xff\r\n${row('T\xe9*', 'f')}\r\xc3`,
  ],
])('tidies %s', (_name, before, after) => {
  expect(tidy(before)).toBe(after);
  expect(tidy(after)).toBe(after);
});

test.each([
  [
    'prose on a line with a link',
    '<p><a class="el" href="x?a=1&amp;b=2">X</a>: 2 * n, Q&amp;A, a *b, template&lt;T&gt;</p>',
  ],
  ['a brief', '<td class="mdescRight">Takes a &amp;b <a class="el" href="x">X</a></td>'],
  ['a code example', '<div class="line">const T &amp;x = *p; &amp;nbsp;</div>'],
  ["a macro's text", row('#define', 'AREA(w, h)&#160;&#160;&#160;w * h')],
  ['the title of a topic', row('', '<a class="el" href="group__x.html">Signals &amp; Slots</a>')],
  ['the tree of topics', '<td class="entry">Signals &amp; Slots</td><td class="desc"></td>'],
  ["a user's table", '<table><td> -&gt; a &amp; b</td></table>'],
  ['scripts and comments', '<script>a = "&nbsp;";</script><!-- &copy; -->'],
  ['text that looks like a marker', '<p>Write doxygen="/x/a.tag:b".</p>'],
  ['a cell that never ends', '<td class="memname">T *'],
  ['an empty file', ''],
])('leaves %s', (_name, page) => {
  expect(tidy(page)).toBe(page);
});

test('a page of many pieces is tidied as its rows are', () => {
  const rows = Array.from({ length: 12_000 }, (_, n) => row('using', `P${n} = T *`));
  const prose = `<p>${'a * b '.repeat(60_000)}</p>`;
  const page = (parts: string[]) => prose + parts.join('');
  expect(tidy(page(rows)) === page(rows.map((text) => text.replace('T *', 'T*')))).toBe(true);
});

test('on any text only spaces change, and only once', () => {
  const pieces = [
    ...'* &amp; &lt; &gt; ( ) [ ] { } , = :: ... -&gt; &quot; " \' \\ 2 T const template operator using decltype'.split(
      ' ',
    ),
    ...[
      ' ',
      ' ',
      '\n',
      '\xff',
      '&#160;',
      '&',
      '<',
      '<a href="a *b">',
      '</a>',
      '</td>',
      '<p>',
      '<td class="memname">',
    ],
  ];
  const pages = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(pages, (parts) => {
      const page = row('', parts.join(''));
      const tidied = tidy(page);
      expect(tidied.replaceAll(' ', '')).toBe(page.replaceAll(' ', ''));
      expect(tidy(tidied)).toBe(tidied);
    }),
    { ...seeded, numRuns: 3000 },
  );
});

test('the quick way for simple declarations agrees with the full one', () => {
  const pieces = [
    'T',
    ' ',
    'T *',
    'T &amp;',
    'T &amp;&amp;',
    ' *',
    '2',
    ', ',
    '&#160;',
    '&lt; T &gt;',
    '&lt;',
    '&gt;',
  ];
  const piece = fc.constantFrom(...pieces, '<a href="x">T</a>', 'operator=</a> ', '=', 'const', 'noexcept');
  const part = fc.array(piece, { maxLength: 4 }).map((parts) => parts.join(''));
  const declarations = fc.oneof(
    part,
    fc.tuple(part, part, part).map(([a, b, c]) => `${a}(${b})${c}`),
  );
  let changed = 0;
  fc.assert(
    fc.property(declarations, (html) => {
      const quick = tidySimpleDeclaration(html);
      if (quick === undefined || quick === html) return;
      changed++;
      expect(quick).toBe(tidyDeclaration(html, false));
    }),
    { ...seeded, numRuns: 20_000 },
  );
  expect(changed).toBeGreaterThan(500);
});

test('inherited rows are tidied alike, whichever of them the pages before had', () => {
  const heading = (base: string) =>
    `<tr class="inherit_header pub_methods_${base}"><td>${'From a base. '.repeat(8)}</td></tr>\n`;
  const block = fc.tuple(fc.constantFrom('A', 'B'), fc.subarray(['a', 'b', 'c']));
  fc.assert(
    fc.property(fc.array(fc.array(block, { maxLength: 3 }), { maxLength: 12 }), (pages) => {
      const tidier = new PageTidier();
      for (const blocks of pages) {
        const page = (type: string) => {
          const rows = (names: string[]) => names.map((name) => row('void', `${name} (${type}x)`)).join('');
          return `<table>${rows(['own'])}${blocks.map(([base, names]) => heading(base) + rows(names)).join('')}</table>`;
        };
        expect(tidier.tidy(Buffer.from(page('T &amp;'))).toString()).toBe(page('T&amp; '));
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
