import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../../src/base/diagnostics';
import { Source } from '../../../src/base/source';
import { parseXml } from '../../../src/base/xml';
import { loadCApi } from '../../../src/capi/load';
import { exec, gmmdoc, read, scratch, succeed } from '../../support';

const TEA = path.join(__dirname, '..', '..', 'capi', 'Tea-1.0.gir');
const contents = (folder: string) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, read(folder, name)]));

test('a second run gives the same files, and leaves the corrections alone', () => {
  const folder = path.join(scratch(), "it's (new) é");
  expect(gmmdoc(['defs', TEA, '-o', folder])).toMatchObject({ status: 0, stderr: '' });
  fs.writeFileSync(
    path.join(folder, 'tea_corrections.defs'),
    '(define-function p (c-name "tea_print") (return-type "int"))',
  );
  fs.writeFileSync(path.join(folder, 'tea_docs_override.xml'), '<root/>');
  const before = contents(folder);
  fs.writeFileSync(path.join(folder, 'tea_methods.defs'), ';; From teapot.h\n');
  gmmdoc(['defs', TEA, '-o', folder]);
  expect(contents(folder)).toEqual(before);

  const api = loadCApi({ defsDir: folder, stem: 'tea', validate: true }, new Diagnostics());
  expect(api.function('tea_print')?.result.type).toBe('int');
  expect(api.signal('TeaPot', 'boiled-over')).toMatchObject({ flags: 'Run Last, Action', detailed: true });
  expect(api.doc('tea_pot_pour')?.description?.text.trim()).toBe(
    'Pours.\n\nSince: 1.2\n\nDeprecated: 1.4: Drink it.',
  );
});

test.each([
  ['a broken file', read(TEA).replace('Waits.', '<'), /Tea-1.0.gir:35:\d+: error: broken XML/],
  [
    'a namespace that is a path',
    read(TEA).replace('name="Tea"', 'name="../up"'),
    /cannot begin a file's name/,
  ],
])('%s gives an error, and nothing is written', (_, text, message) => {
  const folder = scratch({ 'Tea-1.0.gir': text });
  const { status, stderr } = gmmdoc([
    'defs',
    path.join(folder, 'Tea-1.0.gir'),
    '-o',
    path.join(folder, 'out'),
  ]);
  expect([status, fs.readdirSync(folder)]).toEqual([1, ['Tea-1.0.gir']]);
  expect(stderr).toMatch(message);
});

/** Each function of a GIR file, and whether it has a description, found without the GIR reader. */
function functionsIn(file: string) {
  const documented = new Map<string, boolean>();
  const open: (string | undefined)[] = [];
  parseXml(Source.read(file), {
    open(name, attributes) {
      const symbol = ['function', 'method', 'constructor'].includes(name)
        ? attributes['c:identifier']
        : undefined;
      if (symbol && !documented.has(symbol)) documented.set(symbol, false);
      if (name === 'doc' && open.at(-1)) documented.set(open.at(-1)!, true);
      open.push(symbol);
    },
    close: () => void open.pop(),
  });
  return documented;
}

test.each([
  ['Pango-1.0', 'PangoLayout', 'int get_width()', 'pango_layout_get_width'],
  ['Gio-2.0', 'GCancellable', 'int get_fd()', 'g_cancellable_get_fd'],
  ['Gtk-4.0', 'GtkWidget', 'int get_width()', 'gtk_widget_get_width'],
])('every function of %s is written, and gmmproc reads the result', (id, cType, declaration, cName) => {
  const folder = scratch({
    'a.hg': `_DEFS(xmm,x)\nnamespace X {\nclass A {\n_CLASS_GENERIC(A, ${cType})\n_WRAP_METHOD(${declaration}, ${cName})\n};\n}\n`,
    'a.ccg': '',
    'private/keep': '',
  });
  expect(gmmdoc(['defs', id, '-o', folder, '--stem', 'x'])).toMatchObject({ status: 0, stderr: '' });
  const diagnostics = new Diagnostics();
  const api = loadCApi({ defsDir: folder, stem: 'x', validate: true }, diagnostics);
  const expected = [...functionsIn(`/usr/share/gir-1.0/${id}.gir`)];
  expect(expected.length).toBeGreaterThan(400);
  expect(
    expected.filter(([name, hasDoc]) => !api.function(name) || (hasDoc && !api.doc(name)?.description)),
  ).toEqual([]);
  expect(diagnostics.all).toEqual([]);

  const proc = succeed('pkg-config', ['--variable=gmmprocdir', 'glibmm-2.68']).trim();
  const { stdout, stderr } = exec('perl', [
    `-I${proc}/pm`,
    `${proc}/gmmproc`,
    '--defs',
    folder,
    'a',
    folder,
    folder,
  ]);
  expect(`${stdout}${stderr}`.replace(/^gmmproc.*(?:Unwrapped.*|: +\w[\w:]*)\n/gm, '')).toBe('');
  expect(read(folder, 'a.cc')).toContain(`return ${cName}(gobj());`);
  expect(read(folder, 'a.h')).toContain('@return');
});

test('refuses a hand-written file by name, with nothing written, until it is forced', () => {
  const mine = {
    'tea_enums.defs': '; Mine\n',
    'tea_methods.defs': ';; -*- scheme -*-\n; object definitions ...\n',
  };
  const folder = scratch(mine);
  const { status, stderr } = gmmdoc(['defs', TEA, '-o', folder]);
  expect([status, contents(folder)]).toEqual([1, mine]);
  expect(stderr).toMatch(
    /tea_enums\.defs: error: this is in the way, and gmmdoc did not write it.* \[foreign-file\]/,
  );
  expect(gmmdoc(['defs', TEA, '-o', folder, '--force']).status).toBe(0);
  expect(read(folder, 'tea_enums.defs')).toContain('TeaHeat');
});
