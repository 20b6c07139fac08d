import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics, generate } from '../../../src';
import { Source } from '../../../src/base/source';
import { FileSet } from '../../../src/generator/binding/file-set';
import { gmmdoc, read, scratch } from '../../support';

const COUNT = 90;
const numbers = Array.from({ length: COUNT }, (_, n) => n);
const next = (n) => (n + 1) % COUNT;

/** Each class's docs name the next class and its method. Two files have an error, and each lacks a method. */
function largeModule() {
  const method = (n, name) =>
    `(define-method ${name} (of-object "BigPart${n}") (c-name "big_part${n}_${name}") (return-type "none"))\n`;
  const docs = (n) =>
    `<function name="big_part${n}_turn"><description>Then #BigPart${next(n)} needs big_part${next(n)}_turn().</description></function>\n`;
  const hg = (n) => `_DEFS(bigmm,big)
namespace Big {
class Part${n} {
  _CLASS_GENERIC(Part${n}, BigPart${n})
  _WRAP_METHOD(void spin(), big_part${n}_${n === 7 || n === 8 ? 'tunr' : 'turn'})
};
}
`;
  return scratch({
    'big.defs': numbers.map((n) => method(n, 'turn') + method(n, 'stop')).join(''),
    'big_docs.xml': `<root>\n${numbers.map(docs).join('')}</root>\n`,
    ...Object.fromEntries(numbers.map((n) => [`part${n}.hg`, hg(n)])),
  });
}

const contents = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.(h|cc)$/.test(name))
    .sort()
    .map((name) => [name, read(folder, name)]);

test('a module that workers generate gives the files and diagnostics that one process gives', () => {
  const sourceDir = largeModule();
  const [alone, shared] = [scratch(), scratch()];
  const diagnostics = new Diagnostics();
  generate({ sourceDir, destDir: alone, abi: '2.68' }, diagnostics);
  const { status, stderr } = gmmdoc(['generate', '--abi=2.68', '--diagnostics=json', sourceDir, shared]);
  expect(status).toBe(1);
  expect(diagnostics.count('error')).toBe(2);
  expect(JSON.parse(stderr)).toEqual(diagnostics.all);
  expect(contents(shared)).toHaveLength(3 * (COUNT - 2));
  expect(contents(shared)).toEqual(contents(alone));
});

test('the first process does the part of a worker that fails', () => {
  const [sourceDir, out] = [largeModule(), scratch()];
  const hook = scratch({ 'hook.js': "if (process.argv[2] === 'generate-worker') process.exit(3);" });
  const env = { ...process.env, NODE_OPTIONS: `--require "${path.join(hook, 'hook.js')}"` };
  gmmdoc(['generate', '--abi=2.68', sourceDir, out], { env });
  expect(contents(out)).toHaveLength(3 * (COUNT - 2));
});

test('one file is given the names of the others, and none of their faults', () => {
  const destDir = scratch();
  const diagnostics = new Diagnostics({ unwrapped: 'off' });
  generate({ sourceDir: largeModule(), destDir, abi: '2.68', names: ['part20'] }, diagnostics);
  expect(diagnostics.all).toEqual([]);
  expect(read(destDir, 'part20.h')).toContain('Then Big::Part21 needs Big::Part21::spin().');
});

test.each([
  '_WRAP_METHOD(void f(), big_name)',
  '_WRAP_METHOD(void f(int a = g(1, 2)) const,\n  "big_name", errthrow)',
  '_WRAP_METHOD(void f() noexcept(false) /* (a, b) */, // c, d)\n big_name)',
  "_WRAP_CTOR (A(int a), `big_name')",
  '_WRAP_METHOD_DOCS_ONLY(big_name)',
  '_IGNORE(other /* ) */ big_name)',
  '_WRAP_ENUM(Name, /* C: */ BigName, s#^A(B)#C#)',
  '_WRAP_GERROR(Error, BigError, BIG_NAME)',
  '_CLASS_BOXEDTYPE(A, BigA, NONE, big_name, big_free)',
])('a file is found by the name in %j', (macro) => {
  const files = new FileSet([
    new Source('a.hg', `class A { ${macro} };`),
    new Source('b.hg', '// big_name()'),
  ]);
  expect(files.mentioning('big_name').map(({ name }) => name)).toEqual(['a']);
});

test('the entries that no file uses are checked in a shared module too, and told of once', () => {
  const sourceDir = largeModule();
  fs.writeFileSync(
    path.join(sourceDir, 'big_docs_override.xml'),
    '<root>\n<function name="big_nothing"><description>No.</description></function>\n</root>\n',
  );
  const { stderr } = gmmdoc(['generate', '--abi=2.68', sourceDir, scratch()]);
  expect(stderr.match(/big_docs_override\.xml:2:.*big_nothing/g)).toHaveLength(1);
});
