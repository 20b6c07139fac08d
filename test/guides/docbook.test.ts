import fs from 'node:fs';
import path from 'node:path';
import { scratch } from '../support';
import { guidesIn, guidesOf, sketch } from './support';

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const article = (body, doctype = '', files = {}) =>
  guidesOf({ 'a.xml': `${doctype}<article ${XI}><title>A</title>${body}</article>`, ...files }, ['a.xml']);
const dtd = (declarations) => `<!DOCTYPE article [${declarations}]>`;

test.each([
  [
    '<para>a\n  <emphasis role="bold">b </emphasis> <classname>C</classname> <unknown>d</unknown></para>',
    'a strong(b )code(C) d',
  ],
  [
    '<para>a<programlisting role="skip">\nint b;\n</programlisting>c</para>',
    'a | <codeBlock:int b;:cpp:skip> | c',
  ],
  ['<programlisting>$ make</programlisting><screen>a::b;</screen>', '<codeBlock:$ make> | <codeBlock:a::b;>'],
  [
    '<sect1 id="s"><title>S</title><section><info><title>T</title></info></section></sect1>',
    'heading:2:s(S) | heading:3(T)',
  ],
  ['<orderedlist numeration="loweralpha"><listitem><para>a</para></listitem></orderedlist>', 'list:a(a)'],
  [
    '<variablelist><varlistentry id="v"><term>a</term><term>b</term><listitem><para>c</para></listitem></varlistentry></variablelist>',
    'definitions(<anchor:v>a, b: c)',
  ],
  ['<warning><title>Hot</title><para>a</para></warning>', 'aside:warning(Hot: a)'],
  [
    '<para><ulink url="https://a.org">a</ulink> <link xlink:href="https://b.org"/></para>',
    'url:https://a.org(a) url:https://b.org(https://b.org)',
  ],
  [
    '<para>See <xref linkend="s"/> now.</para><section id="s"><title>S</title></section>',
    'See link:guide-a.html#s(S) now. | heading:2:s(S)',
  ],
  [
    '<para>a<footnote><para>b</para></footnote></para>',
    'asuperscript(link:guide-a.html#footnote-1([1])) | <rule> | list:1(<anchor:footnote-1>b)',
  ],
  [
    '<para><keycombo><keycap>Ctrl</keycap> <keycap>C</keycap></keycombo><indexterm><primary>x</primary></indexterm></para>',
    'keyboard(Ctrl)+keyboard(C)',
  ],
  ['<literallayout>\na\nb\n</literallayout>', 'a<break>b'],
  [
    '<cmdsynopsis><command>ls</command><arg rep="repeat">FILE</arg></cmdsynopsis>',
    '<codeBlock:ls [FILE...]>',
  ],
  [
    '<programlisting>f(); <co id="c"/></programlisting><calloutlist><callout arearefs="c"><para>F</para></callout></calloutlist>',
    '<anchor:c> | <codeBlock:f(); /* (1) */:cpp> | list:1(1(F))',
  ],
  [
    '<segmentedlist><segtitle>C</segtitle><seglistitem><seg>a</seg></seglistitem></segmentedlist>',
    'table(isHeader(C); a)',
  ],
  ['<informaltable><tr><th colspan="2">a</th></tr></informaltable>', 'table(isHeader:2(a))'],
  [
    `<table><title>T</title><tgroup cols="3"><colspec colname="a"/><colspec colname="b"/><colspec colname="c"/>
     <thead><row><entry namest="a" nameend="c">H</entry></row></thead><tfoot><row><entry>F</entry></row></tfoot>
     <tbody><row><entry morerows="1">1</entry><entry>2</entry></row><row><entry colname="c">3</entry></row></tbody></tgroup></table>`,
    'table(T: isHeader:3(H); 2(1), 2; , 3; F)',
  ],
])('reads %s', (body, expected) => {
  const { text, reports } = article(body);
  expect([text, reports]).toEqual([expected, []]);
});

test('a figure shows the picture that is for the web', () => {
  const pictures = ['s.pdf', 's.png'].map(
    (file) => `<imageobject><imagedata fileref="${file}"/></imageobject>`,
  );
  const figure = `<figure id="f"><title>Shot</title><mediaobject>${pictures.join('')}</mediaobject></figure>`;
  expect(article(figure, '', { 'figures/s.png': '' }).text).toBe(
    'figure(<anchor:f>Shot: <image:guide-files/figures/s.png:Shot>)',
  );
});

