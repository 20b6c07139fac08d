import { fitted } from './support';

const returning = (type: string, returns: string) =>
  fitted(`_WRAP_METHOD(${type} fire(), kiln_oven_fire)`, ['gpointer'], { returns })[0];

describe('memory advice', () => {
  test('an error that has become an exception is not to be freed', () => {
    const [words] = fitted(
      '_WRAP_METHOD(void fire(), kiln_oven_fire, errthrow)',
      ['none', 'GError** error'],
      {
        description: 'Fires. If @error is set, the caller must free it using g_error_free().',
        parameters: { error: 'an error' },
      },
    );
    expect(words).toBe('Fires. @throws Glib::Error');
  });

  const [tray, name, names] = ['Glib::RefPtr<Tray>', 'Glib::ustring', 'std::vector<Glib::ustring>'];
  test.each([
    [tray, 'the top tray. Free it with g_object_unref().', 'The top tray.'],
    [
      tray,
      '%NULL if bare, otherwise a tray that must be freed with g_object_unref()',
      '`nullptr` if bare, otherwise a tray.',
    ],
    [tray, 'a tray which should be freed with g_object_unref(), or %NULL', 'A tray, or `nullptr`.'],
    [tray, 'a tray (free with g_object_unref()), still warm', 'A tray, still warm.'],
    [tray, 'a newly allocated tray. Do not unref it, it is owned by @oven.', 'A new tray.'],
    [
      tray,
      'the potters who belong to it. The door is free to swing.',
      'The potters who belong to it. The door is free to swing.',
    ],
    [name, 'a newly allocated orange label, or %NULL', 'An orange label, or an empty string.'],
    [name, 'the label. This string is owned by @oven and must not be modified or freed.', 'The label.'],
    [name, 'the label. Free-function: g_free', 'The label.'],
    [name, 'a copy of the label, which you can safely g_free() as well', 'A copy of the label.'],
    [name, 'the label. It is never %NULL.', 'The label.'],
    [names, 'a %NULL-terminated array of labels; free it with g_strfreev()', 'A vector of labels.'],
    [names, 'a #GList of labels, or %NULL', 'A vector of labels, or an empty vector.'],
    ['guchar*', 'the bytes. Free them with g_free().', 'The bytes. Free them with `g_free()`.'],
  ])('%s: %s', (type, c, cpp) => {
    expect(returning(type, c)).toBe(`@return ${cpp}`);
  });

  test('an example of freeing goes with the sentence that leads to it', () => {
    const description = 'Lists trays.\n\nTo free the list, use g_list_free():\n\n```c\ng_list_free (l);\n```';
    expect(fitted(`_WRAP_METHOD(${names} fire(), kiln_oven_fire)`, ['GList*'], { description })).toEqual([
      'Lists trays.',
    ]);
  });
});

describe('a GError', () => {
  const throwing = (doc: object) =>
    fitted(
      '_WRAP_METHOD(bool fire(), kiln_oven_fire, errthrow "Kiln::Error, Glib::Error")',
      ['gboolean', 'GError** error'],
      {
        ...doc,
        parameters: { error: 'a place for a #GError' },
      },
    )[0]!.replace(' @throws Kiln::Error @throws Glib::Error', '');

  test.each([
    ['On error, %FALSE is returned and @error is set accordingly.', 'On error, an exception is thrown.'],
    [
      'If damp, it returns %FALSE and sets @error to %KILN_ERROR_COLD.',
      'If damp, it throws an exception with code Kiln::Error::COLD.',
    ],
    [
      'If damp, the error %KILN_ERROR_COLD will be returned.',
      'If damp, an exception with code Kiln::Error::COLD will be thrown.',
    ],
    ['When bare, @error will be unset.', 'When bare, no exception will be thrown.'],
  ])('%s', (description, cpp) => {
    expect(throwing({ description })).toBe(cpp);
  });

  test('leaves no failure value to return', () => {
    expect(throwing({ returns: '%TRUE if it lit, %FALSE if @error is set' })).toBe(
      '@return `true` if it lit.',
    );
    expect(throwing({ returns: '%TRUE if it is hot, %FALSE otherwise' })).toBe(
      '@return `true` if it is hot, `false` otherwise.',
    );
  });
});

