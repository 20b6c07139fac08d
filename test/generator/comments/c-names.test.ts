import path from 'node:path';
import { Diagnostics, generate } from '../../../src';
import { read } from '../../support';
import { cFunction, kiln, method } from './support';

const sourceDir = kiln({
  members: `
  _CTOR_DEFAULT
  _WRAP_METHOD(int get_heat() const, kiln_oven_get_heat)
  /** Sets it. */
  void set_heat(int heat);
  /// Resets it.
  void unset_heat();
  /// Opens the vents.
  void vent(int minutes);
  /** Makes one. */
  static Glib::RefPtr<Oven> create(const Glib::ustring& name);
  _WRAP_METHOD_DOCS_ONLY(kiln_oven_sweep)
  /** Also brushes. */
  void sweep();`,
  defs:
    method('get_heat', 'int') +
    method('set_heat', 'none', 'int heat') +
    cFunction('kiln_oven_new_with_name', 'KilnOven*', 'const-char* name'),
  files: {
    'src/oven.ccg': ['set_heat(int heat)', 'unset_heat()']
      .map((head) => `void Oven::${head}\n{\n  kiln_oven_set_heat(gobj(), 0);\n}\n`)
      .join(''),
  },
});
const destDir = path.join(sourceDir, 'out');
generate({ sourceDir, destDir, abi: '2.68' }, new Diagnostics());
const headers = read(destDir, 'oven.h') + read(destDir, 'tray.h');

/** The comments between a declaration and the one before it. */
function above(declaration: string) {
  const before = headers.slice(0, headers.indexOf(declaration));
  return before.slice(before.lastIndexOf(';')).replace(/\s*\n\s*\*?(?!\/) ?/g, ' ');
}

test.each([
  ['class Oven :', 'C type: <tt>%KilnOven</tt>'],
  [' Oven();', 'C function: <tt>kiln_oven_new</tt>'],
  ['create();', 'C function: <tt>kiln_oven_new</tt>'],
  ['create(const', 'C function: <tt>kiln_oven_new_with_name</tt>'],
  ['void cool_down(', 'C function: <tt>kiln_oven_cool</tt>'],
  ['void set_heat(', 'C function: <tt>kiln_oven_set_heat</tt>'],
  ['signal_door_opened();', 'C signal: <tt>%KilnOven::door-opened</tt>'],
  ['on_door_opened(', 'C virtual function: <tt>%KilnOvenClass.door_opened</tt>'],
  ['cool_vfunc(', 'C virtual function: <tt>%KilnOvenClass.cool</tt>'],
  ['property_heat();', 'Accessors: get_heat(), set_heat()  @par C property: <tt>%KilnOven:heat</tt>'],
  ['enum class Heat', 'C type: <tt>%KilnHeat</tt>'],
  ['  VERY_HIGH\n', 'C enumerator: <tt>%KILN_HEAT_VERY_HIGH</tt>'],
  ['class Error', 'C type: <tt>%KilnError</tt>'],
])('the comment of %j ends with its C name', (declaration, ending) => {
  expect(above(declaration)).toContain(`@par ${ending} */`);
});

test('the author’s words stay, and no name comes twice or for a borrowed call', () => {
  expect(above('void set_heat(')).toContain('/** Sets it.  @par C');
  expect(above('void vent(int')).toContain('vents. /// /// @par C function: /// <tt>kiln_oven_vent</tt>');
  expect(above('void sweep(').match(/@par C/g)).toHaveLength(1);
  expect(above('void unset_heat(')).not.toContain('@par');
});
