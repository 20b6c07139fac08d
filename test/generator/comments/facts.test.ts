import { commentsIn, entry, method } from './support';

const girMethod = (name: string, result: string, attributes = '') => `
<method name="${name}" c:identifier="kiln_oven_${name}" ${attributes}>
  <return-value ${result}><type name="Tray" c:type="KilnTray*"/></return-value>
  <parameters><instance-parameter name="oven"><type name="Oven" c:type="KilnOven*"/></instance-parameter></parameters>
</method>`;
const NULLABLE = 'transfer-ownership="none" nullable="1"';
const GIR = `<repository version="1.2" xmlns:c="c" xmlns:glib="glib">
<namespace name="Kiln" version="1.0" c:identifier-prefixes="Kiln" c:symbol-prefixes="kiln">
<class name="Oven" c:type="KilnOven" glib:type-name="KilnOven">
${['top', 'bare', 'explained', 'label', 'own', 'raw'].map((name) => girMethod(name, NULLABLE)).join('')}
${girMethod('take', NULLABLE, 'throws="1"')}
${girMethod('ash', 'transfer-ownership="full"')}
</class></namespace></repository>`;

const returning = (name: string, returns: string, description = 'Gets it.') =>
  entry('function', `kiln_oven_${name}`, { description, parameters: { oven: '' }, returns });

const on = commentsIn({
  members: `
  _WRAP_METHOD(Glib::RefPtr<Tray> top(), kiln_oven_top)
  _WRAP_METHOD(Glib::RefPtr<Tray> bare(), kiln_oven_bare)
  _WRAP_METHOD(Glib::RefPtr<Tray> explained(), kiln_oven_explained)
  _WRAP_METHOD(Glib::ustring label(), kiln_oven_label)
  /** Gets one of mine. */
  _WRAP_METHOD(Glib::RefPtr<Tray> own(), kiln_oven_own)
  _WRAP_METHOD(Tray* raw(), kiln_oven_raw)
  _WRAP_METHOD(Glib::RefPtr<Tray> take(), kiln_oven_take, errthrow)
  _WRAP_METHOD(guchar* ash(), kiln_oven_ash)
  _WRAP_METHOD(bool reach(), kiln_oven_reach, errthrow)
  _WRAP_METHOD(bool reach_finish(), kiln_oven_reach_finish, errthrow)
  _WRAP_METHOD(bool has_key(), kiln_oven_has_key, errthrow)
  _WRAP_METHOD(void open(Heat heat), kiln_oven_open)
  _WRAP_METHOD(void peek(), kiln_oven_peek)
  _WRAP_PROPERTY("heat-set", bool)
  /** Reaches in the background.
   * @param slot Called at the end
   */
  void reach_async(const SlotAsyncReady& slot);`,
  defs:
    ['top', 'bare', 'explained', 'label', 'own', 'raw', 'ash']
      .map((name) => method(name, 'KilnTray*'))
      .join('') +
    method('take', 'KilnTray*', 'GError** error') +
    ['reach', 'reach_finish', 'has_key'].map((name) => method(name, 'gboolean', 'GError** error')).join('') +
    method('open', 'none', 'KilnHeat heat') +
    method('peek') +
    '(define-property heat-set (of-object "KilnOven") (prop-type "GParamBoolean") (readable #t) (writable #t))',
  docs: [
    returning('top', 'the top tray'),
    returning('bare', 'the tray, or %NULL'),
    returning('explained', 'the tray, or %NULL if it is bare'),
    returning('label', 'the label'),
    returning('raw', 'the tray. It is owned by the oven and must not be freed.'),
    returning('take', 'the tray, or %NULL on error'),
    returning('ash', 'the ash. Free it with g_free().'),
    returning(
      'reach',
      '%TRUE if it is near, %FALSE if not',
      'If it is far, it will return %FALSE and set @error.',
    ),
    returning('reach_finish', '%TRUE if it is near, %FALSE if not'),
    returning('has_key', '%TRUE if it has one, %FALSE otherwise'),
    entry('function', 'kiln_oven_open', {
      description: 'Opens.',
      parameters: { oven: '', heat: 'the heat, or 0 for the least' },
    }),
    entry('function', 'kiln_oven_peek', {
      description:
        'Peeks. Then kiln_oven_label() returns %NULL, and kiln_oven_take() will return %KILN_ERROR_COLD. ' +
        'Override `KilnOvenClass`.cool() or KilnOvenClass.cool. A `KilnTray `holds a KILNTray.',
      parameters: { oven: '' },
    }),
  ].join(''),
  files: { 'Kiln-1.0.gir': GIR },
});

test.each([
  [' top(', 'Gets it. @return The top tray. May be `nullptr`.'],
  [' bare(', 'Gets it. @return The tray. May be `nullptr`.'],
  [' explained(', 'Gets it. @return The tray, or `nullptr` if it is bare.'],
  [' label(', 'Gets it. @return The label. May be an empty string.'],
  [' own(', 'Gets one of mine. @return May be `nullptr`.'],
  [' take(', 'Gets it. @return The tray. @throws Glib::Error'],
])('a result that GIR data marks nullable says so, once: %s', (name, expected) => {
  expect(on(name)).toBe(expected);
});

test('a raw pointer says who owns it', () => {
  expect(on(' raw(')).toBe(
    'Gets it. @return The tray. May be `nullptr`. Ownership does not pass to the caller.',
  );
  expect(on(' ash(')).toBe(
    'Gets it. @return The ash. Free it with `g_free()`. Ownership passes to the caller.',
  );
});

test('an asynchronous call names the method that finishes it', () => {
  expect(on('reach_async')).toContain(
    '@param slot Called at the end. The slot receives the Gio::AsyncResult to pass to reach_finish().',
  );
});

test('`false` goes where the C docs say that it comes with an error, and stays for a question', () => {
  for (const name of [' reach(', ' reach_finish('])
    expect(on(name)).toContain('@return `true` if it is near. @throws');
  expect(on('has_key')).toContain('`true` if it has one, `false` otherwise.');
});

test('0 becomes the enumerator that has that value', () => {
  expect(on(' open(')).toContain('The heat, or Kiln::Heat::LOW for the least.');
});

test('a sentence about another member has the facts and the name of that member', () => {
  expect(on(' peek(')).toBe(
    'Peeks. Then label() returns an empty string, and take() will throw an exception with code Kiln::Error::COLD. ' +
      'Override cool_vfunc() or cool_vfunc(). A Kiln::Tray holds a KILNTray.',
  );
});

test('a property that only tells whether another is set says so', () => {
  expect(on('property_heat_set')).toMatch(/^Whether property_heat\(\) is set, and so takes effect\./);
});
