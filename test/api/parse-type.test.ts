import fc from 'fast-check';
import { parseApi } from '../../src/api/json';
import { parseExpression, parseParameter, parseType, splitCall } from '../../src/api/parse-type';
import { namesIn, typeText } from '../../src/api/type';

test.each([
  ['const Glib::RefPtr< const File > &', 'const Glib::RefPtr<const File>&', ['Glib::RefPtr', 'File']],
  ['char *const *', 'char* const*', []],
  ['slot< void(const A &a, B *)>', 'slot<void(const A& a, B*)>', ['slot', 'A', 'a', 'B']],
  ['typename A< B< int >, C >::type', 'typename A<B<int>, C>::type', ['A', 'B', 'C']],
  ['A<(N > 2), 1 << 3 >', 'A<(N > 2), 1 << 3>', ['A', 'N']],
])('%s', (written, printed, names) => {
  expect(typeText(parseType(written))).toBe(printed);
  expect(namesIn(parseType(written)).map(({ text }) => text)).toEqual(names);
});

test('an expression loses nothing but space', () => {
  const parts = fc.array(fc.constantFrom('a', 'B::c', '<', '>', '(', ')', ' ', '"<"', '<<', '1', '->', '::'));
  const bare = (text: string) => text.replaceAll(' ', '');
  fc.assert(
    fc.property(parts, (each) => bare(typeText(parseExpression(each.join('')))) === bare(each.join(''))),
    { seed: 1, numRuns: 500 },
  );
});

test('a call splits into its parameters, whose names may be missing', () => {
  const { before, items, after } = splitCall(
    'R<f(int)> on(map<A, B> all, unsigned int, const T, T* t) const',
  );
  expect([before, after]).toEqual(['R<f(int)> on', 'const']);
  expect(items.map((item) => parseParameter(item).name)).toEqual(['all', '', '', 't']);
});

test.each([
  ['{', /not JSON/],
  ['null', /not a model/],
  ['{"format":1}', /not a model/],
  ['{"format":99}', /format 99/],
])('%s is refused as a model', (text, message) => {
  expect(() => parseApi(text, 'x.api.json')).toThrow(message);
});
