// The fixtures are folders as version 0.1.0 left them, with Doxygen's files cut down to what tells them apart.
import fs from 'node:fs';
import path from 'node:path';
import { built, differences, put, snapshot } from '../build/support';
import { read, scratch } from '../support';

const stored = (name: string): Record<string, string> =>
  JSON.parse(read(__dirname, 'fixtures', `${name}.json`));
const sourcesIn = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !name.startsWith('gmmdoc-out/')));

function build(dir: string, stage: string) {
  built([dir, '--prefix', '/opt', '--destdir', stage]);
  const files = Object.entries({ ...snapshot(dir), ...snapshot(stage) });
  return Object.fromEntries(files.filter(([name]) => !name.includes('.gmmdoc/')));
}

test('an output folder and an installed tree are taken over: stale files go, and foreign ones stay', () => {
  const [dir, stage] = [scratch(stored('built-project')), scratch(stored('installed'))];
  const foreign = {
    'gmmdoc-out/reference/html/CNAME': 'mine',
    'opt/share/doc/millmm-1.0/reference/html/logo.png': 'mine',
  };
  for (const [name, text] of Object.entries(foreign)) put(name.startsWith('opt') ? stage : dir, name, text);
  fs.rmSync(path.join(dir, 'mill/src/axle.hg'));
  const clean = build(scratch(sourcesIn(snapshot(dir))), scratch());
  expect(differences(build(dir, stage), { ...clean, ...foreign })).toEqual([]);
  expect(read(dir, 'gmmdoc-out/reference/html/classMill_1_1Wheel.html')).toContain('Turns the wheel once.');
});

test('the tag file and the book of an earlier name go too', () => {
  const dir = scratch(stored('built-project'));
  built([dir, '--name', 'millmm-2.0']);
  expect(fs.readdirSync(path.join(dir, 'gmmdoc-out/reference'))).toEqual([
    'html',
    'millmm-2.0.devhelp2',
    'millmm-2.0.tag',
  ]);
});

test('a project from init builds with no warning, and is left as it is', () => {
  const dir = scratch(stored('initial-project'));
  expect(built([dir]).stderr).toBe('');
  expect(sourcesIn(snapshot(dir))).toEqual(stored('initial-project'));
  expect(read(dir, 'gmmdoc-out/reference/html/classKite_1_1Counter.html')).toContain('create');
});
