import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { mill, millClass, millDocs, millFunction, put, snapshot } from '../../build/support';
import { exec, gmmdoc, read, root, scratch } from '../../support';

const NAMES = ['axle', 'brake', 'cog', 'drum', 'fan', 'gear', 'sail', 'wheel'];
const launcher = path.join(root, 'bin/compat/gmmproc');

/** Whether a run with `--timings` generated anything, and did not only restore. */
const generates = ({ stdout }) => stdout.includes('C++ and comments');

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
  const timed = (name, out = scratch()) => exec(process.execPath, [...args(name, out), '--timings'], env());
  return {
    project,
    src,
    cache,
    timed,
    env,
    args,
    one,
    inTurn,
    all: (out) => gmmdoc(['generate', src, out], env()),
  };
}

test('a build that goes file by file gets the same files and reports, and its later runs generate nothing', () => {
  const { cache, one, timed, inTurn } = binding({
    'mill/src/gear.hg': millClass('Gear', 'mill_wheel_spin'),
    'mill/src/sail.hg': `${millClass('Sail')}_WRAP_METHOD(`,
  });
  const uncached = inTurn('');
  expect(snapshot(cache)).toEqual({});
  expect(uncached.runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 0, 1, 0]);
  const first = inTurn(cache, scratch(), NAMES.slice(0, 4));
  expect(Object.keys(first.files)).toHaveLength(12);
  expect(one('gear', scratch()).stderr).toContain('mill_wheel_spin');
  expect(generates(timed('gear'))).toBe(false);
  expect(inTurn()).toEqual(uncached);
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

test('files that a build writes beside the hand-written headers outdate nothing', () => {
  const docs = millDocs('See mill_stone_grind().');
  const { project, timed, one } = binding({ 'mill/src/mill_docs.xml': docs, 'mill/millmm/init.h': '' });
  const library = path.join(project, 'mill/millmm');
  one('axle', library);
  put(library, 'axle.o', '');
  expect(generates(timed('axle', library))).toBe(false);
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
  const { src, all } = binding({ 'mill/src/mill_docs.xml': millDocs('Turns the crank.') });
  const [out, docs] = [scratch(), path.join(src, 'mill_docs.xml')];
  fs.utimesSync(docs, 1, 1);
  await setTimeout(100);
  all(out);
  fs.writeFileSync(docs, millDocs('Turns the plank.'));
  fs.utimesSync(docs, 1, 1);
  await setTimeout(100);
  all(out);
  expect(read(out, 'cog.h')).toContain('Turns the plank.');
});

test('an edit to a .pc file shows, after its answers have held for a while', async () => {
  const { src, env } = binding({
    'mill/src/cog.hg': millClass('Cog').replace('public:', 'public:\n_TEETH'),
  });
  const tables = scratch({
    'a/m4/convert.m4': "define(`_TEETH', `int few;')",
    'b/m4/convert.m4': "define(`_TEETH', `int many;')",
  });
  const moduleFor = (name) => `gmmprocdir=${tables}/${name}\nName: g\nDescription: g\nVersion: 1\n`;
  const [modules, out] = [scratch({ 'glibmm-2.68.pc': moduleFor('a') }), scratch()];
  const generate = async () => {
    await setTimeout(100);
    gmmdoc(['generate', '--abi', '2.68', src, out], { env: { ...env().env, PKG_CONFIG_PATH: modules } });
    return read(out, 'cog.h');
  };
  await generate();
  expect(await generate()).toContain('int few;');
  fs.writeFileSync(path.join(modules, 'glibmm-2.68.pc'), moduleFor('b'));
  expect(await generate()).toContain('int many;');
});

test.each([1, 14, 25, 60, -20])('a damaged byte at %i is not believed', (at) => {
  const { cache, all } = binding();
  const [before, after] = [scratch(), scratch()];
  all(before);
  for (const entry of fs.readdirSync(cache).map((name) => path.join(cache, name))) {
    const bytes = fs.readFileSync(entry);
    bytes[(bytes.length + at) % bytes.length] ^= 1;
    fs.writeFileSync(entry, bytes);
  }
  expect(all(after).status).toBe(0);
  expect(snapshot(after)).toEqual(snapshot(before));
});

test('a cached file does not replace a hand-written one', () => {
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
  expect([fs.existsSync(home), fs.readdirSync(TMPDIR)]).toEqual([
    false,
    [`gmmdoc-cache-${process.getuid()}`],
  ]);
  fs.chmodSync(cache, 0o777);
  expect([all(scratch()).status, snapshot(cache)]).toEqual([0, {}]);
});

test('in a larger module, a single run generates only its file, and a row of runs generates the rest ahead', () => {
  const more = Array.from({ length: 24 }, (_, n) => [`mill/src/pin${n}.hg`, millClass(`Pin${n}`)]);
  const { src, timed } = binding(Object.fromEntries(more));
  expect(NAMES.slice(0, 6).map((name) => generates(timed(name)))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  put(src, 'cog.hg', millClass('Cog').replace('void turn', 'void mesh'));
  expect(['cog', 'fan'].map((name) => generates(timed(name)))).toEqual([true, true]);
});

test('a new version of a GIR file shows, though its index is in the cache', async () => {
  const tea = read(root, 'test/capi/Tea-1.0.gir');
  const [folder, cache] = [scratch({ 'Tea-1.0.gir': tea }), scratch()];
  const defs = (GMMDOC_CACHE_DIR) => {
    const out = scratch();
    const run = gmmdoc(['defs', path.join(folder, 'Tea-1.0.gir'), '-o', out], {
      env: { ...process.env, GMMDOC_CACHE_DIR },
    });
    return { status: run.status, files: snapshot(out) };
  };
  await setTimeout(100);
  const first = defs('');
  expect([first.status, defs(cache), defs(cache)]).toEqual([0, first, first]);
  put(folder, 'Tea-1.0.gir', tea.replaceAll('"tea_', '"green_tea_'));
  expect(defs(cache)).toEqual(defs(''));
  expect(defs(cache)).not.toEqual(first);
});

describe('the conversion tables, which are cached apart from the files', () => {
  function withTable(table) {
    const { project, src, env } = binding({
      'm4/convert.m4': table,
      'mill/src/cog.hg': millClass('Cog').replace('public:', 'public:\n_TEETH'),
    });
    let runs = 0;
    const generate = (cache?) => {
      // An edit to another file's code, so that cog.h is generated again and not only restored.
      put(project, 'mill/src/axle.hg', millClass(`Axle${runs++}`));
      const out = scratch();
      const args = [launcher, '-I', path.join(project, 'm4'), 'cog', src, out];
      const { stderr } = exec(process.execPath, args, env(cache));
      return { stderr, header: read(out, 'cog.h') };
    };
    return { project, generate };
  }

  test.each([
    ['only defines', "define(`_TEETH', `int few;')", 'int few;'],
    [
      'stacks definitions',
      "pushdef(`_N', `few')pushdef(`_N', `many')define(`_TEETH', `popdef(`_N')int _N;')",
      'int few;',
    ],
    [
      'renames a builtin',
      "define(`_SUM', defn(`m4_eval'))define(`_TEETH', `int n[_SUM(2+3)];')",
      'int n[5];',
    ],
    [
      'removes a macro',
      "undefine(`__FR2P')define(`_TEETH', `int ifdef(`__FR2P', `many', `few');')",
      'int few;',
    ],
    ['prints a message', "m4_errprint(`worn')define(`_TEETH', `int few;')", 'worn'],
  ])('a table that %s has the same effect in a later run', (_what, table, effect) => {
    const { generate } = withTable(table);
    const uncached = generate('');
    expect(uncached.header + uncached.stderr).toContain(effect);
    expect([generate(), generate()]).toEqual([uncached, uncached]);
  });

  test('an edit to an included table shows', () => {
    const { project, generate } = withTable('include(teeth.m4)');
    put(project, 'm4/teeth.m4', "define(`_TEETH', `int few;')");
    expect(generate().header).toContain('int few;');
    put(project, 'm4/teeth.m4', "define(`_TEETH', `int many;')");
    expect(generate().header).toContain('int many;');
  });
});
