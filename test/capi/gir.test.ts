import { Diagnostics } from '../../src/base/diagnostics';
import { loadCApi } from '../../src/capi/load';
import { read } from '../support';
import { load, savedForms, type Files } from './support';

const TEA = read(__dirname, 'Tea-1.0.gir');
const withTea = (files: Files = {}) => load({ 'Tea-1.0.gir': TEA, ...files });

test('functions come with their instance, their error and their ownership', () => {
  const { api, diagnostics } = withTea();
  expect([...api.functionNames()]).toEqual(['tea_pot_new', 'tea_pot_pour', 'tea_pot_get_twin', 'tea_print']);
  expect(api.function('tea_pot_pour')).toMatchObject({
    kind: 'method',
    owner: 'TeaPot',
    deprecated: true,
    result: { type: 'TeaPot*', transfer: 'full', nullable: true },
    parameters: [{ name: 'self' }, { type: 'const char*', nullable: true }, { type: 'GError**' }],
  });
  expect(api.function('tea_pot_new')?.constructorOf).toBe('TeaPot');
  expect(api.function('tea_print')).toMatchObject({ varargs: true, parameters: [{ name: 'format' }] });
  expect(diagnostics.all).toEqual([]);
});

test('types that have no C spelling are looked up, in included files too', () => {
  const { api } = withTea();
  const signal = api.signal('TeaPot', 'boiled-over');
  expect(signal).toMatchObject({ flags: 'Run Last, Action', detailed: true });
  expect(signal?.parameters.map(({ type, name }) => `${type} ${name}`)).toEqual([
    'TeaPot* self',
    'TeaHeat heat',
    'GObject* new_',
    'const gchar* why',
  ]);
  expect(api.property('TeaPot', 'lid_heat')).toMatchObject({ paramType: 'GParamFlags', constructOnly: true });
  expect(api.object('TeaPot')).toEqual({ cName: 'TeaPot', parent: 'GObject', isFinal: true, isOpaque: true });
  expect(api.object('GObject')?.isFinal).toBe(false);
  expect(api.function('g_free')).toBeDefined();
  expect(api.enumeration('TeaHeat')?.values).toMatchObject([
    { nick: 'very-low', value: '0x10' },
    { value: '-1' },
  ]);
});

test.each(savedForms)('the docs are found in a file with %s', (_, save) => {
  const { api } = withTea({ 'Tea-1.0.gir': save(TEA) });
  const names = ['TeaPot', 'TeaPot::boiled-over', 'TeaPot:lid-heat', 'TeaPotClass.steep'];
  expect(names.map((name) => api.doc(name)?.description?.text)).toEqual([
    'A pot for café & tea.',
    'Too hot.',
    'How hot.',
    'Waits.',
  ]);
  expect(api.doc('tea_pot_pour')).toMatchObject({
    description: { at: { line: 14 } },
    since: '1.2',
    deprecated: { text: 'Drink it.' },
    returns: { text: 'another pot' },
  });
  expect([...api.doc('tea_pot_pour')!.parameters.keys()]).toEqual(['pot', 'name']);
  expect(api.doc('TeaHeat')?.parameters.get('TEA_HEAT_VERY_LOW')?.text).toBe('barely warm');
});

test('beside .defs and docs files, GIR data only adds', () => {
  const { api } = withTea({
    'x.defs': '(define-method pour (of-object "TeaPot") (c-name "tea_pot_pour") (return-type "gpointer"))',
    'x_docs.xml': '<root><function name="tea_pot_pour"><description>Scraped.</description></function></root>',
    'x_docs_override.xml': '<root><function name="TeaPot"><mapping class="X"/></function></root>',
  });
  expect(api.function('tea_pot_pour')?.result).toMatchObject({ type: 'gpointer', transfer: 'full' });
  expect(api.methodsOf('TeaPot').map(({ result }) => result.type)).toEqual(['gpointer', 'TeaPot*']);
  expect(api.doc('tea_pot_pour')?.description?.text).toBe('Scraped.');
  expect(api.doc('TeaPot')).toMatchObject({ mappedClass: 'X', description: { origin: 'gir' } });
});

test('corrections apply with no other .defs file', () => {
  const { api } = withTea({
    'x_corrections.defs': '(define-function print (c-name "tea_print") (return-type "int"))',
  });
  expect(api.function('tea_print')?.result.type).toBe('int');
});

test('the addresses of well-known docs are known', () => {
  const api = loadCApi({ defsDir: '.', stem: undefined, girFiles: ['Gio-2.0'] }, new Diagnostics());
  const names = [
    'GFile',
    'g_file_read',
    'g_file_new_tmp',
    'g_free',
    'GTask:completed',
    'GSettings::changed',
    'nothing',
  ];
  expect(names.map((name) => api.docUrl(name)?.replace('https://docs.gtk.org/', ''))).toEqual([
    'gio/iface.File.html',
    'gio/method.File.read.html',
    'gio/type_func.File.new_tmp.html',
    'glib/func.free.html',
    'gio/property.Task.completed.html',
    'gio/signal.Settings.changed.html',
    undefined,
  ]);
  expect(withTea().api.docUrl('TeaPot')).toBeUndefined();
});

test.each([
  ['cut short', TEA.slice(0, TEA.indexOf('Pours.')), 'bad-xml', 14],
  ['with a broken text', TEA.replace('Pours.', 'Pours & more;'), 'bad-xml', 14],
  ['of another kind', '\n<root></root>', 'bad-gir', 2],
  ['with a missing include', TEA.replace('"GObject" version', '"Absent" version'), 'missing-gir', 4],
])('a file %s is reported with its line', (_, text, code, line) => {
  const { api, diagnostics } = withTea({ 'Tea-1.0.gir': text });
  diagnostics.attempt(() => [api?.object('TeaPot'), api?.methodsOf('TeaPot')]);
  expect(diagnostics.all).toMatchObject([{ code, line }]);
});

test('files that include each other are read once', () => {
  const { api } = withTea({
    'GObject-2.0.gir':
      '<repository><include name="Tea" version="1.0"/><namespace name="GObject"/></repository>',
  });
  expect(api.function('g_free')).toBeUndefined();
});

test('enumerators keep the names and the portable values that the scrapers give', () => {
  const options = { defsDir: '.', stem: undefined, girFiles: ['Gio-2.0', 'Gtk-4.0'] };
  const valuesOf = (cName: string) => loadCApi(options, new Diagnostics()).enumeration(cName)?.values;
  expect(valuesOf('GConverterFlags')?.[0]).toMatchObject({ nick: 'no-flags' });
  expect(valuesOf('GtkNumberUpLayout')?.[0]).toMatchObject({ nick: 'left-to-right-top-to-bottom' });
  expect(valuesOf('GSocketFamily')?.[3]).toMatchObject({ nick: 'ipv6', value: 'GLIB_SYSDEF_AF_INET6' });
});
