import fc from 'fast-check';
import { writeFunction } from '../../src/capi/defs/write';
import { load, savedForms } from './support';

const DEFS = String.raw`; a comment with ( and "
(define-method pour
  (of-object "TeaPot")
  (c-name "tea_pot_pour")
  (return-type "const-gchar*")
  (parameters
    '("const-gchar*-const*" "cups")
;   '("int" "commented_out")
  )
  (varargs #t)
)
(define-function new (c-name "tea_pot_new") (is-constructor-of "TeaPot") (return-type "none"))
(define-function late (c-name "tea_late") (of-object "TeaPot"))
(define-enum Plain (c-name "TeaPlain") (values '("a" "TEA_A")))
(define-flags-extended Token
  (c-name "TeaToken")
  (values
    '("paren" "TEA_TOKEN_PAREN" "'('")
    '("quote" "TEA_TOKEN_QUOTE" "'"'")
    '("shift" "TEA_TOKEN_SHIFT" "(1 << 2)")
  )
)
(define-property lid-name
  (of-object "TeaPot")
  (prop-type "GParamString")
  (docs "The pot's lid; café (or \<none>)")
  (readable #t)
  (default-value "\")
)
(define-signal boiled-over (of-object "TeaPot") (when "last") (detailed #t) (parameters '("gpointer" "p0")))
(define-vfunc boiled_over (of-object "TeaPot") (parameters '("int*" "litres")))
`;

function expectTea({ api, diagnostics }: ReturnType<typeof load>) {
  expect(diagnostics.all).toEqual([]);
  expect(api.function('tea_pot_pour')).toMatchObject({
    kind: 'method',
    varargs: true,
    result: { type: 'const gchar*' },
    parameters: [
      { name: 'self', type: 'TeaPot*' },
      { name: 'cups', type: 'const gchar* const*' },
    ],
  });
  expect(api.function('tea_pot_new')).toMatchObject({ constructorOf: 'TeaPot', result: { type: 'void' } });
  expect(api.methodsOf('TeaPot').map(({ cName }) => cName)).toEqual(['tea_pot_pour', 'tea_late']);
  expect([...api.enumerationNames()]).toEqual(['TeaToken']);
  expect(api.enumeration('TeaToken')?.values.map(({ value }) => value)).toEqual(["'('", `'"'`, '(1 << 2)']);
  expect(api.property('TeaPot', 'lid-name')).toMatchObject({
    name: 'lid_name',
    blurb: "The pot's lid; café (or \\<none>)",
    defaultValue: '\\',
    writable: false,
  });
  expect(api.signal('TeaPot', 'boiled_over')).toMatchObject({
    flags: 'Run Last',
    detailed: true,
    parameters: [{ name: 'self' }, { type: 'int*' }],
  });
}

test('each kind of definition is read', () => expectTea(load({ 'x.defs': DEFS })));

test.each(savedForms)('a file with %s reads the same', (_, save) =>
  expectTea(load({ 'x.defs': save(DEFS) })),
);

test('a later definition wins, the corrections come last, and a file is read once', () => {
  const define = (name, type) => `(define-function f (c-name "${name}") (return-type "${type}"))\n`;
  const { api } = load({
    'x.defs': `(include a.defs)${define('f', 'second')}(include a.defs)(include x.defs)${define('g', 'old')}`,
    'a.defs': define('f', 'first'),
    'x_corrections.defs': define('g', 'corrected'),
  });
  expect([api.function('f')?.result.type, api.function('g')?.result.type]).toEqual(['second', 'corrected']);
});

test.each([
  ['(include none.defs)', 'cannot-read'],
  ['(define-object A\n (c-name "A")\n', 'bad-defs'],
  ['(define-object A\n (c-name "A")\n(define-object B\n (c-name "B"))', 'bad-defs'],
  ['(define-object A (c-name "A)\n  (parent "B")\n)\n', 'bad-defs'],
  [')', 'bad-defs'],
  [`(define-function f (c-name "f") (parameters '("int")))`, 'unknown-definition'],
  ['('.repeat(5000), 'limit-exceeded'],
  ['(define-metod f (c-name "f"))', 'unknown-definition'],
  ['(define-function f)', 'unknown-definition'],
])('%.40s is reported with its line', (text, code) => {
  const { diagnostics, defsDir } = load({ 'x.defs': `\n${text}` }, { validate: true });
  expect(diagnostics.all).toMatchObject([{ code, file: `${defsDir}/x.defs`, line: 2 }]);
});

test('a faulty definition is an error once it is used', () => {
  const { api } = load({ 'x.defs': `(define-function f (c-name "f") (parameters '("int")))` });
  expect(() => api.function('f')).toThrow(expect.objectContaining({ code: 'bad-defs' }));
});

test('a method with no object still has an instance', () => {
  const { api } = load({ 'x.defs': '(define-method f (c-name "f"))' });
  expect(api.function('f')?.parameters).toEqual([{ name: 'self', type: 'void*' }]);
});

test('a missing file is reported where it is named', () => {
  const wantedAt = { file: 'pot.hg', line: 3 };
  expect(load({}, { wantedAt }).diagnostics.all).toMatchObject([{ code: 'cannot-read', ...wantedAt }]);
});

test('a function that is written reads back the same', () => {
  const word = fc.stringMatching(/^[a-z_][a-z_0-9]{4,8}$/);
  const type = fc
    .tuple(fc.constantFrom('', 'const '), word, fc.constantFrom('', '*', '* const*'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(
      word,
      type,
      fc.array(fc.record({ name: word, type })),
      fc.boolean(),
      (cName, type, parameters, varargs) => {
        const written = { kind: 'function' as const, cName, result: { type }, parameters, varargs };
        expect(load({ 'x.defs': writeFunction(written) }).api.function(cName)).toEqual(written);
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});
