import { commentsIn, commentsOn, entry, fitted, method, words } from '../support';

const byHand = (declaration: string) => `_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\n${declaration};`;
const ERROR = 'GError** error';
const withoutThrows = (texts: string[]) => texts.map((text) => text.replace(' @throws Glib::Error', ''));

describe('a function that throws', () => {
  test.each([
    ['%NULL on error, the tray if successful', 'The tray if successful.'],
    ['%NULL if there is any error or a warm tray', 'A warm tray.'],
    ['a tray if there was no error, %NULL otherwise', 'A tray if there was no error.'],
    ['a tray, or %NULL if either not found or @error is set', 'A tray, or `nullptr` if not found.'],
    [
      'a tray or %NULL on fail. If it is damp, an exception will be set on @error.',
      'A tray. If it is damp, an exception will be thrown.',
    ],
    ['a tray if the firing has succeeded, %NULL otherwise', 'A tray if the firing has succeeded.'],
    ['a tray. On failure, %NULL', 'A tray. On failure, an exception is thrown.'],
    ['a tray, or %NULL for not found', 'A tray. An exception is thrown if not found.'],
    ['a tray or %NULL, and sets @err if possible', 'A tray.'],
    [
      'a tray, or %NULL if firing failed (rain, wind)',
      'A tray. An exception is thrown if firing failed (rain, wind).',
    ],
  ])('gives no null for failure in "%s"', (returns, cpp) => {
    const texts = fitted(byHand('Glib::RefPtr<Tray> fire()'), ['KilnTray*', ERROR], { returns });
    expect(withoutThrows(texts)).toEqual([`@return ${cpp}`]);
  });

  test.each([
    ['%TRUE if it was lit, %FALSE with @error set otherwise', '`true` if it was lit.'],
    ['%TRUE on success; %FALSE with @error set on failure', '`true` on success.'],
    ['%TRUE on success, otherwise %FALSE where @error will be set', '`true` on success.'],
    ['True if successfully lit, false otherwise', 'True if successfully lit.'],
  ])('gives no false for failure in "%s"', (returns, cpp) => {
    const texts = fitted(byHand('bool fire()'), ['gboolean', ERROR], { returns });
    expect(withoutThrows(texts)).toEqual([`@return ${cpp}`]);
  });

  test('keeps a number that stands for "unknown"', () => {
    const returns = 'the count, or -1 if it cannot be determined';
    expect(fitted(byHand('int fire()'), ['gint', ERROR], { returns })[0]).toContain('or -1 if');
  });

  test.each([
    ['When bare, no error is set in @error.', 'When bare, no exception is thrown.'],
    ['When bare, @error will remain unset.', 'When bare, no exception will be thrown.'],
    ['A bare oven will not set an error in @error.', 'A bare oven will not throw an exception.'],
    ['Errors from #KilnError can be returned.', 'Errors from Kiln::Error can be thrown.'],
    ['The returned #GError names the shelf.', 'The exception names the shelf.'],
    [
      'If damp, %FALSE will be returned and a %KILN_ERROR_COLD error will be raised.',
      'If damp, an exception with code Kiln::Error::COLD will be thrown.',
    ],
    [
      'It gives %KILN_HEAT_LOW if bare or if an error occurs. Check @error to tell which.',
      'It gives Kiln::Heat::LOW if bare.',
    ],
  ])('speaks of exceptions in "%s"', (c, cpp) => {
    const texts = fitted(byHand('bool fire()'), ['gboolean', ERROR], { description: `Fires. ${c}` });
    expect(withoutThrows(texts)).toEqual([`Fires. ${cpp}`]);
  });
});

