import path from 'node:path';
import { gmmdoc } from '../../support';
import { commentsOn, entry, fitted, kiln, method, words } from './support';

const wordsOn = (...request: Parameters<typeof commentsOn>) => commentsOn(...request).texts.map(words);
const fire = {
  members: '_WRAP_METHOD(int fire(int heat), kiln_oven_fire, errthrow, newin "1,4")',
  defs: method('fire', 'gint', 'gint heat', 'GError** error'),
  docs: entry('function', 'kiln_oven_fire', {
    description: 'Fires.\n\nSince: 1.2',
    parameters: { self: 'an oven', heat: 'degrees', error: 'an error' },
    returns: 'the count',
  }),
};

test("the macro's options come before the C docs", () => {
  const members = '_WRAP_METHOD(void fire(), kiln_oven_fire, newin "1,4", deprecated "Use cool_down().")';
  expect(fitted(members, [], { description: 'Fires.\n\nSince: 1.2\n\nDeprecated: 1.3: No.' })).toEqual([
    'Fires. @newin{1,4} @deprecated Since 1.3. Use cool_down().',
  ]);
});

test('an override replaces only its own fields, and may use Doxygen and C++', () => {
  const description =
    'Bakes, like Kiln::Tray::clear() and vent(), at @a heat.\n@see cool_down()\n\\throw Kiln::Error If damp.';
  expect(
    wordsOn('kiln_oven_fire', { ...fire, override: entry('function', 'kiln_oven_fire', { description }) }),
  ).toEqual([
    'Bakes, like Kiln::Tray::clear() and vent(), at @a heat. @see cool_down() @newin{1,4} ' +
      '@param heat Degrees. @return The count. @throws Kiln::Error If damp.',
  ]);
});

test("an override's Class::name() may use C's name for a renamed method", () => {
  const override = entry('function', 'kiln_oven_fire', {
    description: 'See Oven::cool(), Oven::vent(), Gas::flow().',
  });
  expect(wordsOn('kiln_oven_fire', { ...fire, override })[0]).toMatch(
    /^See cool_down\(\), vent\(\), Gas::flow\(\)\./,
  );
});

test("an author's comment replaces a method's C docs, and is fitted to each overload", () => {
  const members = `/** Mine, with #x and \`y'.\n   * @param heat How\n   *   hot.\n   * @return Pots.\n   */
#m4 dnl
    _WRAP_METHOD(int fire(int heat{?}), kiln_oven_fire)`;
  expect(wordsOn('kiln_oven_fire', { ...fire, members })).toEqual([
    "Mine, with #x and `y'. @param heat How hot. @return Pots.",
    "Mine, with #x and `y'. @return Pots.",
  ]);
});

test('docs-only text leaves out what the comment under it says', () => {
  const members =
    '_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire, errthrow)\n/// @throw Mine\n/// @param heat Mine.\nint fire(int heat);';
  expect(wordsOn('kiln_oven_fire', { ...fire, members })).toEqual(['Fires. @newin{1,2} @return The count.']);
});

test('docs-only text above a macro is written once, for that macro', () => {
  const docs = entry('function', 'kiln_oven_new', {
    description: 'Builds an oven.',
    returns: 'a new #KilnOven',
  });
  expect(wordsOn('kiln_oven_new', { members: '_WRAP_METHOD_DOCS_ONLY(kiln_oven_new)', docs })).toEqual([
    'Builds an oven. @return A new Kiln::Oven.',
  ]);
});

test("a signal's parameters are its slot's, not its accessor's", () => {
  const docs = entry('signal', 'KilnOven::door-opened', {
    description: 'Emitted when @kiln opens by @degrees.',
    parameters: { kiln: 'the oven', degrees: 'how far' },
    returns: '%TRUE to stop',
  });
  expect(wordsOn('KilnOven::door-opened', { docs })).toEqual([
    'Emitted when this oven opens by @a angle. @par Slot prototype `bool on_my_door_opened(int angle)` ' +
      '@par Slot parameters - <em>angle</em>: How far. @par Slot result `true` to stop. @par Signal flags Run Last',
  ]);
});

test('a property falls back on its blurb, and names its default in C++', () => {
  expect(wordsOn('KilnOven:heat', {})[0]).toMatch(
    /^How hot it is\. Default value: Kiln::Heat::LOW @return A proxy/,
  );
});

test('a vfunc points to the method that calls it', () => {
  const docs = entry('function', 'kiln_oven_cool', { parameters: { oven: 'it', minutes: 'how long' } });
  expect(wordsOn('KilnOvenClass.cool', { docs })).toEqual([
    'Override this to implement cool_down(). @param minutes How long.',
  ]);
});

test("each value's text is on its enumerator", () => {
  const parameters = { KILN_VENTS_TOP: 'above; not @KILN_VENTS_SIDE', KILN_VENTS_SIDE: 'beside. Since: 1.6' };
  const docs = entry('enum', 'KilnVents', { description: 'Where air goes.', parameters });
  expect(wordsOn('KilnVents', { docs })).toEqual([
    expect.stringMatching(/^Where air goes\. @ingroup kilnmmEnums @par Bitwise operators .*`\|`/),
    'Above; not Kiln::Vents::SIDE.',
    'Beside. @newin{1,6}',
  ]);
});

describe('the comment command', () => {
  test('says where each part came from', () => {
    const source = kiln({ ...fire, override: entry('function', 'kiln_oven_fire', { returns: 'pots' }) });
    const { status, stdout } = gmmdoc(['comment', 'kiln_oven_fire', '--src', '.', '--explain'], {
      cwd: source,
    });
    expect(status).toBe(0);
    expect(stdout).toContain(' * @return Pots.\n');
    expect(stdout).toMatch(/description +C docs, kiln_docs\.xml:3\n/);
    expect(stdout).toMatch(/@newin +macro's option, oven\.hg:6\n/);
    expect(stdout).toMatch(/@return +override, kiln_docs_override\.xml:3\n/);
  });

  test('reports an override that matches nothing, and suggests a name', () => {
    const source = kiln({ ...fire, override: entry('function', 'kiln_oven_frie', { returns: 'pots' }) });
    const { status, stdout, stderr } = gmmdoc(['comment', 'kiln_oven_fir', '--src', source]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('Did you mean kiln_oven_fire?');
    expect(gmmdoc(['comment', 'kiln_oven_fire', '--src', source]).stderr).toContain(
      `${path.join(source, 'kiln_docs_override.xml')}:2:1: warning:`,
    );
  });
});
