import { generated, knob, knobWith } from './support';

describe('parameters', () => {
  test.each([
    [
      'bool turn(const Glib::ustring& who{.NULL}, int by{steps}), dial_knob_turn, errthrow',
      'dial_knob_turn(gobj(), by, who.empty() ? nullptr : who.c_str(), &gerror)',
    ],
    [
      'bool turn(int steps, const Glib::ustring& who{?!NULL}), dial_knob_turn, errthrow',
      'dial_knob_turn(gobj(), steps, who.c_str(), &gerror)',
    ],
    [
      'bool turn(int steps, const Glib::ustring& who{?}), dial_knob_turn, errthrow',
      'dial_knob_turn(gobj(), steps, nullptr, &gerror)',
    ],
    [
      'void label(Glib::ustring& text{RET}), dial_knob_peek_owner',
      'text = name_of(dial_knob_peek_owner(gobj()));',
    ],
    [
      'void state(bool& on{>>}, int& steps), dial_knob_get_state',
      'dial_knob_get_state(gobj(), &g_is_on, &(steps));\n  on = static_cast<bool>(g_is_on);',
    ],
    [
      'void later(const Slot& s), dial_knob_turn_later, slot_name s, slot_callback A::done, no_slot_copy',
      'const_cast<Slot*>(&s);\n  dial_knob_turn_later(gobj(), &A::done, slot_copy);',
    ],
  ])('%s', (method, code) => {
    const initialization = "#m4 _INITIALIZATION(`Glib::ustring&',`GObject*',`$3 = name_of($4)')";
    expect(knob(`${initialization}\n_WRAP_METHOD(${method})`).source).toContain(code);
  });
});

test('a void vfunc throws its error, and hands one back under the C parameter’s name', () => {
  const { source } = knob('_WRAP_VFUNC(void seize(), seize, errthrow)');
  expect(source).toMatch(
    /\(\*base->seize\)\(gobj\(\), &gerror\);\s+if \(gerror\)\s+::Glib::Error::throw_exception/,
  );
  expect(source).toContain('errormm.propagate(failure);');
});

