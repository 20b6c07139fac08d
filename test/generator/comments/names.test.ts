import path from 'node:path';
import { CppIndex, newScope } from '../../../src/generator/binding/names/cpp-index';
import { scanHeader } from '../../../src/generator/binding/names/headers';
import { scratch } from '../../support';
import { cFunction, described } from './support';

test.each([
  ['kiln_oven_cool()', 'cool_down()'],
  ['kiln_tray_empty()', 'Kiln::Tray::clear()'],
  ['kiln_oven_vent()', 'vent()'],
  ['kiln_oven_new()', 'create()'],
  ['kiln_tray_new()', 'Kiln::Tray::Tray()'],
  ['kiln_tray_new_with_label()', 'Kiln::Tray::Tray() (with <em>label</em>)'],
  ['kiln_ambient_heat()', 'Kiln::ambient_heat()'],
  ['g_object_set()', '`g_object_set()`'],
  ['#KilnTray', 'Kiln::Tray'],
  ['KilnTray', 'Kiln::Tray'],
  ['`KilnTray`s', 'Kiln::Tray objects'],
  ['#KilnTrays', 'Kiln::Tray objects'],
  ['#KilnHeats', 'Kiln::Heat values'],
  ['#KilnDoneFunc', 'Kiln::SlotDone'],
  ['%KILN_HEAT_VERY_HIGH', 'Kiln::Heat::VERY_HIGH'],
  ['%KILN_ERROR_COLD', 'Kiln::Error::COLD'],
  ['%KILN_ERROR', 'Kiln::Error'],
  ['#KilnOven::door-opened', 'signal_door_opened()'],
  ['`KilnOven`::door-opened', 'signal_door_opened()'],
  ['::door-opened', 'signal_door_opened()'],
  ['#KilnOven:heat', 'property_heat()'],
  ['#KilnOvenClass.cool()', 'cool_vfunc()'],
  ['@KilnTray', 'Kiln::Tray'],
  ['#oven', 'this oven'],
  ['@@oven', 'this oven'],
  ['self@', 'this oven'],
  ['"door-opened"', 'signal_door_opened()'],
  ['"door-closed"', '"door-closed"'],
  ['%EINVAL', '`EINVAL`'],
  ['%TRUE or #gint', '`true` or `int`'],
  ['potter@example.org', 'potter\\@example.org'],
  ['@self', 'this oven'],
  ['the given @oven', 'this oven'],
  ['[alias@Kiln.Degrees]', '`KilnDegrees`'],
  ['[callback@Kiln.DoneFunc]', 'Kiln::SlotDone'],
  ['[class@Kiln.Tray]', 'Kiln::Tray'],
  ['[class@Tray]', 'Kiln::Tray'],
  ['[class@Tray]s', 'Kiln::Tray objects'],
  ['[property@Oven:colour]', '`KilnOven:colour`'],
  ['HEAT_VERY_HIGH', 'Kiln::Heat::VERY_HIGH'],
  ['%True, #false or #long', '`true`, `false` or `long`'],
  ['kiln_oven_sweep', '`kiln_oven_sweep`'],
  ['kiln_oven_cool (oven, 5)', '`kiln_oven_cool (oven, 5)`'],
  ['g_signal_connect_after()', '`connect(slot, true)`'],
  ['[const@Kiln.MAX_HEAT]', '`KILN_MAX_HEAT`'],
  ['[ctor@Kiln.Oven.new]', 'create()'],
  ['[enum@Kiln.Heat.very-high]', 'Kiln::Heat::VERY_HIGH'],
  ['[error@Kiln.Error.COLD]', 'Kiln::Error::COLD'],
  ['[flags@Kiln.Vents]', 'Kiln::Vents'],
  ['[func@GLib.idle_add]', '`g_idle_add()`'],
  ['[func@ambient_heat]', 'Kiln::ambient_heat()'],
  ['[id@kiln_tray_empty]', 'Kiln::Tray::clear()'],
  ['[iface@Gio.File]', '`GFile`'],
  ['[`method@Kiln.Tray.empty`]', 'Kiln::Tray::clear()'],
  ['[property@Kiln.Oven:heat]', 'property_heat()'],
  ['[signal@Kiln.Oven::door-opened]', 'signal_door_opened()'],
  ['[struct@Kiln.Tray]', 'Kiln::Tray'],
  ['[type@Kiln.Heat]', 'Kiln::Heat'],
  ['[vfunc@Kiln.Oven.cool]', 'cool_vfunc()'],
  ['[the shelf][class@Kiln.Tray]', 'the shelf (Kiln::Tray)'],
  ['[the shelf](class.Tray.html)', 'the shelf (Kiln::Tray)'],
])('%s becomes %s', (c, cpp) => {
  expect(described(`See ${c} first.`).words).toBe(`See ${cpp} first.`);
});

