import fc from 'fast-check';
import { Diagnostics } from '../../../src';
import { Source } from '../../../src/base/source';
import { splitArguments } from '../../../src/generator/binding/cpp-text';
import { memberFunctions } from '../../../src/generator/binding/hand-written';
import { overloadsOf } from '../../../src/generator/binding/overloads';
import { parseBindingSource } from '../../../src/generator/binding/parse';
import { parseSignature } from '../../../src/generator/binding/signature';

const TYPES = [
  'int',
  'unsigned long',
  'const char*',
  'std::map<int, std::pair<A, B>>&',
  'const sigc::slot<void(int, bool)>&',
];
const DEFAULTS = [
  '{}',
  "','",
  "')'",
  '"a, (b"',
  'std::pair<int, int>()',
  '1 << 2',
  'Flags::A | Flags::B',
  'Point{1, 2}',
  'p->q',
];

test('any list of types, names and default values is read back', () => {
  const parameter = fc.record({
    type: fc.constantFrom(...TYPES),
    defaultValue: fc.constantFrom(undefined, ...DEFAULTS),
  });
  fc.assert(
    fc.property(fc.constantFrom(...TYPES), fc.array(parameter, { maxLength: 5 }), (returnType, parts) => {
      const parameters = parts.map((part, index) => ({ ...part, name: `a${index}` }));
      const list = parameters.map(
        ({ type, name, defaultValue }) => `${type}\n\t${name}${defaultValue ? ` = ${defaultValue}` : ''}`,
      );
      const text = `${returnType} run(${list.join(', ')}) const`;
      expect(parseSignature(text)).toMatchObject({ name: 'run', returnType, parameters, isConst: true });
      expect(splitArguments(`${text}, c_run`)).toEqual([text, 'c_run']);
    }),
    { seed: 4 },
  );
});

test.each([
  ['int a{b}', { name: 'a', cName: 'b' }],
  ['int a{.}', { cName: 'a' }],
  ['int& a{OUT}', { takesResult: true, cName: undefined }],
  ['int& a{RET}', { takesResult: true }],
  ['int& a{b>>?}', { cName: 'b', isOutput: true, optional: true }],
  ['S a{. NULL} = {}', { cName: 'a', emptyIsNull: true, defaultValue: '{}' }],
  ['S a{?!NULL}', { optional: true, emptyIsNull: false }],
  ['unsigned int', { type: 'unsigned int', name: 'p1' }],
  ['const Gdk::Point', { type: 'const Gdk::Point', name: 'p1' }],
])('the parameter %s', (text, expected) => {
  expect(parseSignature(`void f(${text})`).parameters[0]).toMatchObject(expected);
});

test('overloads come in gmmproc’s order', () => {
  const names = overloadsOf(parseSignature('void f(A a{?}, B b, C c{?})')).map(({ parameters }) =>
    parameters.map(({ name }) => name).join(''),
  );
  expect(names).toEqual(['abc', 'ab', 'bc', 'b']);
});

test('hand-written members are told from macros, aliases and data', () => {
  const body = `_CLASS_GENERIC(A, B)
    public: using Slot = sigc::slot<void(int)>;
    _WRAP_METHOD(void wrapped(), c_wrapped)
    template <typename T> T get(int index) const { return at(index); } // gone();
    bool operator()(int x);
    int count = limit();`;
  expect(memberFunctions(body).map(({ name }) => name)).toEqual(['get', 'operator()']);
});

test('any text parses to pieces or to diagnostics', () => {
  const words = [
    '_WRAP_METHOD(',
    '_CLASS_GOBJECT(A,B)',
    '_WRAP_ENUM(',
    'class A ',
    'namespace ',
    '#m4 ',
    '#m4begin',
    '#m4end',
    'dnl',
    ...'{}()<>,"\'`\n;',
    '/*',
    '*/',
    '//',
    'x y',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 30 }), (parts) => {
      const diagnostics = new Diagnostics();
      const file = parseBindingSource(new Source('a.hg', parts.join('')), diagnostics);
      expect(file.isComplete || diagnostics.hasErrors).toBe(true);
      expect(diagnostics.all.every(({ line }) => line >= 1)).toBe(true);
    }),
    { seed: 4, numRuns: 500 },
  );
});
