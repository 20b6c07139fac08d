import { Diagnostics } from '../../../src';
import { Analysis } from '../../../src/generator/binding/analysis';
import { overloadsOf } from '../../../src/generator/binding/overloads';
import { BindingModule } from '../../../src/generator/module/binding-module';
import { implementationOf } from '../../../src/generator/module/comment-names';
import { entry, kiln, method } from '../comments/support';

/** The facts of each overload of the member that wraps kiln_oven_set_glaze(). */
function calls(members: string, c: string[], { ccg = '', docs = '' } = {}) {
  const binding = { members, docs, defs: method('set_glaze', ...c), files: { 'src/oven.ccg': ccg } };
  const module = new BindingModule(kiln(binding), {}, new Diagnostics());
  const cName = 'kiln_oven_set_glaze';
  const declaration = module
    .checkedFiles()
    .flatMap(({ declarations }) => declarations)
    .find((each) => each.cName === cName);
  const analysis = new Analysis(module.api(), module.files, implementationOf);
  const { signature } = declaration;
  const doc = module.api().doc(cName);
  return overloadsOf(signature).map((overload) =>
    analysis.ofFunction({ declaration, cName, doc, signature, overload }),
  );
}

const wrapped = (parameter: string) => `_WRAP_METHOD(void set_glaze(${parameter}), kiln_oven_set_glaze)`;
const byHand = (parameter: string) =>
  `_WRAP_METHOD_DOCS_ONLY(kiln_oven_set_glaze)\nvoid set_glaze(${parameter});`;
const TEXT = 'const Glib::ustring& glaze';
const EMPTY = { kind: 'empty', words: 'an empty string' };

test.each([
  [wrapped('const Glib::RefPtr<Tray>& glaze'), 'KilnTray*', { kind: 'nullptr' }],
  [wrapped('Tray& glaze'), 'KilnTray*', { kind: 'never' }],
  [`${wrapped('Tray& glaze')}\nvoid unset_glaze();`, 'KilnTray*', { kind: 'unset', method: 'unset_glaze' }],
  [`${wrapped('Tray& glaze')}\nvoid set_glaze();`, 'KilnTray*', { kind: 'overload' }],
  [wrapped('Tray& glaze{?}'), 'KilnTray*', { kind: 'overload' }],
  [wrapped(TEXT), 'const-char*', { kind: 'never' }],
  [wrapped(`${TEXT} = {}`), 'const-char*', { kind: 'never' }],
  [wrapped(`${TEXT}{NULL}`), 'const-char*', EMPTY],
  [wrapped(`${TEXT}{?!NULL}`), 'const-char*', { kind: 'overload' }],
  [
    `#m4 _CONVERSION(\`const Glib::ustring&',\`const gchar*',\`Glib::c_str_or_nullptr($3)')\n${wrapped(TEXT)}`,
    'const-char*',
    EMPTY,
  ],
  [wrapped('const std::vector<int>& glaze'), 'GList*', { kind: 'empty', words: 'an empty vector' }],
  [wrapped('const std::vector<std::string>& glaze'), 'char**', { kind: 'never' }],
])('how %j says NULL for a %s', (members, cType, none) => {
  expect(calls(members, ['none', `${cType} glaze`])[0].uses.get('glaze')).toMatchObject({ value: { none } });
});

test.each([
  ['text.empty() ? nullptr : text.c_str()', EMPTY],
  ['text.c_str()', { kind: 'never' }],
])('a hand-written body that passes %s', (argument, none) => {
  const ccg = `void Oven::set_glaze(const Glib::ustring& text)\n{\n  kiln_oven_set_glaze(gobj(), ${argument});\n}\n`;
  const [{ uses }] = calls(byHand(TEXT), ['none', 'const-char* glaze'], { ccg });
  expect(uses.get('glaze')).toMatchObject({ value: { none } });
});

test('each C parameter has its part in each overload', () => {
  const member =
    '_WRAP_METHOD(void set_glaze(int& n{OUT}, int b{high}, Tray& a{low?}), kiln_oven_set_glaze, errthrow)';
  const [all, short] = calls(member, ['int', 'KilnTray* low', 'int high', 'GError** error']);
  expect(Object.fromEntries(all.uses)).toMatchObject({
    self: { kind: 'instance' },
    low: { name: 'a' },
    high: { name: 'b' },
    error: { kind: 'error' },
  });
  expect(all).toMatchObject({ throws: true, result: { place: 'parameter', receiver: { name: 'n' } } });
  expect(short.uses.get('low')).toMatchObject({ kind: 'absent', elsewhere: 'a' });
});

test('docs may list the instance second', () => {
  const docs = entry('function', 'kiln_oven_set_glaze', { parameters: { other: 'one', oven: 'another' } });
  const [{ uses }] = calls(wrapped('Tray& oven'), ['none', 'KilnTray* other'], { docs });
  expect(Object.fromEntries(uses)).toMatchObject({ oven: { kind: 'instance' }, other: { name: 'oven' } });
});

test.each([
  ['Glib::RefPtr<Tray>', 'c++'],
  ['GtkTreePath*', 'unknown'],
])('a returned %s is released by: %s', (type, owner) => {
  expect(calls(`_WRAP_METHOD(${type} set_glaze(), kiln_oven_set_glaze)`, ['KilnTray*'])[0].result.owner).toBe(
    owner,
  );
});
