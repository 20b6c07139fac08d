// The fixtures are folders as the two releases of 0.1.0 left them, with Doxygen's files cut down to what tells them apart.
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

describe.each([
  ['first', 'built-project', 'installed'],
  ['second', 'built-project-with-lists', 'installed-with-linked-book'],
])('from the %s release', (release, project, prefix) => {
  test("an output folder and an installed tree are taken over: stale files go, and a user's stay", () => {
    const [dir, stage] = [scratch(stored(project)), scratch(stored(prefix))];
    if (release === 'second') {
      fs.mkdirSync(path.join(stage, 'opt/share/devhelp/books'), { recursive: true });
      fs.symlinkSync(
        '../../doc/millmm-1.0/reference/html',
        path.join(stage, 'opt/share/devhelp/books/millmm-1.0'),
      );
    }
    const mine = {
      CNAME: 'mine',
      'logo.png': 'mine',
      'classTutorial.html': `${read(dir, 'gmmdoc-out/reference/html/classMill_1_1Wheel.html')}<link href="tutorial.css" rel="stylesheet"/>`,
      'tutorial.css': 'mine',
    };
    const users = {};
    for (const [top, html] of [
      [dir, 'gmmdoc-out/reference/html'],
      [stage, 'opt/share/doc/millmm-1.0/reference/html'],
    ])
      for (const [name, text] of Object.entries(mine))
        put(top, `${html}/${name}`, (users[`${html}/${name}`] = text));
    fs.rmSync(path.join(dir, 'mill/src/axle.hg'));
    const clean = build(scratch(sourcesIn(snapshot(dir))), scratch());
    expect(differences(build(dir, stage), { ...clean, ...users })).toEqual([]);
    expect(read(dir, 'gmmdoc-out/reference/html/classMill_1_1Wheel.html')).toContain('Turns the wheel once.');
  });

  test('the tag file and the book of an earlier name go too', () => {
    const dir = scratch(stored(project));
    built([dir, '--name', 'millmm-2.0']);
    const names = fs.readdirSync(path.join(dir, 'gmmdoc-out/reference'));
    expect(names.filter((name) => !name.startsWith('millmm-2.0.'))).toEqual(['html']);
  });
});

test('a project from init builds with no warning, and is left as it is', () => {
  const dir = scratch(stored('initial-project'));
  expect(built([dir]).stderr).toBe('');
  expect(sourcesIn(snapshot(dir))).toEqual(stored('initial-project'));
  expect(read(dir, 'gmmdoc-out/reference/html/classKite_1_1Counter.html')).toContain('create');
});