describe('parameters', () => {
  test('an array and its length are a vector; a callback and its data, a slot', () => {
    const macro =
      '_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\nvoid fire(const SlotDone& slot, const std::vector<int>& pots);';
    const c = [
      'none',
      'const-gint* ids',
      'gsize length',
      'KilnDoneFunc callback',
      'gpointer user_data',
      'GDestroyNotify notify',
    ];
    const [text] = fitted(macro, c, {
      description:
        'Fires @ids, then calls @callback with @user_data. If @length is -1, it counts. @notify frees @user_data.',
      parameters: {
        ids: 'the pots',
        length: 'their number',
        callback: 'a #KilnDoneFunc',
        user_data: 'data',
        notify: 'x',
      },
    });
    expect(text).toBe(
      'Fires @a pots, then calls @a slot. @param slot The slot to call. @param pots The pots.',
    );
  });

  test('names that trade places are each renamed once', () => {
    const [text] = fitted(
      '_WRAP_METHOD(void fire(int b, int a), kiln_oven_fire)',
      ['none', 'gint a', 'gint b'],
      {
        description: 'From @a to @b.',
        parameters: { a: 'first', b: 'second' },
      },
    );
    expect(text).toBe('From @a b to @a a. @param b First. @param a Second.');
  });

  test('{c_name} reorders, and {OUT} takes the text of the result', () => {
    const macro = '_WRAP_METHOD(void fire(int to{high}, int& pots{OUT}, int from{low}), kiln_oven_fire)';
    const doc = { parameters: { low: 'lowest', high: 'highest' }, returns: 'the count' };
    expect(fitted(macro, ['gint', 'gint low', 'gint high'], doc)).toEqual([
      '@param to Highest. @param pots The count. @param from Lowest.',
    ]);
  });

  test('each {?} overload has its own list, and its own conditions', () => {
    const macro = '_WRAP_METHOD(void fire(int heat, const Glib::RefPtr<Tray>& tray{?}), kiln_oven_fire)';
    const doc = {
      description: 'Fires. If @tray is not %NULL, it is filled. If @tray is %NULL, the floor is used.',
      parameters: { heat: 'degrees', tray: 'a tray, or %NULL' },
    };
    expect(fitted(macro, ['none', 'gint heat', 'KilnTray* tray'], doc)).toEqual([
      'Fires. If @a tray is not `nullptr`, it is filled. If @a tray is `nullptr`, the floor is used. ' +
        '@param heat Degrees. @param tray A tray, or `nullptr`.',
      'Fires. The floor is used. @param heat Degrees.',
    ]);
  });

  test.each([
    ['Tray& tray', 'a tray, or %NULL to use none', 'A tray.'],
    ['int& tray', 'return location for the count, or %NULL', 'Receives the count.'],
    [
      'const Glib::ustring& tray{NULL}',
      'a label, or %NULL for none',
      'A label, or an empty string for none.',
    ],
    ['const Glib::ustring& tray', 'a label, or %NULL for none', 'A label.'],
  ])('%s is offered a null pointer only if it can be one', (parameter, c, cpp) => {
    const macro = `_WRAP_METHOD(void fire(${parameter}), kiln_oven_fire)`;
    expect(fitted(macro, ['none', 'gpointer tray'], { parameters: { tray: c } })).toEqual([
      `@param tray ${cpp}`,
    ]);
  });

  test('a hand-written overload returns what C stores, and documents only its own parameters', () => {
    const macro = '_WRAP_METHOD_DOCS_ONLY(kiln_oven_fire)\nGlib::ustring fire(bool gently, int heat);';
    const doc = {
      parameters: { heat: 'degrees', log: 'return location for the log' },
      returns: '%TRUE if lit',
    };
    expect(fitted(macro, ['gboolean', 'gint heat', 'gchar** log'], doc)).toEqual([
      '@param gently The gently setting. @param heat Degrees. @return The log.',
    ]);
  });
});
