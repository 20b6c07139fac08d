import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { fixture, Prefix } from './support';

const TEA = read(__dirname, '..', 'capi', 'Tea-1.0.gir');

test('a binding of json-glib builds, works and has docs, with no edit', () => {
  const [prefix, folder] = [new Prefix(), path.join(scratch(), 'jsonmm')];
  expect(prefix.init(folder, '--gir=Json-1.0')).toMatchObject({ status: 0, stderr: '' });
  expect(read(folder, 'TODO.md')).toContain(
    '`json_boxed_deserialize`: its result, gpointer: nothing says how',
  );
  expect(prefix.build(folder)).not.toMatch(/warning/i);
  prefix.run(fixture('programs', 'json.cc'), 'jsonmm-1.0');

  const docs = path.join(scratch(), 'docs');
  expect(gmmdoc(['build', folder, '--out', docs]).status).toBe(0);
  const html = path.join(docs, 'reference', 'html');
  const page = fs.readdirSync(html).find((name) => /^class_?Json_1_1_?Parser\.html$/i.test(name));
  expect(read(html, page!)).toMatch(/provides an object for parsing[^]*Loads a JSON stream from the content/);
  expect(gmmdoc(['check', html]).stdout).toContain('none dead');
});

test('a library that is not installed still gets its files, with a warning', () => {
  const folder = scratch({ 'Tea-1.0.gir': TEA });
  const { status, stderr } = gmmdoc(['init', 'teamm', '--gir', 'Tea-1.0.gir'], { cwd: folder });
  expect([status, stderr]).toEqual([0, expect.stringContaining('[unchecked-headers]')]);
  const pot = read(folder, 'teamm/src/pot.hg');
  expect(pot).toContain('_WRAP_METHOD(Glib::RefPtr<Tea::Pot> get_twin(), tea_pot_get_twin, refreturn)');
  expect(pot).toContain('_STRUCT_NOT_HIDDEN\n  _DO_NOT_DERIVE_GTYPE');
  expect(pot).toContain('_IGNORE(tea_pot_pour) // deprecated');
  expect(pot).toContain('const Glib::RefPtr<Glib::Object>& new_');
  expect(read(folder, 'teamm/src/heat.hg')).toContain('_WRAP_ENUM(Heat, TeaHeat, NO_GTYPE');
  expect(read(folder, 'teamm/TODO.md')).toContain('`tea_print`: its variable arguments');
});

test('what the headers do not declare is left to do', () => {
  const header = 'typedef struct _TeaPot TeaPot; int tea_pot_get_type(); TeaPot* tea_pot_new();';
  const folder = scratch({
    'Tea-1.0.gir': TEA,
    'tea.h': header,
    'tea-1.0.pc': 'Name: tea\nDescription: tea\nVersion: 1\nCflags: -I${pcfiledir}\n',
  });
  const options = { cwd: folder, env: { ...process.env, PKG_CONFIG_PATH: folder } };
  expect(gmmdoc(['init', 'teamm', '--gir', 'Tea-1.0.gir'], options)).toMatchObject({ status: 0, stderr: '' });
  expect(read(folder, 'teamm/src/pot.hg')).toContain('create(), tea_pot_new)');
  expect(read(folder, 'teamm/TODO.md')).toContain('`tea_pot_get_twin`: the public headers do not declare it');
  expect(fs.existsSync(path.join(folder, 'teamm/src/heat.hg'))).toBe(false);
});

test('a module that the headers need is added, though the .pc file forgets it', () => {
  const folder = scratch({
    'Tea-1.0.gir': TEA,
    'tea.h': '#include <glib-object.h>',
    'tea-1.0.pc': 'Name: tea\nDescription: tea\nVersion: 1\nCflags: -I${pcfiledir}\n',
  });
  const options = { cwd: folder, env: { ...process.env, PKG_CONFIG_PATH: folder } };
  expect(gmmdoc(['init', 'teamm', '--gir', 'Tea-1.0.gir'], options)).toMatchObject({ status: 0, stderr: '' });
  expect(read(folder, 'teamm/meson.build')).toMatch(/'tea-1\.0'[^]*'gobject-2\.0'/);
});

test.each([
  ['names no header', TEA.replace(/<c:include.*/, ''), '--c-header'],
  ['is for GTK 3', TEA.replace('<c:include', '<include name="Gtk" version="3.0"/>$&'), 'Gtk-3.0, and a new'],
  ['has code for a package', TEA.replace('tea-1.0', "x'), run_command('y"), '--c-module'],
])('a GIR file that %s is refused', (_, text, hint) => {
  const folder = scratch({ 'Tea-1.0.gir': text });
  const { status, stderr } = gmmdoc(['init', 'teamm', '--gir', 'Tea-1.0.gir'], { cwd: folder });
  expect([status, stderr, fs.readdirSync(folder)]).toEqual([
    1,
    expect.stringContaining(hint),
    ['Tea-1.0.gir'],
  ]);
});
