import { Diagnostics } from '../../../src';
import { Source } from '../../../src/base/source';
import { checkHeaderSyntax } from '../../../src/generator/binding/syntax';
import { generated, knobWith } from '../codegen/support';

function reports(text: string) {
  const diagnostics = new Diagnostics();
  checkHeaderSyntax(new Source('lamp.h', text), diagnostics);
  return diagnostics.all.map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
}

/** A header whose line 6 is the first of `members`. */
const lamp = (members: string, end = '};') =>
  `#ifndef LAMP_H\n#define LAMP_H\nnamespace Home {\nclass Lamp {\npublic:\n${members}\n${end}\nclass Bulb {\n};\n}\n#endif\n`;

describe.each([
  ['line feeds', (text: string) => text],
  ['Windows line ends', (text: string) => text.replaceAll('\n', '\r\n')],
])('with %s', (_, saved) => {
  test.each([
    [lamp('  void on();', ''), '4 error: this { has no closing }'],
    [lamp('  void on();\n  NO_COPY(Lamp)', ''), '4 error: this { has no closing }'],
    [lamp('  void on();', '}'), '7 error: this class has no ; at its end'],
    [lamp('  void on(int watts;\n  void off();'), '6 error: this ( has no closing )'],
    [lamp('  int watts[3;'), '6 error: this [ has no closing ]'],
    [lamp('  void on() {\n    go();\n  void off();'), '6 error: this { has no closing }'],
    [lamp('  void on());'), '6 error: this ) closes nothing'],
    [lamp('  enum class Mode { ON }\n  void on();'), '6 error: this enum has no ; at its end'],
    [
      lamp('  /** Lights it.\n  void on();\n  /** Puts it out. */\n  void off();'),
      '6 error: this /** has no */',
    ],
    [lamp('  /** Lights it.\n  void on();'), '6 error: this /** has no */'],
    [
      lamp('#ifdef OLD\n#else\n  void on()\n  void off();\n#endif'),
      '8 error: this declaration has no ; at its end',
    ],
    [
      lamp('#ifdef OLD\n  void on()\n  void off();\n#endif'),
      '7 warning: this declaration has no ; at its end',
    ],
  ])('a typo is reported: %j', (text, expected) => {
    expect(reports(saved(text))).toEqual([expected]);
  });

  test.each([
    'void on()\n  void off();',
    'void on()',
    'virtual int watts() const = 0\nprivate:',
    'std::string name() const noexcept\n  /** Next. */\n  std::vector<int> sizes();',
    'Lamp(int watts)\n  ~Lamp();',
    '~Lamp() override\n  Lamp& operator=(const Lamp&);',
    'Lamp& operator=(const Lamp&) = delete\n  Lamp(Lamp&&);',
    'int watts = rated()\nLAMP_API\nvoid on();',
    'int watts\n  int volts;',
    'int watts = 60\n  LAMP_API void on();',
    'using Slot = sigc::slot<void()>\n  Slot slot;',
    'template <class T> T get()\n  void on();',
  ])('a missing semicolon is reported: %j', (members) => {
    expect(reports(saved(lamp(`  ${members}`)))).toEqual(['6 error: this declaration has no ; at its end']);
  });

  test.each([
    '#ifdef OLD\nclass Lamp : Base {\n#else\nclass Lamp {\n#endif\n};',
    '#ifdef __cplusplus\nextern "C" {\n#endif\nvoid on();\n#ifdef __cplusplus\n}\n#endif',
    '#if V > 1\nnamespace v2 {\n#endif\n#if V <= 1\nnamespace v1 {\n#endif\nvoid on();\n}',
    '#ifdef NESTED\nnamespace v2 {\n#endif\nvoid on();\n}',
    "#if 0\nit's { not ( code\n#endif",
    '#ifdef OLD\nvoid on(int)\n#else\nvoid on(long)\n#endif\n;',
    '#define OPEN namespace home { \\\n  inline namespace v1 {\nOPEN\nvoid on();\n}}',
    'HOME_NAMESPACE_BEGIN\nvoid on();\n}',
    'namespace home {\nvoid on();\nHOME_TAIL',
    'WIDGET(Lamp)\n  void on();\n};',
    lamp('  Q_OBJECT\n  PROPERTY(int, watts)\n  declare_signal(lit)\n  void on();'),
    lamp('  DEPRECATED("old")\n  void on() NOEXCEPT\n  {}\n  static inline\n  int\n  off();'),
    lamp('  lamp_inline lamp_must_use\n  bool on();\n  unsigned\n  long watts;'),
    lamp('  template <class T>\n  requires (sizeof(T) > 1)\n  auto get()\n  -> T;'),
    lamp('  Lamp()\n  : a{1},\n    b(2)\n  {}\n  bool operator==(Lamp) const\n  { return true; }\n  int a;'),
    lamp(
      '  struct { int a; }\n  state;\n  struct Part {} PACKED;\n  enum Mode get() { return ON; }\n  int b;',
    ),
    lamp(`  char a = '{', b = '\\'';\n  int c = 1'000;\n  const char* d = R"x(}\n")x"; // {`),
    lamp(
      '  /* Off for now:\n  void on();\n  /** Puts it out. */\n  /** Reads dir/*.h, or /* any. */\n  void off();',
    ),
  ])('valid C++ passes: %j', (text) => {
    expect(reports(saved(text))).toEqual([]);
  });
});

test.each([
  [knobWith('  void polish()\n  _WRAP_METHOD(int get_steps(), dial_knob_get_steps)'), 6],
  [knobWith('  void polish(int how;\n  void shine();'), 6],
  [knobWith('  void polish();').replace('};\n', ''), 3],
  [knobWith('  void polish();').replace('};\n', '}\n'), 7],
  [
    knobWith('')
      .replace('class', '/** A knob.\nclass')
      .replace('public:', '/** Steps. */ _WRAP_PROPERTY("steps", int)'),
    3,
  ],
])('a typo in a .hg file is its only error, and the file gives no output: %j', (text, line) => {
  expect(generated({ 'knob.hg': text })).toMatchObject({ codes: [`${line} bad-syntax`], header: undefined });
});

test('in a .hg file, each branch of an #if may open the same block', () => {
  const body =
    '  void spin() {\n#ifdef FAST\n    if (a) {\n#else\n    if (b) {\n#endif\n    }\n  }\n#if 0\n  }\n#endif';
  const { reports, header } = generated({ 'knob.hg': knobWith(`${body}\n  _WRAP_PROPERTY("steps", int)`) });
  expect(reports).toEqual([]);
  expect(header).toContain('property_steps()');
});
