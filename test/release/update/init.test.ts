import fs from 'node:fs';
import path from 'node:path';
import { filesIn } from '../../mm-common/dropin/support';
import { Prefix } from '../../scaffold/support';
import { gmmdoc, read, scratch, succeed } from '../../support';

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

const noted = (text: string) => `${text}// Edited.\n`;
const again = (folder: string, prefix = newer, ...args: string[]) =>
  gmmdoc(['init', folder, '--gir=Kit-1.0', ...args], { env: prefix.env });
const contents = (folder: string) =>
  Object.fromEntries(filesIn(folder).map((file) => [file, read(folder, file)]));
const changedGir = (change: (text: string) => string) =>
  `--gir=${scratch({ 'Kit-1.0.gir': change(read(older.folder, 'Kit-1.0.gir')) })}/Kit-1.0.gir`;

function expectToCompile(folder: string, ...defines: string[]) {
  const out = scratch();
  const flags = ['-I', 'tools/m4', '--dep=giomm-2.68', '--severity=unwrapped=note'];
  expect(
    gmmdoc(['generate', ...flags, 'src', `${out}/kitmm`], { cwd: folder, env: newer.env }),
  ).toMatchObject({
    status: 0,
    stderr: '',
  });
  const input = read(folder, 'src/meson.build')
    .match(/(?<=')\w+(?=')/g)!
    .map((name) => `#include <kitmm/${name}.cc>\n`)
    .join('');
  const paths = [`-I${folder}`, `-I${out}`, ...newer.flags('kit'), ...newer.flags('giomm-2.68')];
  succeed('g++', ['-std=c++17', '-fsyntax-only', '-xc++', '-', ...paths, ...defines], { input });
}

test('with nothing new, nothing changes, though git has changed the line ends', () => {
  const folder = clone({ 'src/box.hg': noted, 'src/part.hg': (text) => text.replaceAll('\n', '\r\n') });
  const before = contents(folder);
  expect(again(folder, older).status).toBe(0);
  expect(contents(folder)).toEqual(before);
});

test('edited files get the new API too, a removed one stays away, and `update` does the same', () => {
  const changes = { 'src/box.hg': noted, 'src/box.ccg': noted, 'src/token.hg': undefined };
  const withoutToken = (text: string) => text.replace(/.*token.*\n/, '');
  const [folder, twin] = [1, 2].map(() => clone({ ...changes, 'src/meson.build': withoutToken }));
  const before = contents(folder);
  expect(again(folder).status).toBe(0);
  const after = contents(folder);
  expect(after['src/box.hg']).toMatch(/_WRAP_METHOD\(.*kit_box_shake[^]*\/\/ Edited.\n$/);
  expect(after['src/part.hg']).toContain('kit_part_get_size');
  expect(after['kitmm/all.h']).toContain('<kitmm/finish.h>');
  expect(after['src/meson.build']).toContain("  'finish',\n");
  expect(after['tools/from-gir.json']).toContain('src/finish.hg');
  expect(after['src/token.hg']).toBeUndefined();
  for (const [file, text] of Object.entries(before))
    expect(text.split('\n').filter((line) => !after[file].includes(line))).toEqual([]);

  expect(gmmdoc(['update', twin, '--write'], { env: newer.env }).status).toBe(0);
  expect(contents(twin)).toEqual(after);
  expect(gmmdoc(['update', twin], { env: newer.env }).stdout).toBe('');
});

test('the updated binding compiles, also from a project with no record, as the first release made it', () => {
  const folder = clone({ 'tools/from-gir.json': undefined });
  expect(gmmdoc(['init', folder, '--gir=Kit-1.0'], { env: newer.env }).status).toBe(0);
  expect(read(folder, 'src/box.hg')).toContain('kit_box_shake');
  expectToCompile(folder);
});

test('an existing class gets no new virtual function, and its new signal no default handler', () => {
  const handlers = /^ *_WRAP_(?:VFUNC.*|SIGNAL(?!.*no_default_handler).*)\n/gm;
  const file = filesIn(first).find(
    (each) => /_WRAP_VFUNC/.test(read(first, each)) && /_WRAP_SIGNAL(?!.*no_default)/.test(read(first, each)),
  )!;
  const folder = clone({ [file]: (text) => text.replace(handlers, '') });
  expect(again(folder, older).status).toBe(0);
  expect(read(folder, file)).not.toMatch(handlers);
  expect(read(folder, file).match(/_WRAP_SIGNAL/g)).toEqual(read(first, file).match(/_WRAP_SIGNAL/g));
});

test('what C deprecates stays, under the guard', () => {
  const folder = clone();
  older.init(
    folder,
    changedGir((text) => text.replace(/c:identifier="kit_box_(add|visit)"/g, '$& deprecated="1"')),
  );
  expect(read(folder, 'src/box.hg')).toMatch(
    /kit_box_add, deprecated\)[^]*START\n.*kit_box_visit, deprecated\)/,
  );
  expect(read(folder, 'src/box.ccg')).toMatch(/START\n.*\n.*Box::visit\(/);
  expectToCompile(folder, '-DKITMM_DISABLE_DEPRECATED');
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

test('an option that only a new project can take is reported', () => {
  expect(again(clone(), older, '--api-version=3.0').stderr).toContain(
    '--api-version only counts for a new project',
  );
});

test('the binding of another library is refused', () => {
  expect(gmmdoc(['init', clone(), '--gir=Json-1.0']).stderr).toContain('holds a binding of Kit');
});
