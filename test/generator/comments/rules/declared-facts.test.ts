import { commentsIn, described, entry, fitted, method } from '../support';

const byHand = (declaration: string) => `_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\n${declaration};`;
const ERROR = 'GError** error';

describe('NULL in a sentence that names no value', () => {
  const description = 'Fires. A %NULL glaze or a %NULL stand is skipped.';

  test('is no nullptr if the declaration has no pointer', () => {
    expect(fitted(byHand('bool fire(int heat)'), ['gboolean', 'gint heat'], { description })).toEqual([
      'Fires. A `NULL` glaze or a `NULL` stand is skipped. In C++, this function neither takes nor returns a pointer.',
    ]);
  });

  test('is nullptr if the declaration has one', () => {
    const texts = fitted(byHand('Tray* fire(int heat)'), ['KilnTray*', 'gint heat'], { description });
    expect(texts[0]).toContain('A `nullptr` glaze');
  });
});

test('a parameter that an overload lacks may be named in plain words', () => {
  const texts = fitted(byHand('void fire(int heat)'), ['none', 'gint heat', 'KilnTray* tray'], {
    description: 'Applies @heat to the given tray.',
    parameters: { heat: '', tray: '' },
  });
  expect(texts).toEqual(['Applies @a heat to the given tray. This overload has no `tray` parameter.']);
});

test.each([
  ['If damp, an error is returned.', 'If damp, an error is thrown. The exception comes from fire_finish().'],
  [
    'If damp, %KILN_ERROR_COLD is returned by kiln_oven_fire_finish().',
    'If damp, an exception with code Kiln::Error::COLD is thrown by fire_finish().',
  ],
])('the method that finishes a call throws its error: "%s"', (description, cpp) => {
  const members = '_WRAP_METHOD(bool fire_finish(), kiln_oven_fire_finish, errthrow)';
  const defs = method('fire_finish', 'gboolean', ERROR);
  expect(described(description, { members, defs }).words).toBe(cpp);
});

describe('a function that throws', () => {
  test.each([
    ['add_pot', '%TRUE if the pot is in, %FALSE otherwise', '`true` if the pot is in.'],
    ['has_pot', '%TRUE if the pot is in, %FALSE otherwise', '`true` if the pot is in, `false` otherwise.'],
    ['fire', '%FALSE if some error occurred, %TRUE otherwise', '`true` on success.'],
  ])('%s() with "%s"', (name, returns, cpp) => {
    const on = commentsIn({
      members: `_WRAP_METHOD(bool ${name}(), kiln_oven_${name}, errthrow)`,
      defs: method(name, 'gboolean', ERROR),
      docs: entry('function', `kiln_oven_${name}`, { returns }),
    });
    expect(on(`${name}(`)).toBe(`@return ${cpp} @throws Glib::Error`);
  });

  test.each([
    ['If damp, it returns %NULL and sets the error accordingly.', 'If damp, it throws an exception.'],
    ['If damp, %NULL is returned beside a damp error.', 'In C++, an error is thrown as an exception'],
  ])('gives no null in "%s"', (description, cpp) => {
    expect(fitted(byHand('Glib::RefPtr<Tray> fire()'), ['KilnTray*', ERROR], { description })[0]).toContain(
      cpp,
    );
  });
});

test.each([
  ['std::map<int, Glib::VariantBase>', 'A map of glazes.'],
  ['Glazes', 'A Glazes of glazes.'],
])('a GVariant that C++ takes as %s is called that', (type, cpp) => {
  const parameters = { glazes: 'a #GVariant of glazes' };
  const texts = fitted(byHand(`void fire(const ${type}& glazes)`), ['none', 'GVariant* glazes'], {
    parameters,
  });
  expect(texts).toEqual([`@param glazes ${cpp}`]);
});

test.each([
  ['a newly allocate #GLists of pots', 'A vector of pots.'],
  ['pots, as in all #GLists', 'Pots, as in all vectors.'],
])('"%s" names the container', (returns, cpp) => {
  expect(fitted(byHand('std::vector<int> fire()'), ['GList*'], { returns })).toEqual([`@return ${cpp}`]);
});

test('a position may be named without its suffix', () => {
  const texts = fitted(byHand('void fire(int shelf_pos)'), ['none', 'gint shelf_pos'], {
    description: 'Fires at @shelf.',
    parameters: { shelf_pos: '' },
  });
  expect(texts).toEqual(['Fires at @a shelf_pos.']);
});

test('an enum points to the description of its class', () => {
  const on = commentsIn({
    members: '_WRAP_ENUM(Mode, KilnOvenMode, NO_GTYPE)',
    defs: `(define-enum-extended OvenMode (in-module "Kiln") (c-name "KilnOvenMode") (values '("on" "KILN_OVEN_MODE_ON" "0")))`,
    docs: entry('enum', 'KilnOvenMode', { description: 'Modes are listed in the overview of this section.' }),
  });
  expect(on('Mode')).toContain('listed in the description of Kiln::Oven.');
});

test.each([
  ['#Opens the door.', 'Opens the door.'],
  ['Makes a new #KilnTrays.', 'Makes a new Kiln::Tray.'],
  ['Reads <tag>clay</tag>.', 'Reads \\<tag\\>clay\\</tag\\>.'],
  [
    "Fires. Then you might call 'g_object_unref(pot);'.",
    "Fires. Then you might call 'g_object_unref(pot);' (in C++, the wrappers look after memory and references).",
  ],
])('"%s"', (description, cpp) => {
  expect(described(description).words).toBe(cpp);
});

test.each([
  'either %NULL, or a location to return the count',
  'pointer used to return the count',
  'a location to set the count',
])('a reference receives its value: "%s"', (count) => {
  const texts = fitted(byHand('void fire(int& count)'), ['none', 'gint* count'], { parameters: { count } });
  expect(texts).toEqual(['@param count Receives the count.']);
});

test.each([
  ['std::vector<int>', 'GArray*', 'a zero-terminated #GArray of pots', 'A vector of pots.'],
  ['Glib::ustring', 'gchar*', 'a label. Beware that it is only valid until the next firing.', 'A label.'],
  ['bool', 'gboolean', '%TRUE when lit; %FALSE (setting @error) on failure', '`true` when lit.'],
  [
    'Glib::RefPtr<Tray>',
    'KilnTray*',
    'a tray. Its reference count is not incremented, so it dies with the fire.',
    'A tray. Its reference count is not incremented, so it dies with the fire (in C++, the wrappers look after memory and references).',
  ],
])('a %s result is not described as in C', (type, inC, returns, cpp) => {
  const texts = fitted(byHand(`${type} fire()`), [inC, ERROR], { returns });
  expect(texts).toEqual([`@return ${cpp} @throws Glib::Error`]);
});
