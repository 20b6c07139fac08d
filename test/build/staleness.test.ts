import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics, watch } from '../../src';
import { gmmdoc, read, scratch } from '../support';
import { built, lamp, LAMP_PAGE, mill, millClass, millDocs, millFunction, put, until } from './support';

const header = (dir) => read(dir, 'gmmdoc-out/generated/millmm/wheel.h');
const withUnknownName = (files = {}) =>
  scratch(mill({ 'mill/src/wheel.hg': millClass('Wheel', 'mill_wheel_spin'), ...files }));

describe('a lowered unknown-c-name', () => {
  const env = { ...process.env, GMMDOC_SEVERITY: 'unknown-c-name=warning' };
  test.each([
    ['a variable', [], { env }, {}],
    ['a flag', ['--severity', 'unknown-c-name=warning'], {}, {}],
    ['gmmdoc.json', [], {}, { 'gmmdoc.json': '{"severities": {"unknown-c-name": "warning"}}' }],
  ])('holds when %s says so, and no longer', (_, args, options, files) => {
    const dir = withUnknownName(files);
    expect(built([dir, ...args], options).stderr).toMatch(/warning: .*mill_wheel_spin/);
    expect(header(dir)).not.toContain('turn');
    fs.rmSync(path.join(dir, 'gmmdoc.json'), { force: true });
    expect(gmmdoc(['build', dir]).status).toBe(1);
  });

  test('holds while watching, which also sees an included file outside the project', async () => {
    const outside = scratch({ 'more.defs': '' });
    const dir = withUnknownName({
      'mill/src/mill.defs': `(include ../../../${path.basename(outside)}/more.defs)\n`,
    });
    const builds: boolean[] = [];
    const onBuild = (result) => builds.push(result !== undefined);
    const watcher = await watch({ dir, onBuild }, new Diagnostics({ 'unknown-c-name': 'warning' }));
    try {
      await until(() => builds.length === 1);
      put(outside, 'more.defs', millFunction('spin'));
      await until(() => builds.length >= 2);
      expect([builds, header(dir)]).toEqual([[true, true], expect.stringContaining('void turn()')]);
    } finally {
      await watcher?.close();
    }
  }, 60_000);
});

test('builds again after an edit to an m4 file that is included from outside', () => {
  const outside = scratch({ 'extra.inc': "define(`_GREETING', `int hello;')" });
  const dir = scratch(
    mill({
      'tools/m4/convert.m4': `include(\`${outside}/extra.inc')`,
      'mill/src/wheel.hg': millClass('Wheel').replace('public:', 'public:\n  _GREETING()'),
    }),
  );
  built([dir]);
  put(outside, 'extra.inc', "define(`_GREETING', `int goodbye;')");
  expect(built([dir]).stdout).not.toContain('up to date');
  expect(header(dir)).toContain('int goodbye;');
});

test('tells of an override that matches nothing, and of a broken entry that nothing wraps', () => {
  const dir = scratch(mill({ 'mill/src/mill_docs_override.xml': millDocs('Hums.', 'mill_wheel_hum') }));
  expect(built([dir]).stderr.match(/\[unused-override\]/g)).toHaveLength(1);
  put(dir, 'mill/src/mill_docs.xml', millDocs('a < b', 'mill_wheel_hum'));
  const { status, stderr } = gmmdoc(['build', dir]);
  expect([status, stderr.match(/\[bad-xml\]/g)?.length]).toEqual([1, 1]);
});

test('a template finds a file that it includes from another folder of the project', () => {
  const dir = scratch({
    ...lamp(),
    'include/lamp/macros/common.m4': "define(`PART', `/// A part.\nclass $1 {};')dnl\n",
    'include/lamp/parts/macros/shade.h.m4': 'include(common.m4)PART(Shade)\n',
  });
  built([dir]);
  expect(read(dir, 'gmmdoc-out/reference/html/classShade.html')).toContain('A part.');
});

test('a .hg file that no build file lists gets no page, and its old output goes', () => {
  const dir = scratch(mill({ 'mill/src/axle.hg': millClass('Axle') }));
  built([dir]);
  put(dir, 'mill/src/filelist.am', 'files_hg = wheel.hg');
  expect(built([dir]).stderr).toMatch(/axle\.hg: warning: .*\[unlisted-source\]/);
  expect(
    fs
      .readdirSync(path.join(dir, 'gmmdoc-out'), { recursive: true })
      .filter((name) => /axle/i.test(String(name))),
  ).toEqual([]);
  // A fault in it does not concern the build.
  put(dir, 'mill/src/axle.hg', millClass('Axle', 'mill_axle_turn'));
  const { stdout, stderr } = built([dir]);
  expect(stdout).toContain('from 1 .hg file');
  expect(stderr).not.toContain('mill_axle_turn');
});

test('builds again after an edit to a file that @include names by its absolute path, or that a filter reads', () => {
  const outside = scratch({ 'use.cc': 'int first;\n', 'word.sed': 's/WORD/early/\n' });
  const dir = scratch(lamp(`/// WORD\n  /// @include ${outside}/use.cc\n  void light();`));
  const page = () => (built([dir]), read(dir, 'gmmdoc-out/reference/html', LAMP_PAGE));
  expect(page()).toContain('first');
  put(outside, 'use.cc', 'int second;\n');
  expect(page()).toContain('second');
  put(dir, 'filter.sh', `sed -f ${outside}/word.sed "$1"`);
  put(dir, 'Doxyfile', 'INPUT_FILTER = "sh filter.sh"');
  put(dir, 'gmmdoc.json', '{"doxyfile": "Doxyfile"}');
  expect(page()).toContain('early');
  put(outside, 'word.sed', 's/WORD/later/\n');
  expect(page()).toContain('later');
});

test('--port without --watch is wrong usage', () => {
  expect(gmmdoc(['build', scratch(lamp()), '--port', '8000'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs --watch'),
  });
});

test("Doxygen's warning leads to its .hg line when only the pages are made anew, and when the origins are lost", () => {
  const dir = scratch(
    mill({ 'mill/src/wheel.hg': millClass('Wheel').replace('A part', '@nonsense A part') }),
  );
  const warning = /wheel\.hg:3:1: warning: .*nonsense/;
  expect(built([dir]).stderr).toMatch(warning);
  put(dir, 'gmmdoc.json', '{"title": "Mills"}');
  expect(built([dir]).stderr).toMatch(warning);
  fs.rmSync(path.join(dir, 'gmmdoc-out/.gmmdoc/origins.json'));
  put(dir, 'gmmdoc.json', '{"title": "More mills"}');
  expect(built([dir]).stderr).toMatch(warning);
});

test('a new file leaves the pages up to date, unless a comment names it', () => {
  const dir = scratch(lamp('/// @include glow.cc\n  void light();'));
  built([dir]);
  put(dir, 'examples/other.cc', 'int other;\n');
  expect(built([dir]).stdout).toContain('(up to date)');
  put(dir, 'examples/glow.cc', 'int glowing;\n');
  built([dir]);
  expect(read(dir, 'gmmdoc-out/reference/html', LAMP_PAGE)).toContain('glowing');
});
