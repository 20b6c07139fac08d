import fc from 'fast-check';
import { Source } from '../../src/base/source';
import { fieldText, forEachForm, parseForm } from '../../src/capi/defs/syntax';

test('a definition is filed by the quick path as by the parser', () => {
  const fields = fc
    .array(
      fc.constantFrom(
        '(of-object "A")',
        '(c-name "a_b")',
        '(in-module "M")',
        ' ',
        '\n  ',
        '; (c-name "no")\n',
        '(docs "(c-name ;")',
        '(docs "a \\" b")',
        `(parameters '("int" "a"))`,
        '( c-name "c")',
        '(values (c-name "d"))',
        '(c-name "e f")',
      ),
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fields, (inside) => {
      const source = new Source('a.defs', `(define-method b ${inside})`);
      const [form, visits] = [parseForm(source, 0), [] as unknown[]];
      forEachForm(source, (...visit) => visits.push(visit));
      expect(visits).toEqual([
        [0, 'define-method', 'b', fieldText(form, 'of-object'), fieldText(form, 'c-name')],
      ]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
