import { cFunction, commentsOn, entry, fitted, method, words } from '../support';

const wrapped = (declaration: string, options = '') =>
  `_WRAP_METHOD(${declaration}, kiln_oven_fire${options})`;
const byHand = (declaration: string) => `_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\n${declaration};`;
const wordsOn = (...request: Parameters<typeof commentsOn>) => commentsOn(...request).texts.map(words);

describe('words about freeing', () => {
  test.each([
    'To free shelf space, old pots are thrown out.',
    'If the lid is floating, it consumes all the heat.',
    'The fan is free to spin, and should be freed of dust.',
    'The shelf belongs to the lower half, and must not be used twice.',
  ])('are kept in "%s"', (sentence) => {
    const description = `Fires. ${sentence}`;
    const macro = wrapped('Glib::RefPtr<Tray> fire(const Glib::RefPtr<Tray>& lid)');
    expect(fitted(macro, ['KilnTray*', 'KilnTray* lid'], { description })).toEqual([description]);
  });

  test('are kept for a C pointer', () => {
    const doc = { returns: 'a path. Free it with gtk_tree_path_free().' };
    expect(fitted(wrapped('GtkTreePath* fire()'), ['GtkTreePath*'], doc)).toEqual([
      '@return A path. Free it with `gtk_tree_path_free()`.',
    ]);
  });

  test.each(['', ' with g_free()'])('go from the end of a true sentence%s', (how) => {
    const description = `The result is %NULL if the oven is bare, and must otherwise be freed${how}.`;
    expect(fitted(wrapped('Glib::ustring fire()'), ['gchar*'], { description })).toEqual([
      'The result is empty if the oven is bare.',
    ]);
  });

  test.each([
    ['std::vector<Tray*>', 'the trays that belong to @oven', 'The trays that belong to this oven.'],
    [
      'Glib::RefPtr<Tray>',
      '%NULL if it is taken (say, belongs to a guest)',
      '`nullptr` if it is taken (say, belongs to a guest).',
    ],
    ['std::vector<int>', 'the shelves, always non-%NULL', 'The shelves.'],
  ])('take nothing else with them from %s', (type, returns, cpp) => {
    expect(fitted(wrapped(`${type} fire()`), ['gpointer'], { returns })).toEqual([`@return ${cpp}`]);
  });

  test('on a consumed argument go with the example that they lead to', () => {
    const description =
      'Fires.\n\nThe function takes ownership of the argument, so you can write code like:\n\n```c\nfire (new ());\n```';
    expect(
      fitted(wrapped('void fire(const Glib::RefPtr<Tray>& tray)'), ['none', 'KilnTray* tray'], {
        description,
      }),
    ).toEqual(['Fires.']);
  });
});

test('hand-written code that hides a GError says what it throws', () => {
  const doc = { parameters: { error: 'an error' }, returns: 'the count, or -1 on error' };
  expect(fitted(byHand('int fire()'), ['gint', 'GError** error'], doc)).toEqual([
    '@return The count. @throws Glib::Error',
  ]);
});

test('an overload with no cancellable and no result says nothing of either', () => {
  const description =
    'Waits. If it is hot, %TRUE is returned.\n\nIf @stop is cancelled first, or if the fuse blows, then %FALSE is returned and @error, if non-%NULL, is set.';
  const macro = wrapped('void fire(const Glib::RefPtr<Tray>& stop{?})', ', errthrow');
  const doc = { description, parameters: { stop: '', error: '' } };
  expect(fitted(macro, ['gboolean', 'GCancellable* stop', 'GError** error'], doc)[1]).toBe(
    'Waits. If it is hot, the call returns. If the fuse blows, then an exception is thrown. @throws Glib::Error',
  );
});

test('a sentence on a parameter that may only have been renamed is kept', () => {
  const doc = { description: 'Fires. @glaze is put on first.', parameters: { glaze: '', stand: '' } };
  expect(
    fitted(byHand('void fire(const Recipe& how)'), ['none', 'KilnGlaze* glaze', 'KilnStand* stand'], doc)[0],
  ).toContain('`glaze` is put on first.');
});

test('an empty string is not offered where C gets it as it is', () => {
  const doc = {
    description: 'Labels it. If @text is %NULL, the heat is shown.',
    parameters: { text: 'a label, or %NULL' },
  };
  expect(fitted(wrapped('void fire(const Glib::ustring& text)'), ['none', 'const-gchar* text'], doc)).toEqual(
    ['Labels it. @param text A label.'],
  );
});

