import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { mill, millClass, millDocs, millFunction, put, snapshot } from '../../build/support';
import { exec, gmmdoc, read, root, scratch } from '../../support';

const NAMES = ['axle', 'brake', 'cog', 'drum', 'fan', 'gear', 'sail', 'wheel'];
const launcher = path.join(root, 'bin/compat/gmmproc');

/** The entries that hold generated files. */
const keptIn = (cache: string) =>
  fs
    .readdirSync(cache)
    .map((name) => read(cache, name))
    .filter((text) => text.includes('"readings"'));

function binding(files = {}) {
  const classes = NAMES.map((name) => [`mill/src/${name}.hg`, millClass(name.toUpperCase())]);
  const [project, cache] = [scratch(mill({ ...Object.fromEntries(classes), ...files })), scratch()];
  const src = path.join(project, 'mill/src');
  const env = (folder = cache) => ({ env: { ...process.env, GMMDOC_CACHE_DIR: folder } });
  const args = (name, out) => [launcher, '--notes', name, src, out];
  const one = (name, out, folder = cache) => exec(process.execPath, args(name, out), env(folder));
  const inTurn = (folder = cache, out = scratch(), names = NAMES) => ({
    runs: names.map((name) => one(name, out, folder)),
    files: snapshot(out),
  });
  return { project, src, cache, env, args, one, inTurn, all: (out) => gmmdoc(['generate', src, out], env()) };
}

test('a build that goes file by file gets the same files and reports, and its later runs generate nothing', () => {
  const { cache, one, inTurn } = binding({
    'mill/src/gear.hg': millClass('Gear', 'mill_wheel_spin'),
    'mill/src/sail.hg': `${millClass('Sail')}_WRAP_METHOD(`,
  });
  const unkept = inTurn('');
  expect(snapshot(cache)).toEqual({});
  expect(unkept.runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 0, 1, 0]);
  const first = inTurn(cache, scratch(), NAMES.slice(0, 4));
  expect(Object.keys(first.files)).toHaveLength(12);
  const ahead = keptIn(cache);
  expect(one('gear', scratch()).stderr).toContain('mill_wheel_spin');
  expect(keptIn(cache)).toEqual(ahead);
  expect(inTurn()).toEqual(unkept);
});

test('parallel runs get the same files', async () => {
  const { args, env, inTurn } = binding();
  const out = scratch();
  inTurn(undefined, out, NAMES.slice(0, 3));
  await Promise.all(
    NAMES.slice(3).map((name) => promisify(execFile)(process.execPath, args(name, out), env())),
  );
  expect(snapshot(out)).toEqual(inTurn('').files);
});

test('files that a build writes beside the hand-written headers spoil nothing', () => {
  const docs = millDocs('See mill_stone_grind().');
  const { project, cache, one } = binding({ 'mill/src/mill_docs.xml': docs, 'mill/millmm/init.h': '' });
  const library = path.join(project, 'mill/millmm');
  one('axle', library);
  const kept = keptIn(cache);
  put(library, 'axle.o', '');
  one('axle', library);
  expect(keptIn(cache)).toEqual(kept);
  put(library, 'stone.h', 'namespace Mill { class Stone { public: void grind(); }; }');
  one('axle', library);
  expect(read(library, 'axle.h')).toContain('Stone::grind()');
});

test('an edit to anything that was read shows', () => {
  const { project, all } = binding({
    'mill/src/mill.defs': '(include more.defs)',
    'mill/src/more.defs': millFunction('turn'),
  });
  const out = scratch();
  all(out);
  put(project, 'mill/src/mill_docs.xml', millDocs('Turns the crank.'));
  all(out);
  expect(read(out, 'cog.h')).toContain('Turns the crank.');
  put(project, 'mill/src/stone.hg', millClass('Stone'));
  all(out);
  expect(read(out, 'stone.h')).toContain('class Stone');
  put(project, 'mill/src/more.defs', '');
  expect(all(out).status).toBe(1);
});

test('an edit shows though it keeps the size and the time of a file that has not changed for a while', async () => {
  const { src, cache, all } = binding({ 'mill/src/mill_docs.xml': millDocs('Turns the crank.') });
  const [out, docs] = [scratch(), path.join(src, 'mill_docs.xml')];
  fs.utimesSync(docs, 1, 1);
  all(out);
  await setTimeout(2100);
  all(out);
  expect(fs.readdirSync(cache)).toHaveLength(2);
  fs.writeFileSync(docs, millDocs('Turns the plank.'));
  fs.utimesSync(docs, 1, 1);
  await setTimeout(2100);
  all(out);
  expect(read(out, 'cog.h')).toContain('Turns the plank.');
});

test('an edit to a .pc file shows, after its answers have held for a while', async () => {
  const { src, cache, env } = binding({
    'mill/src/cog.hg': millClass('Cog').replace('public:', 'public:\n_TEETH'),
  });
  const tables = scratch({
    'a/m4/convert.m4': "define(`_TEETH', `int few;')",
    'b/m4/convert.m4': "define(`_TEETH', `int many;')",
  });
  const moduleFor = (name) => `gmmprocdir=${tables}/${name}\nName: g\nDescription: g\nVersion: 1\n`;
  const [modules, out] = [scratch({ 'glibmm-2.68.pc': moduleFor('a') }), scratch()];
  const generate = async () => {
    await setTimeout(2100);
    gmmdoc(['generate', '--abi', '2.68', src, out], { env: { ...env().env, PKG_CONFIG_PATH: modules } });
    return read(out, 'cog.h');
  };
  await generate();
  expect(await generate()).toContain('int few;');
  expect(
    Object.values(snapshot(cache)).filter((text) => /^\S+ \w{40} \["pkg-config/m.test(text)),
  ).toHaveLength(1);
  fs.writeFileSync(path.join(modules, 'glibmm-2.68.pc'), moduleFor('b'));
  expect(await generate()).toContain('int many;');
});

test.each([3, 60, -20])('a damaged byte at %i is not believed', (at) => {
  const { cache, all } = binding();
  const [before, after] = [scratch(), scratch()];
  all(before);
  const entry = path.join(cache, fs.readdirSync(cache)[0]);
  const bytes = fs.readFileSync(entry);
  bytes[(bytes.length + at) % bytes.length] ^= 1;
  fs.writeFileSync(entry, bytes);
  expect(all(after).status).toBe(0);
  expect(snapshot(after)).toEqual(snapshot(before));
});

test('a kept file does not replace a hand-written one', () => {
  const { all } = binding();
  all(scratch());
  const out = scratch({ 'cog.h': '// Mine\n' });
  expect([all(out).stderr, snapshot(out)]).toEqual([
    expect.stringContaining('[foreign-file]'),
    { 'cog.h': '// Mine\n' },
  ]);
});

test('a home that does not exist is not made, and a folder that all can write is not used', () => {
  const { src, cache, all } = binding();
  const [home, TMPDIR] = [path.join(scratch(), 'home'), scratch()];
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR };
  expect(gmmdoc(['generate', src, scratch()], { env }).status).toBe(0);
  expect([fs.existsSync(home), Object.keys(snapshot(TMPDIR)).length]).toEqual([false, 1]);
  fs.chmodSync(cache, 0o777);
  expect([all(scratch()).status, snapshot(cache)]).toEqual([0, {}]);
});
