import fs from 'node:fs';
import { generated, knob, knobWith } from './support';

const failing = (members: string, severities = {}) =>
  generated({ 'knob.hg': knobWith(members) }, {}, severities);

describe('an error names its line, and the file gives no output', () => {
  test.each([
    ['_WRAP_METHOD(int get_steps(), dial_knob_get_step)', 'unknown-c-name', 'dial_knob_get_steps'],
    ['_WRAP_METHOD_DOCS_ONLY(dial_knob_polis)', 'unknown-c-name', 'dial_knob_polish'],
    ['_WRAP_SIGNAL(void pressed(), "presed")', 'unknown-c-name', 'pressed'],
    ['_WRAP_PROPERTY("step", int)', 'unknown-c-name', 'steps'],
    ['_WRAP_ENUM(Mode, DialMod)', 'unknown-c-name', 'DialMode'],
    ['_WRAP_METOD(int get_steps(), dial_knob_get_steps)', 'unknown-macro', '_WRAP_METHOD'],
    ['_CUSTOM_DTRO', 'unknown-macro', '_CUSTOM_DTOR'],
    ['_IGNOR(dial_knob_polish)', 'unknown-macro', '_IGNORE'],
    ["#m4 _CONVERSON(`A',`B',`$3')", 'unknown-macro', '_CONVERSION'],
    ['#m4 _PUSH(SECTION_C)', 'unknown-macro', 'SECTION_CC'],
    ['_WRAP_METHOD(bool turn(int steps, const char* who), dial_knob_turn)', 'parameter-mismatch', 'errthrow'],
    [
      '_WRAP_METHOD(bool turn(int a{step}, const char* who), dial_knob_turn, errthrow)',
      'parameter-mismatch',
      'steps',
    ],
    [
      '_WRAP_METHOD(bool turn(int steps), dial_knob_turn, errthrow)',
      'parameter-mismatch',
      '(int steps) do not fit those of dial_knob_turn (int steps, const char* who, GError** error) Add a parameter for const char* who',
    ],
    [
      "_CONVERSION(`Any',`int',`$3')_CONVERSION(`Any',`const char*',`$3')_WRAP_METHOD(bool turn(Any a{who}, Any b), dial_knob_turn, errthrow)",
      'parameter-unused',
      'b{steps}',
    ],
    ['_WRAP_METHOD(void polish(), dial_knob_polish, ifdef)', 'bad-option', 'ifdef lacks its value'],
    ['_WRAP_METHOD(void polish(), dial_knob_polish, newin "")', 'bad-option', 'newin "2,50"'],
    ['_WRAP_METHOD(void polish(), dial_knob_polish, newin "soon")', 'bad-option', 'cannot take'],
    ['_WRAP_METHOD(void polish(), dial_knob_polish, constversion no)', 'bad-option', 'takes no value'],
    ['_WRAP_GERROR(Error, DialError, DIAL_ERROR, NO_GTYPE)', 'bad-enumerator', 's#^2FAST$#ERROR_2FAST#'],
    ['_WRAP_ENUM(Mode, DialMode, NO_GTYPE, s#LOW#OFF#)', 'bad-enumerator', 'another enumerator'],
    [`int a = ${'('.repeat(257)}1${')'.repeat(257)};`, 'limit-exceeded', 'more than 256'],
    ['_WRAP_METHOD(int count(), dial_knob_count)', 'parameter-mismatch', 'static'],
    ['_WRAP_METHOD(get_steps, dial_knob_get_steps)', 'bad-signature', 'get_steps'],
    ['_WRAP_METHOD(int get_steps())', 'bad-macro-call', 'C function'],
    ['_WRAP_METHOD(int get_steps(, dial_knob_get_steps)', 'bad-syntax', 'no closing'],
    ['/* never closed', 'bad-syntax', '*/'],
    ['#m4begin', 'bad-syntax', '#m4end'],
    ['_WRAP_ENUM(Mode, DialMode, s#(#x#)', 'bad-syntax', 'no closing'],
    ['_WRAP_ENUM(Mode, DialMode, s#+#x#)', 'bad-macro-call', 'regular expression'],
  ])('%s', (member, code, words) => {
    const { reports, destDir } = failing(member);
    expect(reports).toMatchObject([
      { code, severity: 'error', line: 6, file: expect.stringMatching(/knob\.hg$/) },
    ]);
    expect(`${reports[0].message} ${reports[0].hint}`).toContain(words);
    expect(fs.existsSync(destDir)).toBe(false);
  });
});

test.each(['', ', deprecated "Use (that), please."'])(
  'a string that is left open ends with its macro',
  (option) => {
    const { codes, header } = failing(
      `_WRAP_METHOD(int a(), dial_knob_get_steps, deprecated "Use b(), please.)\n_WRAP_METHOD(int b(), dial_knob_get_steps${option})`,
    );
    expect(codes).toEqual(['6 unclosed-string']);
    expect(header).toMatch(/@deprecated Use b\(\), please\.\n[^]*int a\(\);[^]*int b\(\);/);
  },
);