test('_CUSTOM_CTOR_CAST leaves both constructors to the author', () => {
  expect(knob('').source.match(/^Knob::Knob\((?:const Glib::ConstructParams|DialKnob\*)/gm)).toHaveLength(2);
  expect(knob('_CUSTOM_CTOR_CAST').source).not.toMatch(
    /^Knob::Knob\((?:const Glib::ConstructParams|DialKnob\*)/m,
  );
});

test('a semicolon after a macro that writes one is dropped', () => {
  expect(knob('_CTOR_DEFAULT();\n_MEMBER_GET(n, n, int, int); // Kept.').header).toContain(
    'Knob();\nint get_n() const; // Kept.',
  );
});

test('an object after an interface in one file is no interface', () => {
  const hg = knobWith('_WRAP_SIGNAL(void pressed(), pressed)').replace(
    'class Knob',
    'class Lit {\n_CLASS_INTERFACE(Lit, DialLit, DIAL_LIT, DialLitIface)\n};\n$&',
  );
  const { source } = generated({ 'knob.hg': hg });
  expect(source).toContain('g_type_class_peek_parent');
  expect(source).not.toContain('g_type_interface_peek');
});

test('an enum in a class, with an alias, a substitution and CONV_TO_INT', () => {
  const { header } = knob('_WRAP_ENUM(Mode, DialMode, CONV_TO_INT, s#^HIGH$##, gtype_func dial_modes)');
  expect(header.replace(/\/\*[^]*?\*\//g, '')).toMatch(
    /class Mode_Wrapper final\s*\{\s*public:\s*enum Mode\s*\{\s*OFF,\s*LOW,\s*DEFAULT = LOW\s*\}/,
  );
  expect(header).toContain('class Value<Dial::Knob::Mode> : public Glib::Value_Enum<Dial::Knob::Mode>');
});

test('a widget and a child property need no macro file', () => {
  const hg = knobWith('_WRAP_CHILD_PROPERTY("slot", int)').replace('_CLASS_GOBJECT', '_CLASS_GTKOBJECT');
  const { header, source } = generated({ 'knob.hg': hg });
  expect(header).toContain('Dial::Knob* wrap(DialKnob* object, bool take_copy = false);');
  expect(source).toContain('return manage(new Knob(');
  expect(source).toContain('return Gtk::ChildPropertyProxy<int>(this, child, "slot");');
});

test('a deprecated file is guarded as a whole, after its configuration header', () => {
  const { header, source } = knob('_IS_DEPRECATED\n_CONFIGINCLUDE(dialconfig.h)');
  for (const text of [header, source])
    expect(text).toMatch(/#include <dialconfig.h>\s+#ifndef DIALMM_DISABLE_DEPRECATED\s+#include <glibmm/);
});

describe('a binding’s own m4', () => {
  const withMacros = (members: string, macros: string, more = {}) =>
    knob(members, {}, { 'convert.m4': `include(convert_glibmm.m4)\n${macros}`, ...more });

  test('writes to sections, and calls the inner macros', () => {
    const { source, privateHeader } = knob(`#m4begin
      _PUSH(SECTION_CC_PRE_INCLUDES)
      #define FIRST __NAMESPACE__::__CPPNAME__
      _POP()
      _VFUNC_PH(limit, int, \`DialKnob* self, int low, int high')
      #m4end`);
    expect(source).toMatch(/#define FIRST Dial::Knob\s+#include <glibmm.h>/);
    expect(source).toContain('klass->limit = &limit_vfunc_callback;');
    expect(privateHeader).toContain('static int limit_vfunc_callback(DialKnob* self, int low, int high);');
  });

  test('may quote arguments outside #m4', () => {
    expect(knob("_INITIALIZE_CLASS_EXTRA(`set(1, 2);')\n_CTOR_DEFAULT").source).toContain(
      '{\n  set(1, 2);\n}',
    );
  });

  test('defines a kind of class', () => {
    const macros = `define(\`_CLASS_THIN',\`define(\`__CPPNAME__',\`$1')_SECTION(SECTION_CLASS2)\n')
      define(\`_END_CLASS_THIN',\`_POP()\n_IMPORT(SECTION_CLASS1)\nint thin_\`'__CPPNAME__;\n_IMPORT(SECTION_CLASS2)\n')`;
    const { header } = generated({
      'convert.m4': macros,
      'knob.hg': knobWith('int mine;').replace('_CLASS_GOBJECT', '_CLASS_THIN'),
    });
    expect(header).toMatch(
      /class Knob : public Glib::Object \{\s+int thin_Knob;\s+public:\s+int mine;\s+\};/,
    );
  });

  test('replaces a template by its file name', () => {
    const { header } = withMacros("/** Mine, all `mine'. */\n_WRAP_ENUM(Mode, DialMode)", '', {
      'enum.m4': "define(`_ENUM',`/** $8 */ enum own_$1 { $4 };')",
    });
    expect(header).toMatch(/\/\*\* Mine, all `mine'\.[^{]*\*\/ enum own_Mode \{[^,]*\sOFF,/);
  });

  test('does not replace one from gmmproc’s own folder', () => {
    expect(
      knob('_WRAP_ENUM(Mode, DialMode)', {}, { 'base.m4': '', 'enum.m4': "define(`_ENUM',`own')" }).header,
    ).toContain('enum class Mode');
  });

  test('is the same for each file, whatever another has defined', () => {
    const method = '_WRAP_METHOD(Steps get_steps(), dial_knob_get_steps)';
    const { codes, result } = generated({
      'first.hg': knobWith(`#m4 _CONVERSION(int,Steps,Steps($3))\n${method}`),
      'knob.hg': knobWith(method),
    });
    expect(result.files.map(({ name }) => name)).toEqual(['first']);
    expect(codes).toEqual(['6 no-conversion']);
  });
});