test('enumerators have their long names in ABI 2.4', () => {
  expect(described('Uses %KILN_HEAT_LOW.', {}, { abi: '2.4' }).words).toBe('Uses Kiln::HEAT_LOW.');
});

test('a name with no wrapper is a note at its docs line', () => {
  expect(described('See g_object_set().').reports).toEqual([
    expect.objectContaining({
      code: 'unresolved-reference',
      severity: 'note',
      file: expect.stringMatching(/kiln_docs\.xml$/),
      line: 3,
    }),
  ]);
});

test('an ignored function is named after the one method that calls it', () => {
  const files = { 'src/oven.ccg': 'void Oven::oven_sweep()\n{\n  kiln_oven_sweep(gobj());\n}\n' };
  expect(described('See kiln_oven_sweep().', { members: 'void oven_sweep();', files }).words).toBe(
    'See oven_sweep().',
  );
});

test('hand-written headers count, and generated ones left beside them do not', () => {
  const files = {
    'kilnmm/glaze.h': 'namespace Kiln { class Glaze { public: void mix(); private: void stir(); }; }',
    'kilnmm/tray.h': 'namespace Kiln { void stale(); }',
  };
  expect(described('See kiln_glaze_mix(), kiln_glaze_stir(), kiln_stale().', { files }).words).toBe(
    'See Kiln::Glaze::mix(), `kiln_glaze_stir()`, `kiln_stale()`.',
  );
});

test('a sibling module gives its names', () => {
  const sibling = scratch({
    'clay.defs':
      '(define-method knead (of-object "ClayLump") (c-name "clay_lump_knead") (return-type "none"))',
    'lump.hg': `_DEFS(claymm,clay)\nnamespace Clay { class Lump {
      _CLASS_GENERIC(Lump, ClayLump)\n_WRAP_METHOD(void wedge(), clay_lump_knead)\n}; }`,
  });
  expect(described('See clay_lump_knead().', {}, { siblingDirs: [sibling] }).words).toBe(
    'See Clay::Lump::wedge().',
  );
});

test("a dependency's tag file confirms names, and gobj() pairs a C type with its class", () => {
  const member = (kind: string, name: string, more = '') =>
    `<member kind="${kind}">${more}<name>${name}</name><anchorfile>a.html</anchorfile><anchor>a${name}</anchor></member>`;
  const folder = scratch({
    'fuel.tag': `<tagfile><compound kind="class"><name>Fuel::Tank</name><filename>a.html</filename>
      ${member('function', 'gobj', '<type>FTank *</type>')}${member('function', 'fill')}
      ${member('enumeration', 'DrainFlags', '<enumvalue file="a.html" anchor="b">SLOWLY</enumvalue>')}
      </compound><compound kind="class"><name>Fuel::Pipe</name><filename>b.html</filename>
      ${member('function', 'gobj', '<type>FHose *</type>')}</compound></tagfile>`,
  });
  const dependencies = [{ name: 'fuel', m4Dirs: [], tagFile: path.join(folder, 'fuel.tag') }];
  const text = 'See f_tank_fill(), f_tank_leak(), #FHose, %F_TANK_DRAIN_SLOWLY.';
  expect(described(text, {}, { dependencies }).words).toBe(
    'See Fuel::Tank::fill(), `f_tank_leak()`, Fuel::Pipe, Fuel::Tank::DrainFlags::SLOWLY.',
  );
});