test('the instance is told from an argument that has its C name', () => {
  const docs = entry('function', 'kiln_oven_fire', {
    description: 'Puts @oven on the same flue as @first.',
    parameters: { oven: 'an oven', first: 'the oven to join' },
  });
  const binding = {
    members: wrapped('void fire(Oven& first)'),
    defs: method('fire', 'none', 'KilnOven* oven'),
    docs,
  };
  expect(wordsOn('kiln_oven_fire', binding)[0]).toMatch(/^Puts @a first on the same flue as this oven\./);
});

describe('a slot', () => {
  const c = (type: string) => ['none', `${type} func`, 'gpointer user_data'];

  test('of an asynchronous call says when it is called, and with what', () => {
    const members = `${byHand('void fire(const SlotAsyncReady& slot)')}\n_WRAP_METHOD(void fired(), kiln_oven_fire_finish)`;
    const parameters = { func: 'a #GAsyncReadyCallback', user_data: 'data' };
    expect(fitted(members, c('GAsyncReadyCallback'), { parameters })).toEqual([
      '@param slot Called once, when the operation is finished. The slot receives the Gio::AsyncResult to pass to fired().',
    ]);
  });

  test('shows the signature of its type', () => {
    const members = `using SlotPot = sigc::slot<bool(int pot)>;\n${byHand('void fire(const SlotPot& slot)')}`;
    const parameters = { func: 'called for each pot', user_data: 'data' };
    expect(fitted(members, c('KilnPotFunc'), { parameters })).toEqual([
      '@param slot Called for each pot. Its signature is `bool(int pot)`.',
    ]);
  });
});

test.each(['Return', 'Returns', 'Return value'])(
  'a line "%s:" of a signal is the result of its slot',
  (label) => {
    const docs = entry('signal', 'KilnOven::door-opened', {
      description: `Emitted on opening.\n\n${label}: %TRUE to stop`,
    });
    expect(wordsOn('KilnOven::door-opened', { docs })[0]).toContain('@par Slot result `true` to stop.');
  },
);

test('an override that gives only the return value keeps the description', () => {
  const binding = {
    members: wrapped('Glib::ustring fire()'),
    defs: method('fire', 'gchar*'),
    docs: entry('function', 'kiln_oven_fire', { description: 'Fires.\n\nSince: 1.2', returns: 'a log' }),
    override: entry('function', 'kiln_oven_fire', {
      description: 'Return value: a newly allocated report.\n\nSince: 1.4',
    }),
  };
  expect(wordsOn('kiln_oven_fire', binding)).toEqual(['Fires. @newin{1,4} @return A report.']);
});

test.each([
  ['get_damp', 'Returns whether @kiln is damp.\n\nSee the manual.', 'Whether this oven is damp.'],
  ['set_damp', 'Sets whether steam is let in.', 'Whether steam is let in.'],
  ['get_damp', 'Gets the value of the #KilnOven:damp property.', 'The `damp` property.'],
])('a property with no text borrows from %s: %s', (accessor, description, cpp) => {
  const binding = {
    members: '_WRAP_PROPERTY("damp", bool)',
    defs: `(define-property damp (of-object "KilnOven") (prop-type "GParamBoolean") (docs "") (readable #t))
      ${method('get_damp', 'gboolean')}${method('set_damp', 'none', 'gboolean damp')}`,
    docs: entry('function', `kiln_oven_${accessor}`, { description, parameters: { kiln: 'an oven' } }),
  };
  expect(wordsOn('KilnOven:damp', binding)[0]!.replace(/ @return.*/, '')).toBe(cpp);
});

test.each([
  ['a %NULL-terminated #gchar ** array', 'A vector of strings.'],
  ['a %NULL-terminated array of #gchar * pointers', 'A vector of strings.'],
  ['an empty, zero-terminated array', 'An empty vector.'],
])('"%s" is a vector', (returns, cpp) => {
  expect(fitted(wrapped('std::vector<std::string> fire()'), ['gchar**'], { returns })).toEqual([
    `@return ${cpp}`,
  ]);
});

test('a string is no pointer, and nobody allocated it', () => {
  const returns = 'a pointer to string allocated by g_malloc()';
  expect(fitted(wrapped('Glib::ustring fire()'), ['gchar*'], { returns })).toEqual(['@return A string.']);
});

