import { comment, Diagnostics } from '../../../../src';
import { RULES as rules } from '../../../../src/generator/comments/rules/tables';
import { bindingOf } from '../example';
import { words } from '../support';

test.each(rules)('$name', ({ name, example }) => {
  const overloads = comment({ ...bindingOf(example), abi: '2.68' }, new Diagnostics());
  const found = overloads
    .filter(({ changes }) => changes.length > 0)
    .sort((a, b) => a.above.length - b.above.length)
    .at(example.isLongest ? -1 : 0)!;
  const own = words(found.comment.text)
    .replace(/ ?@(throws|ingroup|return A proxy).*/, '')
    .replace(/^@(return|param \w+) /, '');
  expect(own).toBe(example.cpp);
  expect(found.changes.flatMap((change) => change.rules)).toContain(name);
});

test('each rule has a name of its own', () => {
  expect(new Set(rules.map(({ name }) => name)).size).toBe(rules.length);
});