test('substitutions keep their meaning, but a stale one does not hide the real name', () => {
  const override = `<substitute_type_name from="GasMeter" to="Gas::Meter"/>
    <substitute_type_name from="KilnTray" to="Kiln::Gone"/>
    <substitute_type_name from="KilnHeat" to="KilnHeat"/>
    <substitute_enumerator_name from_prefix="GAS_FLOW_" to_prefix="Gas::Flow::"/>
    <substitute_enumerator_name from="GAS_OFF" to="Gas::Flow::NONE"/>`;
  expect(
    described('See #GasMeter, #KilnTray, #KilnHeat, %GAS_FLOW_FULL, %GAS_OFF.', { override }).words,
  ).toBe('See Gas::Meter, Kiln::Tray, `KilnHeat`, Gas::Flow::FULL, Gas::Flow::NONE.');
});

test('a plain word that is also a class is not linked', () => {
  expect(described('Heat rises.').words).toBe('%Heat rises.');
});

test('the header scanner reads declarations, not bodies or hidden parts', () => {
  const scopes = scanHeader(`namespace A::B {
    template <class T> class X_API Box final : public Base<T> { public:
      GBox* gobj() { return helper("}"); }
      enum class Mode { ON = f(1, 2), OFF };
#ifndef DOXYGEN_SHOULD_SKIP_THIS
      void hidden();
#endif
    }; }`);
  expect(
    scopes.map(({ name, cType, functions, constants }) => [name, cType, [...functions], [...constants]]),
  ).toEqual([
    ['A::B', undefined, [], []],
    ['A::B::Box', 'GBox', ['gobj'], []],
    ['A::B::Box::Mode', undefined, [], ['ON', 'OFF']],
  ]);
});

test('a comment after any number of macros declares nothing', () => {
  for (const count of [499, 500, 501]) {
    const [scope] = scanHeader(`struct A {${'_IGNORE(a) '.repeat(count)}/* void no(); */ void yes(); };`);
    expect([...scope.functions]).toEqual(['yes']);
  }
});

test('overloads of one name are told apart', () => {
  const defs = cFunction('kiln_oven_new_for_tray', 'KilnOven*', 'KilnTray* tray');
  const members = 'static Glib::RefPtr<Oven> create(Tray& tray);';
  expect(described('Use kiln_oven_new_for_tray() or kiln_oven_new().', { defs, members }).words).toBe(
    'Use create() (with <em>tray</em>) or create() (without <em>tray</em>).',
  );
});

test('an enumerator may have lower-case letters', () => {
  const defs =
    '(define-enum-extended Size (c-name "KilnSize") (values \'("rgb-8x8" "KILN_SIZE_RGB_8x8" "0")))';
  const members = '_WRAP_ENUM(Size, KilnSize, NO_GTYPE)';
  expect(described('Use %KILN_SIZE_RGB_8x8.', { defs, members }).words).toBe(
    'Use Kiln::Oven::Size::RGB_8x8.',
  );
});

test('a base class that only serves another gives way to it, and constructs nothing', () => {
  const hg = `_DEFS(kilnmm,kiln)
namespace Kiln {
class ConeBase { _CLASS_GENERIC(ConeBase, KilnCone)
  ConeBase(); };
class Cone : public ConeBase {};
}`;
  expect(described('Use #KilnCone or kiln_cone_new().', { files: { 'src/cone.hg': hg } }).words).toBe(
    'Use Kiln::Cone or `kiln_cone_new()`.',
  );
});

test("a library's own Object does not give it GLib's prefix", () => {
  const object = { ...newScope('class', 'Kiln::Object'), cType: 'GObject' };
  const index = new CppIndex([object, newScope('class', 'Kiln::Menu')]);
  expect([index.type('GMenu'), index.type('KilnMenu')]).toEqual([undefined, 'Kiln::Menu']);
});
