import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, scratch, succeed } from '../../support';

const header = (members: string, rest = '') => `#ifndef PAN_H
#define PAN_H
namespace Pan {
/// A pot.
class Pot {
public:
  /// Heats it.
  void heat();
${members}
};
${rest}
}
#endif
`;
const OLD = header('/// Cools it.\nvoid cool();');
const NEW = header(
  `/** Cools it.
   * @deprecated 1.2: Wait. */
  void cool();
  /// @newin{1,2}
  void set_lid(bool on);
  /// @newin{1,0}
  void stir();
  /// @newin{1,2}
  bool get_lid() const;
  /// Empties it.
  void drain();`,
  '/// @since 1.4\nenum class Size { SMALL };',
);
const config = (version: string, more = {}) => JSON.stringify({ name: 'pan', version, ...more });

const repository = scratch({
  'lib/include/pan.h': OLD,
  'lib/gmmdoc.json': config('1.0.0'),
  '.gitattributes': '*.h export-ignore\n',
});
const project = path.join(repository, 'lib');
const git = (...args: string[]) =>
  succeed('git', ['-c', 'user.name=Tests', '-c', 'user.email=tests@example.org', ...args], {
    cwd: repository,
  });
const diff = (...args: string[]) => gmmdoc(['diff', ...args], { cwd: project });
const [oldModel, newModel] = [scratch(), scratch()].map((out) => path.join(out, 'reference', 'pan.api.json'));

beforeAll(() => {
  const build = (model: string) =>
    expect(gmmdoc(['build', project, '--out', path.join(model, '..', '..')]).status).toBe(0);
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'First');
  git('tag', '1.0.0');
  build(oldModel);
  fs.writeFileSync(path.join(project, 'include', 'pan.h'), NEW);
  fs.writeFileSync(path.join(project, 'gmmdoc.json'), config('1.2.0'));
  build(newModel);
});

test('compares a revision with the work tree, and writes nothing in the repository', () => {
  const snapshot = () =>
    (fs.readdirSync(repository, { recursive: true }) as string[])
      .sort()
      .map((file) => [file, fs.statSync(path.join(repository, file)).mtimeMs]);
  const before = snapshot();
  expect(diff('1.0.0', '.', '--check')).toEqual({
    status: 0,
    stderr: '',
    stdout: `Deprecated:
  Pan::Pot::cool()

Added:
  Pan::Pot::set_lid(bool)
  Pan::Pot::stir()
  Pan::Pot::get_lid() const
  Pan::Pot::drain()
  Pan::Size

Versions:
  include/pan.h:15: Pan::Pot::stir() says since 1.0, but 1.0.0 does not have it
  include/pan.h:19: Pan::Pot::drain() is new, and names no version
  include/pan.h:22: Pan::Size says since 1.4, but 1.2.0 has it already

6 changes. Nothing breaks.
`,
  });
  expect(snapshot()).toEqual(before);
});

test('a model and its sources do not differ', () => {
  expect(diff(newModel, '.').stdout).toBe('No changes.\n');
});

test("compares a project that has chosen Doxygen's own pages", () => {
  const plain = scratch({ 'include/pan.h': NEW, 'gmmdoc.json': config('1.2.0', { pages: 'doxygen' }) });
  expect(diff(newModel, plain).stdout).toBe('No changes.\n');
});

test('drafts the news', () => {
  expect(diff(oldModel, newModel, '--news').stdout).toBe(`1.2.0 (stable):

Pan:
* Add enum Size
* Pot: Add set_lid(), get_lid(), stir(), drain()
* Pot: Deprecate cool()
`);
});

test('only --check makes a break fail', () => {
  expect(diff(newModel, oldModel).status).toBe(0);
  const { status, stdout } = diff(newModel, oldModel, '--check', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).changes).toContainEqual(
    expect.objectContaining({ symbol: 'Pan::Pot::stir()', change: 'removed', breaks: ['api', 'abi'] }),
  );
});

test('--accept lets --check pass only when it names every break', () => {
  const removed = ['set_lid(bool)', 'stir()', 'get_lid() const', 'drain()'].map(
    (name) => `Pan::Pot::${name}`,
  );
  const accept = [...removed, 'Pan::Size'].map((symbol) => `--accept=${symbol}`);
  expect(diff(newModel, oldModel, '--check', ...accept).status).toBe(0);
  expect(diff(newModel, oldModel, '--check', ...accept.slice(1)).status).toBe(1);
});

test('a wrong version can be made an error', () => {
  const { status, stderr } = diff(oldModel, newModel, '--severity', 'wrong-version=error');
  expect(status).toBe(1);
  expect(stderr).toContain('include/pan.h:15: error: Pan::Pot::stir() says since 1.0');
});

test('names what is wrong with a side', () => {
  git('branch', 'include');
  expect(diff('0.9', 'include')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /0\.9 is no file, no folder and no git revision[^]*include is both a path and/,
    ),
  });
  expect(diff('gmmdoc.json', newModel).stderr).toContain('this is not a model of an API');
  expect(diff(oldModel, newModel, '--json', '--news').status).toBe(2);
});

test('an error in a revision names the revision', () => {
  fs.writeFileSync(path.join(project, 'gmmdoc.json'), '{ "name": 1 }');
  git('commit', '-qam', 'Second');
  expect(diff(oldModel, 'HEAD').stderr).toMatch(/^HEAD:gmmdoc\.json:1:\d+: error/);
});
