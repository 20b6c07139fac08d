import fc from 'fast-check';
import path from 'node:path';
import { Failure } from '../../src/base/diagnostics';
import { plainXmlTree } from '../../src/base/plain-xml';
import { Source } from '../../src/base/source';
import { escapeXml, parseXmlTree } from '../../src/base/xml';
import { scratch } from '../support';

const tree = (text: string) => parseXmlTree(new Source('f.xml', text));

function failureOf(text: string): Failure {
  try {
    tree(text);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
  throw new Error('the document was accepted');
}

test('elements carry their attributes, text and place', () => {
  const [child] = tree('<a>\n <b k="1&amp;">x<![CDATA[<y>]]></b></a>').children;
  expect(child).toMatchObject({ name: 'b', attributes: { k: '1&' }, text: 'x<y>', offset: 5 });
});

test('the quick reader takes only sound XML, and reads it as the parser does', () => {
  const noise = ['<', '>', '&', '&#65;', ']]>', '<!--', '--', '"', '\x01', '</a>', '<b>', ' k="1"', '\ud800'];
  const content = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', ' \n', 'é', '&amp;lt;', '&gt;', '<!-- c-d -->', '<e/>', '<e k="&quot;" l="" />'),
      fc.array(tie('part'), { maxLength: 4 }).map((parts) => `<b k="v">${parts.join('')}</b>`),
    ),
  })).part;
  let quick = 0;
  fc.assert(
    fc.property(content, fc.nat(), fc.constantFrom('', ...noise), (inner, place, extra) => {
      const whole = `<a>${inner}</a>\n`;
      const text =
        whole.slice(0, place % (whole.length + 1)) + extra + whole.slice(place % (whole.length + 1));
      const plain = plainXmlTree(text);
      if (!plain) return;
      quick++;
      // Only the parser reads an instruction.
      expect(plain).toEqual(tree(`${text}<?end?>`));
    }),
    { seed: 3, numRuns: 2000 },
  );
  expect(quick).toBeGreaterThan(200);
});

test.each(['<a>\n<b></a>', '<a>\n<b>', '<a>\n&nope;</a>', '\n'])('%j is refused with its line', (text) => {
  expect(failureOf(text)).toMatchObject({ code: 'bad-xml', at: { file: 'f.xml' } });
  expect(failureOf(text).at?.line).toBe(text.trim() ? 2 : 1);
});

test('a declared entity is text', () => {
  expect(tree('<!DOCTYPE a [<!ENTITY x "&#233;"><!ENTITY y "&x;&lt;">]><a>&y;</a>').text).toBe('é<');
});

test('an outside entity is not loaded', () => {
  const file = path.join(scratch({ other: 'private' }), 'other');
  expect(failureOf(`<!DOCTYPE a [<!ENTITY x SYSTEM "${file}">]><a>&x;</a>`).code).toBe('bad-xml');
});

test('entity expansion and nesting are bounded', () => {
  const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  expect(failureOf(`<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]><a>&e12;</a>`).code).toBe(
    'limit-exceeded',
  );
  expect(failureOf('<a>'.repeat(1000)).code).toBe('limit-exceeded');
});

test('escaped text reads back the same', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      const element = tree(`<a k="${escapeXml(text)}">${escapeXml(text)}</a>`);
      expect([element.text, element.attributes.k]).toEqual([text, text]);
    }),
    { seed: 1 },
  );
});
