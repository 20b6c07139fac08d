import fs from 'node:fs';
import path from 'node:path';
import { looksLikeCpp } from '../../src/examples/check/code-text';
import { gmmdoc, read, root, scratch } from '../support';

/** Each example, by the member that it documents. */
const EXAMPLES = {
  statements: 'Home::Lamp desk;\ndesk.dim(3);',
  named_object: 'm_lamp->dim(level)',
  definitions:
    'int twice(int n) { return 2 * n; }\nbool wanted() { ... }\nLamp desk;\nif (wanted())\n  desk.dim(twice(2));\nelse\n  do_something();',
  hidden_lines:
    '// [setup] struct Room { Home::Lamp ceiling; void leave(); };\n\nvoid Room::leave() { ceiling.dim(0); }',
  marked: '// [skip] Only for version 1.\nlamp.switch_off();',
  fragment: 'Home::Lamp desk;\ndesk.dim(settings->brightness());',
  misspelt_member: 'Home::Lamp desk;\n\ndesk.dimm(settings->brightness());',
  misspelt_variable: 'Home::Lamp reading;\nreding.dim(1);',
  wrong_argument: 'lamp.dim("low");',
  never_run: '#include <cstdio>\nint main() { std::fopen("ran", "w"); }',
  not_cpp: '<lamp level="3"/>',
};
const members = Object.entries(EXAMPLES).map(
  ([name, code]) =>
    `  /** Text.\n   * @code\n${code.replace(/^/gm, '   * ')}\n   * @endcode\n   */\n  void ${name}(int level);\n`,
);
const header = `#pragma once\nnamespace Home\n{\n/// A lamp.\nclass Lamp\n{\npublic:\n  /// Dims it.\n  void dim(int level);\n${members.join('')}};\n}\n`;
const guide =
  '# Use\n\n```cpp\nHome::Lamp hall;\nhall.dim();\n```\n\n```cpp skip\nnonsense(;\n```\n\n```sh\nmake\n```\n';
const project = scratch({
  'gmmdoc.json': '{ "name": "lamp", "guides": ["use.md"] }',
  'include/lamp/lamp.h': header,
  'use.md': guide,
  // Counts the texts that it compiles.
  'counting-c++': '#!/bin/sh\ncase "$*" in *-fsyntax-only*) echo >> "$0.log";; esac\nexec g++ "$@"\n',
  'counting-c++.log': '',
});
const compiler = path.join(project, 'counting-c++');
fs.chmodSync(compiler, 0o755);

function check(...args: string[]) {
  fs.writeFileSync(`${compiler}.log`, '');
  const { status, stdout, stderr } = gmmdoc(['examples', project, '--json', ...args], {
    env: { ...process.env, CXX: compiler },
  });
  return { status, stderr, examples: JSON.parse(stdout).examples, compiled: read(`${compiler}.log`).length };
}

const lineOf = (words: string) => header.split('\n').findIndex((line) => line.includes(words)) + 1;

