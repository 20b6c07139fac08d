import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { exec, gmmdoc, read, root, scratch } from '../support';
import { built, differences, lamp, LAMP_PAGE, mill, millClass, snapshot } from './support';

const HEADER = 'include/lamp/lamp.h';
const launcher = path.join(root, 'bin', 'gmmdoc.js');

/** An environment whose Doxygen runs `script` in place of the real job. */
function withDoxygen(script: string) {
  const program = path.join(
    scratch({ doxygen: `#!/bin/sh\n[ "$1" = -s ] && exec doxygen "$@"\n${script}\n` }),
    'doxygen',
  );
  fs.chmodSync(program, 0o755);
  return { env: { ...process.env, DOXYGEN: program } };
}

function builtLamp() {
  const [dir, out] = [scratch(lamp()), scratch()];
  const args = [dir, '--out', out];
  built(args);
  const change = () => fs.writeFileSync(path.join(dir, HEADER), lamp('void dim();')[HEADER]);
  return { dir, out, args, change, before: snapshot(out) };
}

test('without Doxygen it says how to get it, and writes nothing', () => {
  const dir = scratch(lamp());
  const { status, stderr } = gmmdoc(['build', dir], { env: { ...process.env, DOXYGEN: 'no-such-doxygen' } });
  expect([status, fs.readdirSync(dir)]).toEqual([1, ['include']]);
  expect(stderr).toMatch(/cannot run no-such-doxygen.*\n.*apt-get install doxygen/);
});

test('skips Doxygen until its input changes or its output is damaged', () => {
  const { out, args, change } = builtLamp();
  const refusing = withDoxygen('exit 9');
  expect(built(args, refusing).stdout).toContain('(up to date)');
  expect(gmmdoc(['build', ...args, '--force'], refusing).status).toBe(1);
  fs.rmSync(path.join(out, 'reference/html', LAMP_PAGE));
  expect(built(args).stdout).not.toContain('(up to date)');
  change();
  built(args);
  expect(read(out, 'reference/html', LAMP_PAGE)).toContain('dim');
});

test('a failed Doxygen run leaves the last good docs, and nothing else', () => {
  const { out, args, change, before } = builtLamp();
  change();
  const { status, stderr } = gmmdoc(
    ['build', ...args],
    withDoxygen('doxygen "$@"; echo out of luck >&2; exit 3'),
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/Doxygen failed \(exit status 3\):\n {2}out of luck/);
  expect(differences(snapshot(out), before)).toEqual([]);
});

test('so does a write that fails, as on a full disk', () => {
  const { out, args, change, before } = builtLamp();
  change();
  const { status, stderr } = exec('sh', [
    '-c',
    'ulimit -f 8; exec "$@"',
    'sh',
    process.execPath,
    launcher,
    'build',
    ...args,
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^[^\n]*cannot write this file.*\n$/)]);
  expect(differences(snapshot(out), before)).toEqual([]);
});

test('a kill in mid-run leaves the docs whole, and the next run clears up', () => {
  const { out, args, change, before } = builtLamp();
  change();
  expect(gmmdoc(['build', ...args], withDoxygen('doxygen "$@"; kill -9 $PPID')).status).toBeNull();
  expect(differences(snapshot(out), before).filter((name) => !name.startsWith('.gmmdoc/'))).toEqual([]);
  built(args);
  expect(fs.readdirSync(path.join(out, '.gmmdoc')).filter((name) => !name.endsWith('.json'))).toEqual([]);
});

test('parallel builds into one folder take turns, and only one runs Doxygen', async () => {
  const dir = scratch(lamp());
  const runs = await Promise.all(
    [1, 2, 3].map(() => promisify(execFile)(process.execPath, [launcher, 'build', dir])),
  );
  expect(runs.filter(({ stdout }) => stdout.includes('(up to date)'))).toHaveLength(2);
  expect(gmmdoc(['check', path.join(dir, 'gmmdoc-out/reference')]).status).toBe(0);
});

test('an output folder that cannot be made is a clear error', () => {
  const dir = scratch({ ...lamp(), file: '' });
  const { status, stderr } = gmmdoc(['build', dir, '--out', path.join(dir, 'file', 'out')]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^[^\n]*\[cannot-write\]\n$/)]);
});

test('a broken tag file is an error at its line', () => {
  const config = '{"tagFiles": [{"file": "a.tag", "url": "https://a.example"}]}';
  const { status, stderr } = gmmdoc([
    'build',
    scratch({ ...lamp(), 'a.tag': '<tagfile>\n<a></b>', 'gmmdoc.json': config }),
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.tag:2:\d+: error: .*\[bad-xml\]/)]);
});

test('a header in UTF-16 with CRLF, from an awkward folder, gives the same bytes', () => {
  const { out } = builtLamp();
  const text = `\ufeff${lamp()[HEADER].trimEnd().replaceAll('\n', '\r\n')}`;
  const dir = path.join(
    scratch({ [`é 'a' "[b]" $(c)/${HEADER}`]: Buffer.from(text, 'utf16le') }),
    `é 'a' "[b]" $(c)`,
  );
  built([dir, '--out', path.join(dir, 'out')]);
  expect(
    differences(snapshot(path.join(dir, 'out/reference')), snapshot(path.join(out, 'reference'))),
  ).toEqual([]);
});

test('installing again removes the pages that are gone', () => {
  const { args, dir } = builtLamp();
  const destdir = scratch();
  const html = path.join(destdir, 'opt/x/share/doc/lamp/reference/html');
  built([...args, '--prefix', '/opt/x', '--destdir', destdir]);
  expect(fs.existsSync(path.join(html, LAMP_PAGE))).toBe(true);
  fs.writeFileSync(path.join(dir, HEADER), lamp()[HEADER].replace('API Lamp', 'API Torch'));
  built([...args, '--prefix', '/opt/x'], { env: { ...process.env, DESTDIR: destdir } });
  expect(fs.readdirSync(html).filter((name) => /^classHome.*(Lamp|Torch)\.html/.test(name))).toEqual([
    'classHome_1_1Torch.html',
  ]);
});

test('a typo in a header is an error with its place, and the last good docs stay', () => {
  const { dir, out, args, before } = builtLamp();
  fs.writeFileSync(path.join(dir, HEADER), lamp('void dim(int by;')[HEADER]);
  const { status, stderr } = gmmdoc(['build', ...args]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/lamp\.h:\d+:\d+: error: this \( has no closing/),
  ]);
  expect(differences(snapshot(out), before)).toEqual([]);
});

test('a Doxyfile that asks for the tree view is told how to get it', () => {
  const dir = scratch({
    ...lamp(),
    Doxyfile: 'GENERATE_TREEVIEW = YES',
    'gmmdoc.json': '{"doxyfile": "Doxyfile"}',
  });
  expect(gmmdoc(['build', dir]).stderr).toMatch(
    /Doxyfile:1: warning: .*\[no-tree-view\]\n.*"pages": "doxygen"/,
  );
});

test("a .hg file is read in the Doxyfile's INPUT_ENCODING", () => {
  const dir = scratch({
    ...mill({ Doxyfile: 'INPUT_ENCODING = ISO-8859-2' }),
    'mill/src/wheel.hg': Buffer.from(millClass('Wheel').replace('a mill', 'a m\xb3yn'), 'latin1'),
  });
  built([dir]);
  expect(read(dir, 'gmmdoc-out/reference/html/classMill_1_1Wheel.html')).toContain('A part of a młyn.');
});
