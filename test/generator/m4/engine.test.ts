import fs from 'node:fs';
import { Failure } from '../../../src/base/diagnostics';
import { scratch } from '../../support';
import { newEngine } from './support';

function faultsOf(text: string, files: Record<string, string> = {}) {
  const { run, diagnostics } = newEngine(files);
  run(text);
  return diagnostics.all;
}

test('a fork and its original do not see each other’s changes', () => {
  const { engine } = newEngine();
  engine.run("define(`a', 1)pushdef(`a', 2)divert(1)kept divert(0)changequote([,])");
  const fork = engine.fork();
  engine.define('b', 'late');
  expect(fork.expand('a popdef([a])a b undivert(1)')).toBe('2 1 b kept ');
  expect(engine.expand('a b undivert(1)')).toBe('2 late kept ');
  fork.undefine('len');
  expect([...fork.macroNames()]).not.toContain('len');
  expect([engine.isNative('len'), engine.definition('a')]).toEqual([true, '2']);
});

test('a native is rescanned, can be renamed, and gets the engine that runs it', () => {
  const { engine } = newEngine();
  engine.defineNative('get', ([name], self) => `len(${self.definition(name)})`, { needsArguments: true });
  const fork = engine.fork();
  fork.define('x', 'four');
  expect(fork.expand("get get(`x') define(`g', defn(`get'))g(`x') indir(`get', `x')")).toBe('get 4 4 4');
});

test('natives can run, expand and call while they are being expanded', () => {
  const { engine, run } = newEngine();
  engine.define('pair', '[$1|$2]');
  engine.defineNative('n', (_, self) => {
    self.run('len(ab)dnl');
    self.write(`<${self.expand("divert(1)late`'divert(0)len(abc)")} len(a)>`);
    self.call('pair', ['a,b', ' len(c)']);
  });
  expect(run('before n after ')).toBe('before 2<3 len(a)>[a,b| 1] after late');
});

test('expand gives its text while output is being discarded', () => {
  const { engine } = newEngine();
  engine.diversion = -1;
  expect(engine.expand("a define(`d', divnum)divert(-1)gone divert(d)b")).toBe('a b');
  expect(engine.diversion).toBe(-1);
});

test('a failure is placed at the outermost call in the innermost file, and the engine goes on', () => {
  const { engine, run, diagnostics } = newEngine({ 'lib.m4': "define(`f', `fail')\n  len(\nf)" });
  engine.defineNative('fail', () => {
    throw new Failure('m4-exit', undefined, 'no');
  });
  run('include(lib.m4)');
  expect(diagnostics.all).toMatchObject([{ file: 'lib.m4', line: 2, column: 3, message: 'no' }]);
  expect(run('len(ab)')).toBe('2');
});

test('words that look like calls of undefined macros are reported', () => {
  const { engine, run } = newEngine();
  const heard: unknown[] = [];
  engine.onUnknownCall = (name) => heard.push([name, engine.location()?.line]);
  expect(run("_A _b(x) `_C(x)' X_D(x) # _E(x)\n_WRAP_METOD(x)")).toContain('_WRAP_METOD(x)');
  expect(heard).toEqual([['_WRAP_METOD', 2]]);
});

test('the trace has a line for each expansion', () => {
  const lines: string[] = [];
  newEngine({}, (line) => lines.push(line)).run('\nlen(a\nb)');
  expect(lines).toEqual(['main.m4:2: len("a\\nb") -> "3"']);
});

test('errprint warns, and with m4exit it is the error', () => {
  expect(faultsOf("errprint(`take', `care\n')")).toMatchObject([
    { code: 'm4-message', message: 'take care' },
  ]);
  expect(faultsOf("\nerrprint(`no good\n')m4exit(1)")).toMatchObject([
    { code: 'm4-exit', message: 'no good', line: 3 },
  ]);
});

test.each(['syscmd', 'esyscmd', 'mkstemp', 'maketemp'])('%s is refused', (name) => {
  const folder = scratch();
  const argument = name.endsWith('cmd') ? `touch ${folder}/x` : `${folder}/XXXXXX`;
  expect(faultsOf(`\n${name}(\`${argument}')`)).toMatchObject([{ code: 'm4-refused', line: 2 }]);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test.each([
  'loop',
  'x loop',
  'loop loop',
  'len(loop)',
  'loop($1$1x)',
  'loop(x$1)',
  "helper ifelse(1, 1, `loop')",
  "m4wrap(`loop')",
  'include(empty)loop',
  'again',
])('a macro that expands to %s is stopped by name', (body) => {
  const { engine, run, diagnostics } = newEngine({ empty: '' });
  engine.define('loop', body);
  engine.define('helper', 'h');
  engine.defineNative('again', (_, self) => self.run('loop'));
  run('\nloop');
  expect(diagnostics.all).toMatchObject([
    { code: 'm4-runaway', line: 2, message: expect.stringContaining('macro loop ') },
  ]);
});

test.each([
  ['\n`open\n\n', 'm4-syntax'],
  ['\nlen(a\n\n', 'm4-syntax'],
  ['changecom(<,>)\n<\n', 'm4-syntax'],
  ['\ninclude(none)', 'cannot-read'],
  ['include(self)', 'limit-exceeded'],
  ['\nformat(%999999999d)', 'm4-runaway'],
  [`\nregexp(${'a'.repeat(60)}, \`\\(a*\\)*b')`, 'limit-exceeded'],
  [`\nregexp(a, ${'a'.repeat(100_000)})`, 'limit-exceeded'],
  ['\neval(1/0)', 'm4-argument'],
])('fault %# is reported with its line', (text, code) => {
  expect(faultsOf(text, { self: '\ninclude(self)' })).toMatchObject([{ code, line: 2 }]);
});

test('a file may end without a newline', () => {
  expect([faultsOf('dnl x'), faultsOf('# x')]).toEqual([[], []]);
});
