import path from 'node:path';
import { gmmdoc, read, scratch } from '../../support';

const TEA = read(__dirname, '..', '..', 'capi', 'Tea-1.0.gir');
const POUR = 'Glib::RefPtr<Pot> pour(const char* name), tea_pot_pour, errthrow';
const TWIN = 'Glib::RefPtr<Pot> get_twin(), tea_pot_get_twin';

/** The ownership and final-type warnings for a class with these two lines, which are lines 6 and 7. */
function warnings(
  first: string,
  second: string,
  conversion = 'Glib::wrap($3)',
  gir = TEA,
  codes = /^(result-|final)/,
) {
  const folder = scratch({
    'Tea-1.0.gir': gir,
    'pot.hg': `_DEFS(teamm,tea)
#m4 _CONVERSION(\`TeaPot*',\`Glib::RefPtr<Pot>',\`${conversion}')
namespace Tea {
class Pot : public Glib::Object {
  _CLASS_GOBJECT(Pot, TeaPot, TEA_POT, Glib::Object, GObject)
  ${first}
  ${second}
};
}
`,
  });
  const args = [
    '--diagnostics',
    'json',
    '--gir',
    path.join(folder, 'Tea-1.0.gir'),
    folder,
    path.join(folder, 'out'),
  ];
  const { status, stderr } = gmmdoc(['generate', ...args]);
  expect(status).toBe(0);
  return JSON.parse(stderr).flatMap(({ code, line }) => (codes.test(code) ? `${line} ${code}` : []));
}

test.each([
  [`${POUR}, refreturn`, 'Glib::wrap($3)', ['7 result-leaked']],
  [POUR, 'Glib::wrap($3, true)', ['7 result-leaked']],
  [`${TWIN}, refreturn`, 'Glib::wrap($3, true)', ['7 result-leaked']],
  [TWIN, 'Glib::wrap($3)', ['7 result-borrowed']],
  [POUR, 'Glib::wrap($3)', []],
  [`${TWIN}, refreturn`, 'Glib::wrap($3)', []],
  [TWIN, 'Glib::wrap($3, true /* take_copy */)', []],
  [TWIN, 'own_way($3)', []],
])('%s, converted by %s, gives %j', (method, conversion, expected) => {
  expect(warnings('_STRUCT_NOT_HIDDEN', `_WRAP_METHOD(${method})`, conversion)).toEqual(expected);
});

test('a final type needs _STRUCT_NOT_HIDDEN', () => {
  expect(warnings('', '')).toEqual(['5 final-type']);
});

test('a hand-written class struct of the same shape does not', () => {
  const castMacro = '<function-macro name="POT" c:identifier="TEA_POT"/></namespace>';
  expect(warnings('', '', undefined, TEA.replace('</namespace>', castMacro))).toEqual([]);
});

test.each([
  ['full', 'SHALLOW', ['7 result-leaked']],
  ['container', 'NONE', ['7 result-leaked']],
  ['container', 'DEEP', ['7 result-borrowed']],
  ['full', 'DEEP', []],
])('a list with the transfer %s, taken as %s, gives %j', (transfer, ownership, expected) => {
  const gir = TEA.replace(
    /(get_twin">\s*<return-value transfer-ownership=)"none"><type[^>]*>/,
    `$1"${transfer}"><type name="GLib.List" c:type="GList*"/>`,
  );
  const conversion = `_CONVERSION(\`GList*',\`std::vector<int>',\`listed($3, Glib::OWNERSHIP_${ownership})')`;
  const method = '_WRAP_METHOD(std::vector<int> get_twin(), tea_pot_get_twin)';
  expect(warnings(`_STRUCT_NOT_HIDDEN ${conversion}`, method, undefined, gir)).toEqual(expected);
});

test.each([
  ['full', 'Glib::wrap($3, true)', ['7 result-leaked']],
  ['full', 'Leaf($3, true)', ['7 result-leaked']],
  ['full', 'Glib::wrap($3)', []],
  ['none', 'Glib::wrap($3)', ['7 result-borrowed']],
  ['none', 'Leaf($3, false)', ['7 result-borrowed']],
  ['none', 'Glib::wrap($3, true)', []],
])('a boxed result with the transfer %s, converted by %s, gives %j', (transfer, rule, expected) => {
  const gir = TEA.replace(
    /(get_twin">\s*<return-value transfer-ownership=)"none"><type[^>]*>/,
    `$1"${transfer}"><type name="Leaf" c:type="TeaLeaf*"/>`,
  ).replace('</namespace>', '<record name="Leaf" c:type="TeaLeaf"/>$&');
  const conversion = `_CONVERSION(\`TeaLeaf*',\`Leaf',\`${rule}')`;
  const method = '_WRAP_METHOD(Leaf get_twin(), tea_pot_get_twin)';
  expect(warnings(`_STRUCT_NOT_HIDDEN ${conversion}`, method, undefined, gir)).toEqual(expected);
});

test.each([
  ['', '', ['7 flag-mismatch']],
  ['', ', deprecated', []],
  ['', ', ignore_deprecations', []],
  ['_DEPRECATE_IFDEF_START', '', []],
])('after "%s", a deprecated function with the options "%s" gives %j', (before, options, expected) => {
  expect(warnings(before, `_WRAP_METHOD(${POUR}${options})`, undefined, TEA, /^flag-/)).toEqual(expected);
});
