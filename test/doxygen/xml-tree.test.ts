import { childOf, childrenOf, childText, parseTree } from '../../src/doxygen/xml/tree';

test.each([
  ['styles that overlap', '<emphasis>size<computeroutput></emphasis>[0]</computeroutput>'],
  ['a style that is never opened', 'size</bold>[0]'],
  ['a style that is never closed', '<bold>size[0]'],
  ['a paragraph that is closed twice', 'size</para>[0]'],
])('the members after %s stay in their class', (_fault, comment) => {
  const member = (name, text) =>
    `<memberdef><name>${name}</name><location file="a.h"/><doc><para>${text}</para></doc></memberdef>`;
  const xml = `<compounddef>${member('first', comment)}${member('second', 'Sound.')}</compounddef>`;

  const members = childrenOf(childOf(parseTree(Buffer.from(xml), []), 'compounddef'), 'memberdef');

  expect(members.map((each) => [childText(each, 'name'), childText(each, 'doc')])).toEqual([
    ['first', 'size[0]'],
    ['second', 'Sound.'],
  ]);
});
