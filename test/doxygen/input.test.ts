import fc from 'fast-check';
import { prepareInput } from '../../src/doxygen/input';
import { plainTitle } from '../../src/doxygen/titles';

const prepare = (...headers: string[]) =>
  prepareInput(new Map(headers.map((text, index) => [`${index}.h`, text])), {
    defined: ['DOXYGEN_SKIP', 'SHOWN'],
    showsFiles: false,
  });

test.each([
  '/// A.\n#define A(x) { x',
  'namespace N {\n/** A. */\n#define A 1\n}',
  '#define A 1 /**< A. */',
  '/** @def A\n * A. */',
  'extern "C" {\n/** A. */\nstd::string a(std::string b = {});\n}',
  '/** A. */\ntemplate <class T> T a(T);',
  '/** A. */\nenum class A { B };',
  '/** A. */\nlong operator""_mm(unsigned long long);',
  "char c = '{'; auto s = R\"(})\"; int n = 1'000;\n//! A.\nint a;",
  '/** @defgroup g G\n * @{ */\n/** @} */\n/** @name N\n * @{ */\n/// A.\nint a;\n/** @} */',
])('puts %j in the group of globals', (header) => {
  expect(
    prepare(header)
      .texts.get('0.h')
      ?.match(/@ingroup global_names/g),
  ).toHaveLength(1);
});

test.each([
  '#define A 1\nint a();',
  '/** A. */\n#define _A 1',
  'namespace N {\n/** A. */\nint a;\n}',
  '/** A. */\nclass A : public B<decltype(c())> {\n/** B. */\nint b;\n};',
  '/** A. */\ntemplate <class T, int = sizeof(T)> struct A;',
  '/** A. */\ninline void A::b() {}',
  '/** A.\n * @relates B */\nint a(B);',
  '/** @addtogroup g\n * @{ */\n/** A. */\nint a;\n/** @} */',
  '/** Licence. */\n#ifndef A_H\n#define A_H\n#endif',
  '#ifndef DOXYGEN_SKIP\n/** A. */\nint a;\n#endif',
  '/// @cond\n\n/** A. */\nint a;\n/// @endcond',
  'class A {\n#if X\n};\n#else\n/** B. */\nint b;\n};\n#endif',
])('leaves %j as it is', (header) => {
  expect(prepare(header)).toMatchObject({ texts: new Map([['0.h', header]]), extraPage: undefined });
});

test.each([
  [['namespace A { class X_API B; template <class T> struct C; enum class D : int; }'], ['A']],
  [['namespace A { namespace B { class C; } }', 'namespace A::D { int e; }'], ['A::B']],
  [['namespace A {\n#ifndef DOXYGEN_SKIP\nint b;\n#endif\n}'], ['A']],
  [['namespace A { class B; }', 'namespace A { class B {}; }'], []],
  [['/** Ours. */\nnamespace A { class B; }'], []],
  [['namespace A { /** B. */ class B; }'], []],
  [['namespace A { /** @cond HIDDEN */ int b; /** @endcond */ }'], ['A']],
  [['namespace A { /** @cond SHOWN */ int b; /** @endcond */ }'], []],
  [['namespace A { struct stat buffer; }'], []],
  [['namespace A {}', '/** @namespace A\n * Ours. */'], []],
])('in %j the empty namespaces are %j', (headers, names) => {
  expect(prepare(...headers).emptyNamespaces).toEqual(names);
});

test('any header keeps its lines', () => {
  const pieces = [
    'namespace A',
    'class B',
    '/** c */',
    '/// d',
    '/*',
    '#define E',
    '#if 0',
    '#endif',
    '\n',
    ...'{};" ',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), (parts) => {
      const header = parts.join('');
      expect(prepare(header).texts.get('0.h')?.split('\n')).toHaveLength(header.split('\n').length);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  ['The <tt>a</tt> and <b class="x">b</b> `c<d>`', 'The a and b c<d>'],
  ['R&amp;D \\& \\<T\\> &copy; &amp;lt;', 'R&D & <T> © &lt;'],
  ['Use @c foo with %Lamp', 'Use foo with Lamp'],
  ['std::vector<int>, a < b, 5% of me@c.example', 'std::vector<int>, a < b, 5% of me@c.example'],
])('the title %s reads %s', (written, plain) => {
  expect(plainTitle(written)).toBe(plain);
});
