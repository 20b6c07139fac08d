import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../support';
import { filesIn } from '../mm-common/dropin/support';
import { Prefix } from './support';

const [older, newer] = [new Prefix(), new Prefix()];
const first = path.join(scratch(), 'kitmm');

beforeAll(() => {
  older.install('Kit');
  newer.install('Kit', { defines: ['-DKIT_NEWER'] });
  expect(older.init(first, '--gir=Kit-1.0', '--api-version=2.0').status).toBe(0);
});

/** A clone under another name, with these changes. `undefined` removes a file. */
function clone(changes: Record<string, ((text: string) => string) | undefined> = {}) {
  const folder = path.join(scratch(), 'clone');
  fs.cpSync(first, folder, { recursive: true, filter: (file) => !file.endsWith('untracked') });
  for (const [file, change] of Object.entries(changes))
    if (change) fs.writeFileSync(path.join(folder, file), change(read(folder, file)));
    else fs.rmSync(path.join(folder, file));
  return folder;
}

const noted = (text: string) => `${text}\n`;
const again = (folder: string, prefix = newer) =>
  gmmdoc(['init', folder, '--gir=Kit-1.0'], { env: prefix.env });
const contents = (folder: string) =>
  Object.fromEntries(
    filesIn(folder).flatMap((file) => (file.startsWith('untracked/') ? [] : [[file, read(folder, file)]])),
  );

function expectToCompile(folder: string) {
  const out = scratch();
  const flags = ['-I', 'tools/m4', '--dep=giomm-2.68', '--severity=unwrapped=note'];
  expect(
    gmmdoc(['generate', ...flags, 'src', `${out}/kitmm`], { cwd: folder, env: newer.env }),
  ).toMatchObject({ status: 0 });
  const input = read(folder, 'src/meson.build')
    .match(/(?<=')\w+(?=')/g)!
    .map((name) => `#include <kitmm/${name}.cc>\n`)
    .join('');
  const paths = [`-I${folder}`, `-I${out}`, ...newer.flags('kit'), ...newer.flags('giomm-2.68')];
  succeed('g++', ['-std=c++17', '-fsyntax-only', '-xc++', '-', ...paths], { input });
}

test('with nothing new, nothing changes, though git has changed the line ends', () => {
  const folder = clone({ 'src/box.hg': noted, 'src/part.hg': (text) => text.replaceAll('\n', '\r\n') });
  const before = contents(folder);
  expect(again(folder, older)).toMatchObject({ status: 0, stderr: '' });
  expect(contents(folder)).toEqual(before);
});

test('new API is added, edited files are kept, and what they lack is named', () => {
  const edited = ['src/box.ccg', 'kitmm/meson.build', 'kitmm.h', 'tools/m4/convert_kit.m4'];
  const folder = clone({
    ...Object.fromEntries(edited.map((file) => [file, noted])),
    'src/token.hg': undefined,
  });
  const before = contents(folder);
  const { status, stderr } = again(folder);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/box\.hg: warning: not added to this file: kit_box_shake \[/),
  ]);
  for (const file of [...edited, 'src/box.hg']) expect(read(folder, file)).toBe(before[file]);
  expect(read(folder, 'untracked/from-gir/src/box.hg')).toContain('kit_box_shake');
  expect(read(folder, 'src/part.hg')).toContain('kit_part_get_size');
  expect(read(folder, 'kitmm/all.h')).toContain('finish.h');
  expect(read(folder, 'meson.build')).toContain("'kitmm-2.0'");
  expect(read(folder, 'TODO.md')).toContain('`KitToken`: its .hg file was removed');
  expect(read(folder, 'src/meson.build')).not.toContain('token');
  expectToCompile(folder);

  fs.appendFileSync(path.join(folder, 'src/box.hg'), '_IGNORE(kit_box_shake)\n');
  expect(again(folder).stderr).not.toContain('box.hg');
});

test('a type that has gone takes its files along', () => {
  const folder = clone();
  again(folder);
  expect(again(folder, older).status).toBe(0);
  expect(Object.keys(contents(folder))).toEqual(Object.keys(contents(first)));
});

test('what has been wrapped stays when C deprecates it', () => {
  const gir = read(older.folder, 'Kit-1.0.gir').replace(
    /c:identifier="kit_box_(add|visit)"/g,
    '$& deprecated="1"',
  );
  const folder = clone();
  older.init(folder, `--gir=${scratch({ 'Kit-1.0.gir': gir })}/Kit-1.0.gir`);
  expect(read(folder, 'src/box.hg')).toMatch(
    /kit_box_add, deprecated\)[^]*START\n.*kit_box_visit, deprecated\)/,
  );
});

test.each([
  ['no record, as the first release made it', { 'tools/from-gir.json': undefined }, 'no record'],
  ['an edited .defs file', { 'src/kit_methods.defs': noted }, 'kit_methods.defs'],
])('a project with %s is left as it is', (_, changes, reason) => {
  const folder = clone(changes);
  const before = contents(folder);
  const { status, stderr } = again(folder);
  expect([status, stderr]).toEqual([0, expect.stringContaining(reason)]);
  expect(stderr).toContain('kit_part_get_size');
  expect(contents(folder)).toEqual(before);
});

test.each([
  ['is cut short', (text: string) => text.slice(0, 99)],
  ['names a file outside', (text: string) => text.replace('"TODO.md"', '"../TODO.md"')],
])('a record that %s is refused', (_, change) => {
  expect(again(clone({ 'tools/from-gir.json': change }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('[bad-init-record]'),
  });
});

test('the binding of another library is refused', () => {
  expect(gmmdoc(['init', clone(), '--gir=Json-1.0']).stderr).toContain('holds a binding of Kit');
});
