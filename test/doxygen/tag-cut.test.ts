import { Source } from '../../src/base/source';
import { TagCutter } from '../../src/doxygen/tag-cut';
import { parseTagFile, qualifiedName } from '../../src/doxygen/tagfile';

const member = (name: string, kind = 'function', type = '') =>
  `<member kind="${kind}"><type>${type}</type><name>${name}</name><anchor>a${name.length}</anchor></member>`;
const compound = (kind: string, name: string, ...inside: string[]) =>
  `<compound kind="${kind}"><name>${name}</name><filename>x.html</filename>${inside.join('\n')}</compound>`;

const TAGS = `<tagfile>${[
  compound('namespace', 'Far', member('start'), member('operator|'), member('QUICK', 'enumvalue')),
  compound('class', 'Far::Root', member('spin'), member('halt')),
  compound('class', 'Far::Base', '<base>Far::Root&lt; Far::Part &gt;</base>', member('Mode', 'enumeration')),
  compound('class', 'Far::Box', member('iterator', 'typedef', 'Far::Cursor'), member('operator bool')),
  compound('class', 'Far::Cursor', member('step')),
  compound('class', 'Far::Part', member('polish')),
].join('\n')}</tagfile>`;

const parse = (text: string) => parseTagFile(new Source('far.tag', text));

test.each([
  ['nothing', '', []],
  ['a function', 'start()', ['start']],
  ['a value', 'QUICK', ['QUICK']],
  ['a method, but not its class', 'polish(), part.polish()', []],
  ['a method and its class', 'Part::polish()', ['Part::polish']],
  ['a method in an example', '@code a.b()->polish(); @endcode', ['Part::polish']],
  ['a method in a fenced example', '```\na.b().polish();\n```', ['Part::polish']],
  ['a derived class', 'Base', ['Base::Mode']],
  ['an inherited method', 'Base spin', ['Root::spin', 'Base::Mode']],
  ['a typedef', 'iterator::step()', ['Cursor::step']],
  ['some operator', 'Box, operator=', ['Box::operator bool']],
  ["a namespace's operator", 'Far::operator|()', ['operator|']],
])('input that names %s keeps only what that leads to', (_, text, expected) => {
  const { compounds } = parse(new TagCutter({ texts: [text], examples: [] }, [parse(TAGS)]).cut(TAGS));
  const names = compounds.flatMap((each) =>
    each.members.map((one) => qualifiedName(each, one).replace('Far::', '')),
  );
  expect(compounds).toHaveLength(6);
  expect(names.filter((name) => name !== 'Box::iterator')).toEqual(expected);
  expect(names).toContain('Box::iterator');
});

test('a member stays if its name or that of its class is written in an unusual way', () => {
  const tags = `<tagfile>${[
    compound('class', '<![CDATA[Box]]>', member('close')),
    compound('class', 'Part', member('<![CDATA[oil]]>'), member('&#115;pin')),
  ].join('')}</tagfile>`;
  expect(new TagCutter({ texts: ['Box close Part oil spin'], examples: [] }, [parse(tags)]).cut(tags)).toBe(
    tags,
  );
});
