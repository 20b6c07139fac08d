import fs from 'node:fs';
import path from 'node:path';
import { comment, Diagnostics } from '../../../src';
import { doubts } from '../../../src/generator/commands/doubts';
import { entry, kiln, method, words } from '../comments/support';
import { gmmdoc } from '../../support';

function binding() {
  const sourceDir = kiln({
    members: `_WRAP_METHOD(void stack(int pots), kiln_oven_stack)
_WRAP_METHOD(Glib::RefPtr<Tray> fire(int heat, int hours), kiln_oven_fire)
_WRAP_METHOD(Glib::RefPtr<const Tray> fire(int heat, int hours) const, kiln_oven_fire, constversion)`,
    defs: method('stack', 'none', 'gint pots') + method('fire', 'KilnTray*', 'gint heat', 'gint hours'),
    docs: [
      entry('function', 'kiln_oven_stack', { description: 'Stacks @jugs.' }),
      entry('function', 'kiln_oven_fire', {
        description: 'Fires.',
        parameters: { oven: 'an oven', heat: 'degrees, < @limit & > 0', hours: 'how long' },
        returns: 'a tray. It cools at g_object_unref().',
      }),
      entry('signal', 'KilnOven::door-opened', { description: 'Emitted with a %NULL hinge.' }),
    ].join(''),
  });
  return { sourceDir, dir: path.dirname(sourceDir) };
}

test('lists each doubt once, the worst first, with its places', () => {
  const { dir } = binding();
  const found = doubts({ dir }, new Diagnostics());
  expect(found.map(({ check, cName, at }) => [check, cName, path.basename(at.file), at.line])).toEqual([
    ['memory-advice', 'kiln_oven_fire', 'oven.hg', 7],
    ['null-pointer', 'KilnOven::door-opened', 'oven.hg', 13],
    ['unknown-parameter', 'kiln_oven_stack', 'oven.hg', 6],
    ['unknown-parameter', 'kiln_oven_fire', 'oven.hg', 7],
  ]);
  expect(found[0]!.textAt.file).toMatch(/kiln_docs\.xml$/);
});

test('its overrides settle the doubts, and change only what is reworded', () => {
  const { dir, sourceDir } = binding();
  const diagnostics = new Diagnostics();
  const fire = () =>
    words(comment({ cName: 'kiln_oven_fire', sourceDir, abi: '2.68' }, diagnostics)[0]!.comment.text);
  const before = fire();
  const found = doubts({ dir }, diagnostics);
  const pasted = found.map(({ override }) => override).join('\n');
  fs.writeFileSync(
    found[0]!.overrideFile,
    `<root>\n${pasted.replace(/It cools at g_object_unref.*/, 'It is hot.')}\n</root>\n`,
  );
  expect(fire()).toBe(before.replace(/It cools at `g_object_unref.*/, 'It is hot.'));
  expect(doubts({ dir }, diagnostics)).toEqual([]);
  expect(diagnostics.all.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

test('the command prints text or JSON, and doubts are no failure', () => {
  const { dir } = binding();
  const text = gmmdoc(['doubts'], { cwd: dir });
  expect([text.status, text.stderr]).toEqual([0, '']);
  expect(text.stdout).toMatch(
    /oven\.hg:7: Glib::RefPtr<Tray> fire\(int heat, int hours\)\n {2}The comment tells the caller to free/,
  );
  expect(text.stdout).toMatch(/\n<signal name="KilnOven::door-opened">\n[^]*\n4 doubts\n$/);
  expect(JSON.parse(gmmdoc(['doubts', dir, '--json']).stdout)).toEqual(doubts({ dir }, new Diagnostics()));
});

test('a broken override file is an error, not an empty list', () => {
  const { dir, sourceDir } = binding();
  fs.writeFileSync(path.join(sourceDir, 'kiln_docs_override.xml'), '<root>\n<function name="x">\n');
  const { status, stdout, stderr } = gmmdoc(['doubts', dir]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/kiln_docs_override\.xml:\d+:\d+: error/);
});