describe('a copy', () => {
  test.each([
    'the label. This is the internal string used by the oven, and must not be modified.',
    'the label. The returned label is valid until the door opens.',
    'the label. It is owned by the oven and may be invalidated by any firing.',
    'the allocated label',
  ])('is not lent in "%s"', (returns) => {
    expect(fitted(byHand('Glib::ustring fire()'), ['gchar*'], { returns })).toEqual(['@return The label.']);
  });

  test.each(['The array is terminated by a zero.', 'The data has an extra null terminator.'])(
    'has no terminator in "%s"',
    (sentence) => {
      const doc = { description: `Fires. ${sentence}` };
      expect(fitted(byHand('std::vector<int> fire()'), ['gint*'], doc)).toEqual(['Fires.']);
    },
  );

  test.each([
    ['The oven is named by @label. It is shown. If %NULL then none is.', 'If empty then none is.'],
    ['@label is unused, and must be set to %NULL.', 'must be set to an empty string.'],
    [
      'When non-%NULL, @label must be a %NULL-terminated string.',
      'When non-empty, @a label must be a string.',
    ],
    ['It shows @label if @label is non %NULL.', 'if @a label is non-empty.'],
    ['It shows @label if @label is non-NULL.', 'if @a label is non-empty.'],
  ])('is empty where "%s" has NULL', (description, cpp) => {
    const macro = '_WRAP_METHOD(int fire(const Glib::ustring& label{NULL}), kiln_oven_fire)';
    expect(fitted(macro, ['gint', 'const-gchar* label'], { description })[0]).toContain(cpp);
  });
});

test('a wrapper stays the caller’s, whatever C takes', () => {
  const description = 'Fires. The oven takes ownership of @tray, so do not paint it.';
  const macro = byHand('void fire(const Glib::RefPtr<Tray>& tray)');
  expect(fitted(macro, ['none', 'KilnTray* tray'], { description })[0]).toContain('(in C++, the wrappers');
});

test('a cut never moves "in which case" to another case', () => {
  const returns = '%TRUE if lit, or %FALSE on error, in which case the fan stops';
  expect(fitted(byHand('bool fire()'), ['gboolean', ERROR], { returns })[0]).not.toContain('lit, in which');
});

test.each([
  ['Gives a tray. The new reference must be freed with g_object_unref().', 'Gives a tray.'],
  ['Gives a tray. Borrowed reference.', 'Gives a tray.'],
  ['Gives a tray. (If the lid is floating, callers should sink it by g_object_ref_sink.)', 'Gives a tray.'],
  ['Gives a #KilnTray Do not free the returned value.', 'Gives a Kiln::Tray.'],
  ['Gives a tray. This method will free @lid, you cannot use it afterwards.', 'Gives a tray.'],
  [
    'Gives a tray. Use kiln_get_main_ref() to name it.',
    'Gives a tray. Use `kiln_get_main_ref()` to name it.',
  ],
  ['Gives a tray.\n\nReturns (transfer full) (nullable): a tray', 'Gives a tray. @return A tray.'],
])('"%s" has no advice on memory', (description, cpp) => {
  const macro = byHand('Glib::RefPtr<Tray> fire(GType type, const Glib::RefPtr<Tray>& lid)');
  expect(fitted(macro, ['KilnTray*', 'GType type', 'KilnTray* lid'], { description })).toEqual([cpp]);
});

test('"this" gets its name when the condition that had the name goes', () => {
  const description = 'If @count is not %NULL, the sum is written to this location.';
  expect(fitted(byHand('void fire(int& count)'), ['none', 'gint* count'], { description })).toEqual([
    'The sum is written to @a count.',
  ]);
});

test.each([
  ['Sets the heat of the pottery furnace @oven.', 'Sets the heat of the pottery furnace.'],
  ['Blows on the air around @oven.', 'Blows on the air around this oven.'],
  [
    'Fires. No other call than g_object_unref() may follow.',
    'Fires. No other call than dropping references may follow.',
  ],
  ['Counts. This feature is only available from C. If you need it from another language, loop.', 'Counts.'],
  ['If @count is non-%NULL, then on success, it will be raised.', 'On success, @a count will be raised.'],
])('"%s" stays a whole sentence', (description, cpp) => {
  expect(fitted(byHand('void fire(int& count)'), ['none', 'gint* count'], { description })).toEqual([cpp]);
});

test.each([
  ['pointer to output tray', 'Output tray.'],
  ['location where #KilnTray pointer will be stored', 'Receives the Kiln::Tray.'],
])('a reference is no pointer in "%s"', (tray, cpp) => {
  const macro = byHand('void fire(Glib::RefPtr<Tray>& tray)');
  const [text] = fitted(macro, ['none', 'KilnTray** tray'], { parameters: { tray } });
  expect(text).toBe(`@param tray ${cpp}`);
});

