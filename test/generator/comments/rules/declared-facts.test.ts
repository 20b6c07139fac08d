import { subjectIn } from '../../../../src/generator/comments/compose/subjects';
import { nullMeansError } from '../../../../src/generator/comments/result-facts';
import type { Setting } from '../../../../src/generator/comments/subject';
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

describe('a result that C++ returns by value', () => {
  test('is not initialized by the caller', () => {
    const texts = fitted(byHand('Tray fire()'), ['none', 'KilnTray* tray'], {
      description: 'Initializes @tray with the hottest load.',
      parameters: { tray: 'tray to initialize' },
    });
    expect(texts).toEqual(['Returns the hottest load. @return The tray.']);
  });

  test.each([
    ['Tray', 'Returns the spare tray.'],
    ['Tray*', 'Returns a pointer to the spare tray.'],
  ])('is no pointer: %s', (type, cpp) => {
    const description = 'Returns a pointer to the spare tray.';
    expect(fitted(byHand(`${type} fire()`), ['KilnTray*'], { description })).toEqual([cpp]);
  });
});

test('an error that is updated unless it is NULL is thrown', () => {
  const texts = fitted('_WRAP_METHOD(bool fire(), kiln_oven_fire, errthrow)', ['gboolean', ERROR], {
    description: "If the flue is shut, @error will be updated if it isn't %NULL.",
    parameters: { error: '' },
  });
  expect(texts).toEqual(['If the flue is shut, an exception will be thrown. @throws Glib::Error']);
});

test('an asynchronous call says so if it takes no slot', () => {
  const c = ['none', 'GAsyncReadyCallback callback', 'gpointer user_data'];
  const doc = { description: 'Fires, and tells of any cracks.', parameters: { callback: '', user_data: '' } };
  expect(fitted(byHand('void fire()'), c, doc)[0]).toContain('cracks. This overload takes no slot, so');
  expect(fitted(byHand('void fire(const SlotDone& slot)'), c, doc)[0]).not.toContain('no slot');
});

test('"that function" and "the callback" mean the callback of the condition before them', () => {
  const c = ['none', 'int heat', 'KilnTickFunc tick_callback'];
  const doc = {
    description:
      'Fires. If @tick_callback is not %NULL, that function that will hear each tick. The callback will run hourly.',
    parameters: { heat: '', tick_callback: '' },
  };
  expect(fitted(byHand('void fire(int heat, const SlotDone& tick_callback)'), c, doc)).toEqual([
    'Fires. @a tick_callback will hear each tick. The callback will run hourly.',
  ]);
  expect(fitted(byHand('void fire(int heat)'), c, doc)).toEqual(['Fires.']);
});

test('an alternative to a dropped sentence stands alone', () => {
  const texts = fitted(byHand('void fire(int heat)'), ['none', 'int heat', 'GDestroyNotify notify'], {
    description: 'Fires. Wait until @notify is called. Alternatively, a cold door also shows the end.',
    parameters: { heat: '', notify: '' },
  });
  expect(texts).toEqual(['Fires. A cold door shows the end.']);
});

test('the noun before the instance is not said twice', () => {
  expect(described('Warms oven @oven slowly.').words).toBe('Warms this oven slowly.');
});

test('an enum has no C string array', () => {
  const on = commentsIn({
    docs: entry('enum', 'KilnHeat', { description: 'Logged as a %NULL terminated gchar **.' }),
  });
  expect(on('Heat')).toContain('Logged as an array of strings.');
});

test.each([
  ['KilnOvenClass.find_tray', false],
  ['KilnOvenClass.build_tray', true],
])('NULL from the vfunc %s means only failure: %s', (cName, expected) => {
  const subject = {
    ...subjectIn({ namespaces: [], classes: [] }, cName),
    resultInC: { type: 'KilnTray*', nullable: false, transfer: 'full' },
  } as const;
  expect(nullMeansError(subject, { api: { doc: () => undefined } } as unknown as Setting)).toBe(expected);
});