test('an enumerator for failure goes, where the function throws', () => {
  const doc = { parameters: { error: '' }, returns: 'the heat, %KILN_HEAT_LOW on error' };
  expect(fitted(wrapped('Heat fire()', ', errthrow'), ['KilnHeat', 'GError** error'], doc)).toEqual([
    '@return The heat. @throws Glib::Error',
  ]);
});

test.each([
  ['const Glib::RefPtr<Tray>& tray', 'If @tray is floating, @oven assumes ownership of @tray.', ''],
  [
    'const Glib::RefPtr<Tray>& tray',
    'Note that @oven takes ownership of the tray, so you have to ref and sink it.',
    '',
  ],
  ['const Glib::RefPtr<Tray>& tray', 'You should just free @tray once you are done.', ''],
  [
    'Glib::RefPtr<Tray>&& tray',
    'This function takes ownership of @tray.',
    ' This function takes ownership of @a tray.',
  ],
  [
    'Tray& tray',
    'This is the same as setting its lid to %NULL.',
    ' This is the same as setting its lid to `NULL`.',
  ],
])('beside %s: %s', (parameter, sentence, cpp) => {
  const doc = { description: `Fires. ${sentence}`, parameters: { tray: '' } };
  expect(fitted(wrapped(`void fire(${parameter})`), ['none', 'KilnTray* tray'], doc)).toEqual([
    `Fires.${cpp}`,
  ]);
});

test.each([
  [
    'Tray& tray',
    'a tray, or %NULL to unset (No tray means a bare shelf.)',
    'A tray (No tray means a bare shelf.)',
  ],
  [
    'Glib::ustring& tray',
    'the label, or %NULL if none needed',
    'The label, or an empty string if none needed.',
  ],
])('an offer of NULL takes nothing true from %s', (parameter, tray, cpp) => {
  expect(
    fitted(wrapped(`void fire(${parameter})`), ['none', 'gpointer tray'], { parameters: { tray } }),
  ).toEqual([`@param tray ${cpp}`]);
});

test('a condition that names no parameter gets its name', () => {
  const doc = { description: 'Fires @tray. If %NULL is passed, all are fired.', parameters: { tray: '' } };
  expect(fitted(wrapped('void fire(Tray& tray{?})'), ['none', 'KilnTray* tray'], doc)[0]).toBe(
    'Fires @a tray. If @a tray is left out, all are fired.',
  );
});

test('in a static function, the name of the class is the argument of that class', () => {
  const binding = {
    members: '_WRAP_METHOD(static void clean(Oven& dirty), kiln_clean)',
    defs: cFunction('kiln_clean', 'none', 'KilnOven* dirty'),
    docs: entry('function', 'kiln_clean', { description: 'Cleans @oven.', parameters: { dirty: '' } }),
  };
  expect(wordsOn('kiln_clean', binding)).toEqual(['Cleans @a dirty.']);
});

test('an empty string is offered if the constructor behind create() passes NULL for it', () => {
  const binding = {
    members:
      '_WRAP_METHOD_DOCS_ONLY(kiln_oven_new_named)\nstatic Glib::RefPtr<Oven> create(const Glib::ustring& name);',
    defs: cFunction('kiln_oven_new_named', 'KilnOven*', 'const-gchar* name'),
    docs: entry('function', 'kiln_oven_new_named', {
      description: 'Builds.',
      parameters: { name: 'a name, or %NULL for none' },
    }),
    files: {
      'src/oven.ccg': `Oven::Oven(const Glib::ustring& name)\n: _CONSTRUCT("name", Glib::c_str_or_nullptr(name))\n{}\n
Glib::RefPtr<Oven> Oven::create(const Glib::ustring& name)\n{\n  return Glib::RefPtr<Oven>(new Oven(name));\n}\n`,
    },
  };
  expect(wordsOn('kiln_oven_new_named', binding)).toEqual([
    'Builds. @param name A name, or an empty string for none.',
  ]);
});

test('a property that cannot be set is not reset', () => {
  const binding = {
    members: '_WRAP_PROPERTY("owner", Glib::ustring)',
    defs: '(define-property owner (of-object "KilnOven") (prop-type "GParamString") (readable #t))',
    docs: entry('property', 'KilnOven:owner', {
      description: 'Who set #KilnOven:owner or %NULL if nobody did.',
    }),
  };
  expect(wordsOn('KilnOven:owner', binding)[0]).toMatch(
    /^Who set property_owner\(\) or an empty string if nobody did\. @return/,
  );
});