test('an overload without a parameter keeps what follows from passing NULL', () => {
  const description = 'Fires. @label may be %NULL, but it is hard to find unnamed pots.';
  const texts = fitted(byHand('void fire()'), ['none', 'const-gchar* label'], { description });
  expect(texts).toEqual(['Fires. It is hard to find unnamed pots.']);
});

test('a slot has no user data', () => {
  const description = 'The door opened.\n\n<note><para>Argument @user_data is not used.</para></note>';
  const docs = entry('signal', 'KilnOven::door-opened', { description });
  expect(commentsOn('KilnOven::door-opened', { docs }).texts[0]).not.toContain('user_data');
});

test('a length belongs to the container that it measures', () => {
  const put = { description: 'Puts in @n_bytes bytes.', parameters: { n_bytes: '', pots: '' } };
  expect(
    fitted(byHand('void fire(const std::vector<int>& pots)'), ['none', 'size_t n_bytes', 'gint* pots'], put),
  ).toEqual(['Puts in `pots.size()` bytes.']);
  const got = { description: 'Gives @length pots.', parameters: { length: '', label: '' } };
  expect(
    fitted(
      byHand('std::vector<int> fire(Glib::ustring& label)'),
      ['gint*', 'gsize* length', 'gchar** label'],
      got,
    )[0],
  ).not.toContain('label.bytes()');
});

test.each([
  ['##KilnOven:heat', 'property_heat()'],
  ['#KilnOven/#KilnTray', 'Kiln::Oven/Kiln::Tray'],
  ['[property@Kiln.Oven:heat[ too', 'property_heat() too'],
  ['below. see_also: #KilnTray', 'below. See also: Kiln::Tray'],
  ['#xmlNode', '`xmlNode`'],
  ['the #GAsyncReadyCallback', 'the slot'],
])('%s is a name', (c, cpp) => {
  expect(fitted(byHand('void fire()'), ['none'], { description: `See ${c}.` })).toEqual([`See ${cpp}.`]);
});

describe('the docs of something other than a function', () => {
  const on = (cName: string, declaration: string, doc = {}) =>
    commentsOn(cName, {
      members: `_WRAP_METHOD_DOCS_ONLY(${cName})\n${declaration};`,
      docs: entry('function', cName, { description: 'Hot.', ...doc }),
    }).texts[0]!;

  test.each([
    ['KILN_MOST_HEAT', 'static constexpr int MOST_HEAT = 9', 'constant'],
    ['KilnOven.width', 'int get_width() const', 'field'],
    ['KilnDoneFunc', 'using SlotLit = sigc::slot<void()>', 'type'],
  ])('label %s as what it is', (cName, declaration, label) => {
    expect(on(cName, declaration)).toContain(`@par C ${label}:`);
  });

  test('let a slot type be given an empty value', () => {
    const doc = { parameters: { label: 'the label, or %NULL' } };
    const text = on('KilnDoneFunc', 'using SlotLit = sigc::slot<void(const Glib::ustring& label)>', doc);
    expect(words(text)).toContain('The label, or an empty string.');
  });
});

test('a text about an escape comes from the GIR file, if the docs file has decoded it', () => {
  const gir = `<repository version="1.2" xmlns:c="c" xmlns:glib="glib">
<namespace name="Kiln" version="1.0" c:identifier-prefixes="Kiln" c:symbol-prefixes="kiln">
<class name="Oven" c:type="KilnOven" glib:type-name="KilnOven">
<method name="fire" c:identifier="kiln_oven_fire"><doc>Write \`&amp;lt;\` for \`&lt;\`.</doc>
<return-value><type name="none" c:type="void"/></return-value></method>
</class></namespace></repository>`;
  const on = commentsIn({
    members: '_WRAP_METHOD(void fire(), kiln_oven_fire)',
    defs: method('fire'),
    docs: entry('function', 'kiln_oven_fire', { description: 'Write `<` for `<`.' }),
    files: { 'Kiln-1.0.gir': gir },
  });
  expect(on('fire(')).toContain('&lt;');
});
