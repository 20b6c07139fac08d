import path from 'node:path';
import fc from 'fast-check';
import { outlineOf } from '../../../src/base/disk/outline';
import { startCachedGeneration } from '../../../src/generator/commands/generate-cached';
import { built, differences, millClass, millFunction, put, snapshot } from '../../build/support';
import { gmmdoc, read, scratch } from '../../support';

const NAMES = ['axle', 'brake', 'cog', 'drum', 'fan', 'gear', 'sail', 'wheel'];
const after = (name) => NAMES[(NAMES.indexOf(name) + 1) % NAMES.length];
const hg = (name) => millClass(name.toUpperCase(), `mill_wheel_${name}`);
const entry = (name, text) =>
  `<function name="mill_wheel_${name}"><description>${text}</description></function>\n`;

/** Each class's docs name the next one's method. Only the fan's name something from a hand-written header. */
function binding() {
  const docs = NAMES.map((name) =>
    entry(name, name === 'fan' ? 'See mill_stone_grind().' : `See mill_wheel_${after(name)}().`),
  );
  const project = scratch({
    'mill/src/mill.defs': NAMES.map(millFunction).join(''),
    'mill/src/mill_docs.xml': `<root>\n${docs.join('')}</root>\n`,
    'mill/src/mill_docs_override.xml': `<root>\n${entry('nothing', 'Unused.')}</root>\n`,
    'mill/millmm/stone.h': 'namespace Mill { class Stone { public: void grind(); }; }',
    ...Object.fromEntries(NAMES.map((name) => [`mill/src/${name}.hg`, hg(name)])),
    ...Object.fromEntries(NAMES.map((name) => [`mill/src/${name}.ccg`, '// Nothing yet.\n'])),
  });
  const [src, cache] = [path.join(project, 'mill/src'), scratch()];
  const using = (folder) => ({ env: { ...process.env, GMMDOC_CACHE_DIR: folder } });
  const generate = (folder, out = scratch(), ...names) => ({
    ...gmmdoc(['generate', '--notes', src, out, ...names], using(folder)),
    files: snapshot(out),
  });
  const edit = (file, from, to) => put(src, file, read(src, file).replace(from, to));
  return { project, src, cache, using, generate, edit };
}

// Outside the bundle gmmdoc does not know its version, and so uses no cache.
jest.mock('../../../src/base/fingerprint', () => ({
  ...jest.requireActual('../../../src/base/fingerprint'),
  bundleMarkIn: () => 'test',
}));
jest.replaceProperty(process, 'env', { ...process.env, GMMDOC_CACHE_DIR: scratch() });

/** The files that a run generates, and does not restore from the cache. */
async function generatedIn(sourceDir) {
  const names = [];
  await startCachedGeneration({ sourceDir, destDir: scratch(), onFile: (name) => names.push(name) }, {})();
  return names;
}

test.each([
  ['a reworded comment', 'cog.hg', 'A part', 'A piece'],
  ['a new comment', 'cog.hg', '  _WRAP', '\n  /** Turns.\n   * Slowly.\n   */\n  _WRAP'],
  ['new code in a .ccg file', 'cog.ccg', /$/, 'int teeth;\n'],
])('%s outdates only its own file', async (_, file, from, to) => {
  const { src, cache, generate, edit } = binding();
  generate(cache);
  expect(await generatedIn(src)).toEqual(NAMES);
  edit(file, from, to);
  put(src, `${file}~`, 'A backup.');
  expect(await generatedIn(src)).toEqual(['cog']);
  expect(generate(cache)).toEqual(generate(''));
  expect(await generatedIn(src)).toEqual([]);
});

test('a renamed method shows in the files that name it', () => {
  const { cache, generate, edit } = binding();
  generate(cache);
  edit('cog.hg', 'void turn', 'void mesh');
  expect(generate(cache).files['brake.h']).toContain('COG::mesh()');
});

test('a name that no file has does not keep the others from being written', () => {
  const { cache, generate } = binding();
  generate(cache, scratch(), 'cog');
  expect(generate(cache, scratch(), 'cog', 'crank')).toEqual(generate('', scratch(), 'cog', 'crank'));
});

test('after any edits, the files and the reports are those of a run with no cache', () => {
  const edits = [
    (name) => [`${name}.hg`, '/// A', '/// Truly.\n/// A'],
    (name) => [`${name}.hg`, '  _WRAP', '  /// Its own words.\n  _WRAP'],
    (name) => [`${name}.hg`, 'void turn', 'void turn_on'],
    (name) => [`${name}.ccg`, /$/, 'int more;\n'],
    // The second time, this mends the error that it made.
    (name) => [`${name}.ccg`, /^(_WRAP_METHOD\(\n)?/, (found) => (found ? '' : '_WRAP_METHOD(\n')],
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.constantFrom('axle', 'fan', 'wheel')), {
    minLength: 12,
    maxLength: 12,
  });
  const holds = (chosen) => {
    const { cache, generate, edit } = binding();
    generate(cache);
    for (const [change, name] of chosen) {
      edit(...change(name));
      expect(generate(cache)).toEqual(generate(''));
    }
  };
  fc.assert(fc.property(steps, holds), { seed: 15, numRuns: 1, endOnFailure: true });
});

test('a build after an edit leaves what a clean one does, also if the edit made an input needless', () => {
  const { project, cache, using, edit } = binding();
  const [out, record] = [scratch(), '.gmmdoc/last-build.json'];
  const generatorRead = () => JSON.stringify(JSON.parse(read(out, record)).generation.inputsRead);
  const differs = () => {
    const clean = scratch();
    built([project, '--out', out], using(cache));
    built([project, '--out', clean], using(''));
    return differences(snapshot(out), snapshot(clean));
  };
  built([project, '--out', out], using(cache));
  edit('axle.hg', 'A part', 'A piece');
  expect([differs(), generatorRead()]).toEqual([[], expect.stringContaining('stone.h')]);
  edit('fan.hg', '  _WRAP', '  /// Its own words.\n  _WRAP');
  expect([differs(), generatorRead()]).toEqual([[], expect.not.stringContaining('stone.h')]);
});

test.each([
  ['a /* b\n c */ d // e\nf', 'a  \n d  \nf'],
  ['a("/* b */ //"); // c', 'a("/* b */ //");  '],
  [`a('"'); /* b */ c("d");`, `a('"');   c("d");`],
  ['_A(see https://example.org/)', '_A(see https://example.org/)'],
  ['R"x(")" /*\n// )x" a /* b */', 'R"x(")" /*\n// )x" a  '],
  ["dnl It's /* open\na", "dnl It's /* open\na"],
  ['#m4 A(/*)\n#m4begin\n// b\n#m4end // c', '#m4 A(/*)\n#m4begin\n// b\n#m4end  '],
])('the outline of %j', (text, outline) => expect(outlineOf(text)).toBe(outline));