test.each(['_WRAP_ENUM(Mode, DialMode, s#LONG##)', '_WRAP_GERROR(Mode, DialMode, LONG)'])(
  'a pattern that is too long is refused: %s',
  (member) => expect(failing(member.replace('LONG', 'A'.repeat(50_000))).codes).toEqual(['6 limit-exceeded']),
);

test('every missing conversion is reported, with a line to start from', () => {
  const { reports, codes } = failing(
    '_WRAP_METHOD(Steps get_steps(), dial_knob_get_steps)\n_WRAP_METHOD(Label label(), dial_knob_dup_label)',
  );
  expect(codes).toEqual(['6 no-conversion', '7 no-conversion']);
  expect(reports[0].hint).toContain("#m4 _CONVERSION(`int',`Steps',`$3')");
});

test('an error in one file does not hold back the others', () => {
  const { result } = generated({ 'bad.hg': knobWith('_WRAP_METOD()'), 'knob.hg': knobWith('') });
  expect(result.files.map(({ name }) => name)).toEqual(['knob']);
});

test('a name that the C API has lost is left out on request', () => {
  const { header, reports } = failing('_WRAP_METHOD(void gone(), dial_knob_gone)', {
    'unknown-c-name': 'warning',
  });
  expect(reports).toMatchObject([{ severity: 'warning' }]);
  expect(header).not.toContain('gone');
});

test('a macro that never ends is named', () => {
  const { reports } = failing("#m4 define(`_AGAIN',`x _AGAIN')\n_AGAIN");
  expect(reports).toMatchObject([{ severity: 'error', line: 7, message: expect.stringContaining('_AGAIN') }]);
});

test('a builtin that runs a shell is refused', () => {
  expect(failing('#m4 m4_esyscmd(true)').reports).toMatchObject([
    { severity: 'error', line: 6, message: expect.stringContaining('esyscmd') },
  ]);
});

test.each([
  ['_MEMBER_GET(name, name, const Glib::ustring&, const gchar*)', 'dangling-reference', 'Return by value'],
  [
    "#m4 _CONVERSION(`Name',`gchar*',`$3.data()')dnl\n_MEMBER_SET(name, name, Name, gchar*)",
    'leaked-string',
    '_MEMBER_SET_STR',
  ],
  [
    '_WRAP_METHOD(int get_steps() const, dial_knob_get_steps, constversoin)',
    'unknown-option',
    'constversion',
  ],
  ['_IGNORE(dial_knob_polsh)', 'stale-ignore', 'dial_knob_polish'],
])('%s gives a warning', (member, code, hint) => {
  const { reports, header } = failing(member);
  expect(reports).toMatchObject([{ code, severity: 'warning', hint: expect.stringContaining(hint) }]);
  expect(header).toBeDefined();
});

test('a reference to the field itself is no dangling one', () => {
  const { source } = knob(
    "#m4 _CONVERSION(`DialSpan',`const Span&',`Glib::wrap(&$3)')\n_MEMBER_GET(span, span, const Span&, DialSpan)",
  );
  expect(source).toContain('return Glib::wrap(&gobj()->span);');
});

test('unwrapped members are those that no file of the module mentions', () => {
  const other =
    '_DEFS(dialmm,dial)\n_IGNORE(dial_knob_turn, dial_knob_turn_later, dial_knob_get_state, dial_knob_peek_owner)';
  const members =
    '_WRAP_METHOD(int get_steps(), dial_knob_get_steps)\n_IGNORE_SIGNAL(turned, "marked")\n_IGNORE_PROPERTY(label secret)';
  const { reports } = generated(
    { 'knob.hg': knobWith(members), 'other.hg': other },
    {},
    { unwrapped: 'warning' },
  );
  expect(reports.map(({ message }) => message)).toEqual([
    'Knob has unwrapped functions: dial_knob_dup_label, dial_knob_polish',
    'Knob has unwrapped signals: DialKnob::pressed',
    'Knob has unwrapped properties: DialKnob:slot, DialKnob:steps',
  ]);
});

test('an enumerator that windows.h defines gets a warning, unless the file removes the macro', () => {
  const member = '_WRAP_ENUM(Mode, DialMode, NO_GTYPE, s#LOW#ERROR#)';
  expect(failing(member).reports).toMatchObject([
    { code: 'enumerator-is-macro', severity: 'warning', hint: expect.stringContaining('#undef ERROR') },
  ]);
  expect(failing(`#undef ERROR\n${member}`).codes).toEqual([]);
});

test('a bad option that is lowered is left out, as by gmmproc', () => {
  const member = '_WRAP_METHOD(int get_steps() const, dial_knob_get_steps, constversion no)';
  expect(failing(member, { 'bad-option': 'warning' }).source).toContain('dial_knob_get_steps(');
});

test.each([
  '_WRAP_METHOD(void misfit(int a), dial_knob_polish)',
  '_WRAP_METHOD(int misfit(), dial_knob_count)',
])('a mismatch that is lowered leaves out %s', (member) => {
  const { codes, header, source } = failing(member, { 'parameter-mismatch': 'warning' });
  expect(codes).toEqual(['6 parameter-mismatch']);
  expect(header + source).toMatch(/^(?![^]*misfit)[^]*class Knob/);
});