test.each([
  ['If damp, it will fail, returning %FALSE.', ' If damp, it will fail.'],
  ['Warns of damp if @error is %NULL.', ''],
])('beside a function that throws: %s', (sentence, cpp) => {
  const doc = { description: `Fires. ${sentence}`, parameters: { error: '' } };
  expect(fitted(wrapped('bool fire()', ', errthrow'), ['gboolean', 'GError** error'], doc)).toEqual([
    `Fires.${cpp} @throws Glib::Error`,
  ]);
});

test('a clause on freeing stays if the sentence needs it', () => {
  const description = 'Fires. If it cracks, all that is left to do is to free it with g_object_unref().';
  expect(fitted(wrapped('Glib::RefPtr<Tray> fire()'), ['KilnTray*'], { description })[0]).toContain(
    'is to free it.',
  );
});

test.each([
  ['Warms @label.', 'Warms @a tray_label.'],
  ['Warms @tray_labels.', 'Warms @a tray_label.'],
  ['Warms @heat.', 'Warms `heat`.'],
  ['Warms the oven represented by @oven.', 'Warms the oven represented by this object.'],
])('a name is read as meant where only one reading fits: %s', (description, cpp) => {
  const names = ['tray_label', 'low_heat', 'high_heat'];
  const macro = wrapped(`void fire(${names.map((name) => `int ${name}`).join(', ')})`);
  const parameters = Object.fromEntries(names.map((name) => [name, '']));
  expect(
    fitted(macro, ['none', ...names.map((name) => `gint ${name}`)], { description, parameters }),
  ).toEqual([cpp]);
});

test.each([
  'The list that is returned should not be modified in any way.',
  'It will only remain valid until the door opens.',
  "Returned list is owned by @oven and shouldn't be freed.",
])("a copy is the caller's own: %s", (sentence) => {
  expect(
    fitted(wrapped('std::vector<int> fire()'), ['GList*'], { description: `Fires. ${sentence}` }),
  ).toEqual(['Fires.']);
});

test('an output that is named by its noun needs no freeing', () => {
  const doc = {
    description: 'Fires. This tray belongs to the caller and must be freed.',
    parameters: { top_tray: '' },
  };
  expect(
    fitted(wrapped('bool fire(Glib::RefPtr<Tray>& top_tray)'), ['gboolean', 'KilnTray** top_tray'], doc),
  ).toEqual(['Fires.']);
});

test.each([
  [
    'void fire(GtkTreeIterCompareFunc func)',
    'GtkTreeIterCompareFunc func',
    'If @func is %NULL, it idles.',
    'If @a func is `nullptr`, it idles.',
  ],
  [
    'void fire(int heat)',
    'gint heat',
    'If @oven is set to %NULL, it idles.',
    'If this oven is set to `nullptr`, it idles.',
  ],
  [
    'void fire(int heat)',
    'gint heat',
    'Write “KILN_MODE_LOW|KILN_MODE_HIGH”.',
    'Write “`KILN_MODE_LOW|KILN_MODE_HIGH`”.',
  ],
  ['void fire(int heat)', 'gint heat', 'Sets the `KilnOven`:heat property.', 'Sets property_heat().'],
  [
    'void fire(const Glib::RefPtr<Tray>& lid, Glib::RefPtr<Tray>&& tray)',
    'KilnTray* lid,KilnTray* tray',
    'It takes ownership of @tray.',
    'It takes ownership of @a tray.',
  ],
])('what holds for %s is kept: %s, %s', (declaration, inC, sentence, cpp) => {
  const parameters = Object.fromEntries(inC.split(',').map((each) => [each.split(' ')[1], '']));
  const macro = wrapped(declaration);
  expect(
    fitted(macro, ['none', ...inC.split(',')], { description: `Fires. ${sentence}`, parameters })[0],
  ).toBe(`Fires. ${cpp}`);
});

test.each([
  ['It holds @value if it is non-%NULL.', 'It holds @a value if it is non-null.'],
  [
    'If @value is non-%NULL, it glows. If it is %NULL, all do.',
    'If @a value is non-null, it glows. If it is null, all do.',
  ],
])('"it" is the parameter that was named last: %s', (description, cpp) => {
  const macro = wrapped('int fire(const Glib::VariantBase& value, Tray* tray)');
  const doc = { description, parameters: { value: '', tray: '' } };
  expect(fitted(macro, ['gint', 'GVariant* value', 'KilnTray* tray'], doc)).toEqual([cpp]);
});