test('a book gives a page for each part, chapter and appendix, from whatever file', () => {
  const { pages, reports } = guidesOf({
    'book.xml': `<?xml version="1.0"?>
      <!DOCTYPE book PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
        <!-- <!ENTITY lib "commented out"> -->
        <!ENTITY % names SYSTEM "names.ent"> %names;
        <!ENTITY one SYSTEM "one.xml">
      ]>
      <book ${XI}><bookinfo><title>&lib; &mdash; a book</title></bookinfo>
        <part id="p"><title>Part</title>&one;</part><xi:include href="sub/two.xml"/></book>`,
    'names.ent': `<!ENTITY name "Lamp"><!ENTITY lib "<emphasis>&name;</emphasis>"><!ENTITY to 'two'>`,
    'one.xml':
      '<?xml version="1.0"?>\n<chapter id="one"><title>One</title><para>&lib;: <xref linkend="&to;"/></para></chapter>',
    'sub/two.xml': `<appendix xmlns="http://docbook.org/ns/docbook" ${XI} xml:id="two"><title>Two</title>\n<programlisting>\n\nf();</programlisting>
      <programlisting><xi:include href="main.cc" parse="text"/></programlisting></appendix>`,
    'sub/main.cc': 'a < b',
  });
  expect(reports).toEqual([]);
  expect(pages.map(({ address, parent, title }) => [address, parent, sketch(title)])).toEqual([
    ['guide-book.html', undefined, 'emphasis(Lamp) — a book'],
    ['p.html', 'page:guide-book', 'Part'],
    ['one.html', 'page:p', 'One'],
    ['two.html', 'page:guide-book', 'Two'],
  ]);
  expect(sketch(pages[2].doc.body)).toBe('emphasis(Lamp): link:two.html(Two)');
  expect(pages[3].doc.body).toMatchObject([
    { text: 'f();', source: { file: 'sub/two.xml', line: 4 } },
    { text: 'a < b', language: 'cpp', source: { file: 'sub/main.cc', line: 1 } },
  ]);
});

test.each([
  'b',
  'element(/1/2)',
  "xpointer(id('b'))",
  "xpointer(//para[@id='b']/node())",
  'xpointer(/section/para[2])',
])('includes by the pointer %s', (pointer) => {
  const files = { 'b.xml': '<section><para>no</para><para id="b">yes</para></section>' };
  expect(article(`<xi:include href="b.xml" xpointer="${pointer}"/>`, '', files).text).toMatch(
    /^(<anchor:b>)?yes$/,
  );
});

test('an include that fails shows its fallback', () => {
  expect(
    article('<xi:include href="no.xml"><xi:fallback><para>a</para></xi:fallback></xi:include>').text,
  ).toBe('a');
});

const doubling = Array.from(
  { length: 40 },
  (_, level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`,
).join('');

test.each([
  ['\n<para>\n</section>', '', 'a.xml:3: broken XML: unexpected close tag [bad-xml]'],
  ['\n<para>R & D\n</para><para>;</para>', '', 'a.xml:2: broken XML: this & starts no entity [bad-xml]'],
  ['\n<para>R & D\n</para>\n', '', 'a.xml:2: broken XML: this & starts no entity [bad-xml]'],
  ['\n&nope;', '', 'a.xml:2: the entity &nope; is not declared [bad-xml]'],
  ['\n&a;', dtd('<!ENTITY a "&a;">'), 'a.xml:2: the entity &a; contains itself [bad-xml]'],
  [
    '\n&e40;',
    dtd(`<!ENTITY e0 "">${doubling}`),
    'a.xml:2: entities and repeated includes expand to more than 1000000 characters [limit-exceeded]',
  ],
  [
    '\n&a;',
    dtd('<!ENTITY a SYSTEM "../outside.txt">'),
    'a.xml:2: ../outside.txt lies outside the project [bad-guide]',
  ],
  [
    '\n<xi:include href="https://example.org/a.xml"/>',
    '',
    'a.xml:2: https://example.org/a.xml is not read: gmmdoc fetches nothing [bad-guide]',
  ],
  [
    '\n<xi:include href=".git/config" parse="text"/>',
    '',
    'a.xml:2: .git/config lies outside the project [bad-guide]',
  ],
  ['\n<xi:include href="a.xml"/>', '', 'a.xml:2: a.xml includes itself [bad-guide]'],
  ['\n<xi:include href="no.xml"/>', '', 'a.xml:2: there is no file no.xml [cannot-read]'],
])('refuses %j', (body, doctype, report) => {
  expect(article(body, doctype).reports).toEqual([report]);
});

test('a symbolic link does not lead an entity out of the project', () => {
  const root = fs.realpathSync(
    scratch({ 'a.xml': `${dtd('<!ENTITY a SYSTEM "link.txt">')}<article>&a;</article>` }),
  );
  fs.symlinkSync(
    path.join(scratch({ 'private.txt': 'private' }), 'private.txt'),
    path.join(root, 'link.txt'),
  );
  expect(guidesIn(root, ['a.xml']).reports).toEqual([
    'a.xml:1: link.txt lies outside the project [bad-guide]',
  ]);
});
