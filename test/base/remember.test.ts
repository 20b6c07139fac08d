import { RecentParses } from '../../src/base/remember';

test('a parse serves again only for the same name and text', () => {
  const recent = new RecentParses<number>();
  let parses = 0;
  const asked = [
    ['a', 'one'],
    ['b', 'one'],
    ['a', 'two'],
    ['a', 'one'],
  ];
  expect(asked.map(([name, text]) => recent.get(name, text, () => ++parses))).toEqual([1, 2, 3, 1]);
});