describe('a library with examples of every kind', () => {
  let first: ReturnType<typeof check>;
  beforeAll(() => void (first = check()));

  test('each has its status, and a failure gives exit status 1', () => {
    const statuses = first.examples.map(({ symbol, file, status }) =>
      [/(\w+)\(/.exec(symbol)?.[1] ?? file, status].join(' '),
    );
    expect(statuses).toEqual([
      'statements compiles',
      'named_object compiles',
      'definitions compiles',
      'hidden_lines compiles',
      'marked skipped',
      'fragment skipped',
      'misspelt_member fails',
      'misspelt_variable fails',
      'wrong_argument fails',
      'never_run compiles',
      'use.md fails',
      'use.md skipped',
    ]);
    expect(first.status).toBe(1);
    expect(fs.existsSync(path.join(project, 'ran'))).toBe(false);
  });

  test('an error names its own line in the header or the guide', () => {
    const places = [...first.stderr.matchAll(/([\w.]+:\d+): error: .*\[broken-example\]/g)].map(
      ([, place]) => place,
    );
    expect(places).toEqual([
      ...['desk.dimm', 'reding', '"low"'].map((words) => `lamp.h:${lineOf(words)}`),
      'use.md:5',
    ]);
    expect(first.stderr).toMatch(
      /warning: this example cannot be compiled without a declaration of settings/,
    );
  });

  test('the JSON has the place, and the whole text that was compiled', () => {
    expect(first.examples[1]).toEqual({
      symbol: 'Home::Lamp::named_object(int)',
      file: 'include/lamp/lamp.h',
      line: lineOf('m_lamp'),
      origin: 'author',
      status: 'compiles',
      source: expect.stringMatching(
        /#include <lamp\/lamp.h>[^]*extern Home::Lamp\* m_lamp;[^]*m_lamp->dim\(level\)/,
      ),
    });
  });

  test('the page hides the marked lines', () => {
    const page = read(project, 'gmmdoc-out/reference/html/classHome_1_1Lamp.html');
    expect(page).toContain('switch_off');
    expect(page).not.toMatch(/\[setup\]|\[skip\]|Only for version/);
  });

  test('only what changed is compiled again', () => {
    const again = check();
    expect([again.compiled, again.stderr, again.examples]).toEqual([0, first.stderr, first.examples]);
    const file = path.join(project, 'include/lamp/lamp.h');
    fs.writeFileSync(file, header.replace('desk.dim(3);', 'desk.dim(4);\n   * desk.dim(5);'));
    expect(check().compiled).toBe(1);
    fs.writeFileSync(file, header.replace('void dim(int level);', 'void dim(int level = 0);'));
    expect(check().examples.at(-2).status).toBe('compiles');
  });

  test('headers that do not compile are not blamed on the examples', () => {
    fs.writeFileSync(path.join(project, 'include/lamp/lamp.h'), `#include <bulb.h>\n${header}`);
    const { status, stderr } = gmmdoc(['examples', project]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/headers do not compile:\n.*bulb\.h[^]*exampleFlags/);
    expect(stderr).not.toContain('broken-example');
  });

  test('gmmdoc.json cannot make the compiler load a plug-in', () => {
    fs.writeFileSync(path.join(project, 'gmmdoc.json'), '{ "exampleFlags": ["-fplugin=x.so"] }');
    expect(gmmdoc(['examples', project]).stderr).toMatch(/gmmdoc.json:1:\d+: error: "exampleFlags" takes/);
  });
});

test('with no compiler it says what to install', () => {
  const { status, stderr } = gmmdoc(['examples', project], {
    env: { ...process.env, CXX: '', PATH: scratch() },
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/no C\+\+ compiler[^]*Install GCC or Clang/);
});

test('the example binding’s examples compile, and its pages fold the C away', () => {
  const out = scratch();
  const { status, stdout, stderr } = gmmdoc([
    'examples',
    path.join(root, 'examples', 'brewmm'),
    '--out',
    out,
  ]);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/Translated from C: 2 compiled, 0 failed, 0 skipped\nShown in C: 1/);
  expect(read(out, 'generated/brewmm/machine.h')).toContain('auto cup = machine->brew(recipe);');
  const page = read(out, 'reference/html/classBrew_1_1Machine.html');
  expect(page).toMatch(
    /<\/pre>\s*<details class="gmm-original"><summary>[^<]*<\/summary><pre[^]*?brew_machine_brew \(/,
  );
  expect(page).toMatch(/>Example in C<\/p><pre/);
  expect(page).not.toMatch(/\[setup\]|Translated from this C/);
});

test.each([
  ['if (path)\n  do_something()', true],
  ['void on_timeout()', true],
  ['#include <lamp.h>', true],
  ['g++ main.cc `pkg-config --cflags lamp`', false],
  ["dep = dependency('lamp')\nexecutable('x',\n  dependencies: dep\n)", false],
  ['[Group]\nLevels=1;2;', false],
  ['label.title {\n  color: red;\n}', false],
  ['_WRAP_METHOD(void dim(), lamp_dim)', false],
])('whether %j looks like C++: %s', (text, expected) => {
  expect(looksLikeCpp(text)).toBe(expected);
});
