import fc from 'fast-check';
import path from 'node:path';
import { Failure } from '../../src/base/diagnostics';
import { Source } from '../../src/base/source';
import { linkTo, parseTagFile, readTagFile } from '../../src/doxygen/tagfile';
import { TagFileBuilder } from '../../src/doxygen/tagfile-builder';
import { readPlainTagFile } from '../../src/doxygen/tagfile-quick';
import { scratch } from '../support';
import { seeded } from '../mm-common/html/support';

const FIT = `<member kind="function" protection="protected" static="yes" virtualness="pure">
      <type>const T &amp;</type><name>fit</name><anchorfile>bulb.xhtml</anchorfile><anchor>a1</anchor>
      <arglist>(int n) const</arglist>
    </member>`;
const TAGS = `<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>
<tagfile doxygen_version="1.9.4">
  <compound kind="class">
    <name>Lamp::Bulb</name><filename>bulb</filename><templarg>class T</templarg><base>Plug&lt; T &gt;</base>
    <class kind="struct">Lamp::Bulb::Wire</class><class kind="struct">Lamp::Bulb::Wire</class>
    ${FIT}${FIT}
    <member kind="enumeration">
      <type></type><name>Colour</name><anchorfile>bulb.xhtml</anchorfile><anchor>a2</anchor><arglist></arglist>
      <enumvalue file="bulb.xhtml" anchor="a2a3">CAFÉ</enumvalue>
    </member>
    <docanchor file="bulb" title="Q&amp;A">qa</docanchor>
  </compound>
  <compound kind="requirement"><id>R1</id><filename>needs.xhtml</filename><anchor>r1</anchor></compound>
</tagfile>
`;
const parse = (text: string) => parseTagFile(new Source('a.tag', text));

test('reads compounds and members, each once and with its extension', () => {
  const { doxygenVersion, compounds } = parse(TAGS);
  expect(doxygenVersion).toBe('1.9.4');
  expect(compounds[0]).toMatchObject({
    page: 'bulb.xhtml',
    templateArguments: ['class T'],
    bases: ['Plug< T >'],
    children: [{ relation: 'class', name: 'Lamp::Bulb::Wire' }],
    sections: [{ page: 'bulb.xhtml', anchor: 'qa', title: 'Q&A' }],
    members: [
      {
        name: 'fit',
        type: 'const T &',
        arglist: '(int n) const',
        protection: 'protected',
        virtualness: 'pure',
        isStatic: true,
      },
      { name: 'Colour', enumValues: [{ name: 'CAFÉ', anchor: 'a2a3' }] },
    ],
  });
  expect([compounds[1].name, linkTo(compounds[1])]).toEqual(['R1', 'needs.xhtml#r1']);
});

test.each([
  ['CRLF', Buffer.from(TAGS.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', Buffer.from(`\ufeff${TAGS}`)],
  ['UTF-16', Buffer.from(`\ufeff${TAGS.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
  ['Latin-1', Buffer.from(TAGS.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['tabs and no final newline', Buffer.from(TAGS.replaceAll('  ', '\t').trim())],
  ['CDATA and comments', Buffer.from(TAGS.replace('>Colour<', '><![CDATA[Col]]><!-- x -->our<'))],
])('gives the same with %s', (_name, bytes) => {
  expect(readTagFile(path.join(scratch({ 'a.tag': bytes }), 'a.tag')).compounds).toEqual(
    parse(TAGS).compounds,
  );
});

test.each([
  ['<tagfile>\n<compound>\n</tagfile>', 'bad-xml', 3],
  ['<tagfile>\n<compound><name>Q&A</name></compound></tagfile>', 'bad-xml', 2],
  ['\n<html></html>', 'not-a-tag-file', 2],
  ['<!DOCTYPE t [<!ENTITY e SYSTEM "other.xml">]><tagfile>&e;</tagfile>', 'bad-xml', 1],
])('refuses %j', (text, code, line) => {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ code, at: expect.objectContaining({ file: 'a.tag', line }) }),
  );
});

test('on any damaged file, the quick reader agrees with the XML parser', () => {
  expect(readPlainTagFile(TAGS, new TagFileBuilder())).toBeDefined();
  const outcome = (text: string) => {
    try {
      return parse(text);
    } catch (error) {
      if (error instanceof Failure) return 'refused';
      throw error;
    }
  };
  const damage = fc.constantFrom(
    '',
    ' ',
    '<',
    '>',
    '&',
    '&lt;',
    '"',
    '\n',
    ']]>',
    '\x01',
    ' kind="x"',
    '<name>x</name>',
    '</member>',
    FIT,
  );
  fc.assert(
    fc.property(fc.nat(TAGS.length - 1), fc.nat(3), damage, (at, cut, text) => {
      const damaged = TAGS.slice(0, at) + text + TAGS.slice(at + cut);
      // A comment is not plain, and so sends the file to the XML parser.
      expect(outcome(damaged)).toEqual(outcome(`${damaged}<!---->`));
    }),
    { ...seeded, numRuns: 2000 },
  );
});