test('an empty container is not said to be impossible because NULL is', () => {
  const description = 'Lists the pots, which may be none. %NULL is never returned.';
  expect(fitted(wrapped('std::vector<int> fire()'), ['GList*'], { description })).toEqual([
    'Lists the pots, which may be none.',
  ]);
});

test('a method cannot be called with NULL for its instance', () => {
  const returns = '%FALSE if called with %NULL or if clay is cold';
  expect(fitted(wrapped('bool fire()'), ['gboolean'], { returns })).toEqual([
    '@return `false` if clay is cold.',
  ]);
});

test('a bare C handle is not said to look after itself', () => {
  const description = 'Fires. Afterwards you should unref it with cone_handle_unref() if it is spent.';
  const doc = { description, parameters: { cone: '' } };
  expect(fitted(wrapped('void fire(ConeHandle cone)'), ['none', 'ConeHandle cone'], doc)[0]).toMatch(
    /spent\.$/,
  );
});

test.each([
  ['_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\nOven();', ['KilnOven*'], 'Free it with g_object_unref().'],
  [wrapped('bool fire(Glib::ustring& log)'), ['gboolean', 'gchar** log'], 'Free-function: g_free'],
  [wrapped('std::vector<int> fire()'), ['GList*'], 'Free the list with g_list_free_full(list, g_free).'],
])('what %s gives needs no freeing', (macro, inC, advice) => {
  expect(fitted(macro, inC, { description: `Fires. ${advice}` })).toEqual(['Fires.']);
});

test("a slot type's comment has only the slot's parameters", () => {
  const macro = '_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\nusing SlotFire = sigc::slot<void(int heat)>;';
  const doc = { description: 'Fires.', parameters: { heat: 'the heat', extra: 'more data' } };
  expect(fitted(macro, ['none', 'gint heat', 'gpointer extra'], doc).join(' ')).toBe(
    'Fires. @param heat The heat.',
  );
});

test('a parameter is known without its sigil, in the singular and as an ordinal', () => {
  const description = 'Fires the @ith pot at top_heat, as "top_heat" says, in each @mode.';
  const doc = { description, parameters: { i: '', top_heat: '', modes: '' } };
  expect(
    fitted(
      wrapped('void fire(int i, int heat, int modes)'),
      ['none', 'gint i', 'gint top_heat', 'gint modes'],
      doc,
    ),
  ).toEqual(['Fires the <em>i</em>-th pot at @a heat, as "top_heat" says, in each @a modes.']);
});

test('a bool that C stores through a pointer is the result', () => {
  const doc = { description: 'Fires.', parameters: { done: 'return location for whether it is done' } };
  expect(fitted(byHand('bool fire()'), ['none', 'gboolean* done'], doc)).toEqual([
    'Fires. @return Whether it is done.',
  ]);
});

test('a count of items is not the length of the string beside it', () => {
  const doc = {
    description: 'Fires. @n_trays must be positive.',
    parameters: { trays: '', n_trays: '', note: '' },
  };
  const macro = byHand('void fire(const Glib::RefPtr<Tray>& tray, const Glib::ustring& note)');
  expect(fitted(macro, ['none', 'KilnTray** trays', 'gint n_trays', 'const-gchar* note'], doc)).toEqual([
    'Fires.',
  ]);
});

test.each([
  "This function takes ownership of @tray and thus doesn't increase its refcount.",
  'The reference count of @tray is not increased.',
  'The kiln will take ownership of the stand.',
])('"%s" is dropped where the wrapper passes a reference of its own', (sentence) => {
  const doc = { description: `Fires. ${sentence}`, parameters: { tray: '' } };
  expect(
    fitted(wrapped('void fire(const Glib::RefPtr<Tray>& tray)'), ['none', 'KilnTray* tray'], doc),
  ).toEqual(['Fires.']);
});

test('an object that does not implement a method is no advice to override it', () => {
  const returns = 'the count, or 0 if it does not implement this method';
  expect(fitted(wrapped('int fire()'), ['gint'], { returns })[0]).not.toContain('virtual');
});

test('the default of a flags property compiles', () => {
  const binding = {
    members: '_WRAP_PROPERTY("vents", Vents)',
    defs: '(define-property vents (of-object "KilnOven") (prop-type "GParamFlags") (readable #t) (default-value "0"))',
  };
  expect(wordsOn('KilnOven:vents', binding)[0]).toContain('Default value: <tt>Vents{}</tt>');
});
