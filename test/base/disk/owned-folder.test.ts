import fs from 'node:fs';
import path from 'node:path';
import { digestOf, RECORD_NAME } from '../../../src/base/disk/file-record';
import { OwnedFolder } from '../../../src/base/disk/owned-folder';
import { put, snapshot } from '../../build/support';
import { scratch } from '../../support';

function staging(files: Record<string, string>) {
  const folder = path.join(scratch(), 'new');
  for (const [name, text] of Object.entries(files)) put(folder, name, text);
  return folder;
}

function written(files: Record<string, string>, folder = path.join(scratch(), 'html')) {
  new OwnedFolder(folder).moveIn(staging(files));
  return folder;
}

const withoutRecord = (folder: string) => ({ ...snapshot(folder), [RECORD_NAME]: undefined });

test('a stale file goes only if it still holds what was written', () => {
  const folder = written({ 'a.html': 'a', 'b.html': 'b', 'deep/c.png': 'c' });
  put(folder, 'b.html', 'B');
  put(folder, 'copy.html', 'a');
  written({ 'd.html': 'd' }, folder);
  expect(withoutRecord(folder)).toEqual({ 'b.html': 'B', 'copy.html': 'a', 'd.html': 'd' });
  expect(fs.existsSync(path.join(folder, 'deep'))).toBe(false);
});

test('an edited file that is in the way is refused by name, and nothing changes', () => {
  const folder = written({ 'a.html': 'a', 'b.html': 'b' });
  put(folder, 'b.html', 'B');
  const before = snapshot(folder);
  expect(() => written({ 'a.html': 'a2', 'b.html': 'b' }, folder)).toThrow(/in the way/);
  expect(snapshot(folder)).toEqual(before);
});

test('a record cannot lead out of the folder, by name or through a link', () => {
  const record = JSON.stringify({ format: 1, files: { '../a': digestOf('a'), 'link/b': digestOf('b') } });
  const top = scratch({ [`html/${RECORD_NAME}`]: record, a: 'a', 'other/b': 'b' });
  fs.symlinkSync('../other', path.join(top, 'html/link'));
  new OwnedFolder(path.join(top, 'html')).clear();
  expect(snapshot(top)).toMatchObject({ a: 'a', 'other/b': 'b' });
});

test('not even force replaces a folder', () => {
  const folder = scratch({ 'index.html/mine': 'mine' });
  const owned = new OwnedFolder(folder, { replaces: 'any' });
  expect(() => owned.moveIn(staging({ 'index.html': 'new' }))).toThrow(/in the way/);
  expect(snapshot(folder)).toEqual({ 'index.html/mine': 'mine' });
});

test('a folder that holds only our files is swapped whole', () => {
  const folder = written({ 'a.html': 'a' });
  const source = staging({ 'b.html': 'b' });
  const { ino } = fs.statSync(source);
  new OwnedFolder(folder).moveIn(source);
  expect([fs.statSync(folder).ino, withoutRecord(folder)]).toEqual([ino, { 'b.html': 'b' }]);
});

/** Lets `count` writes through. All later ones fail, so the work cannot clean up. Says whether it got to its end. */
function stoppedAfter(count: number, work: () => void): boolean {
  let writes = 0;
  for (const name of ['writeFileSync', 'renameSync', 'rmSync', 'rmdirSync', 'mkdirSync'] as const) {
    const real = fs[name] as (...args: unknown[]) => never;
    jest.spyOn(fs, name).mockImplementation((...args) => {
      if (writes++ >= count) throw new Error('stopped');
      return real(...args);
    });
  }
  try {
    work();
  } catch (error) {
    if (writes <= count) throw error;
  } finally {
    jest.restoreAllMocks();
  }
  return writes <= count;
}

test.each([[{}], [{ CNAME: 'mine' }]])(
  'a run that stops at any write is noticed and undone, beside %j',
  (mine) => {
    const first = { 'a.html': 'a1', 'old/b.html': 'b', 'same.css': 's' };
    const second = { 'a.html': 'a2', 'new/c.html': 'c', 'same.css': 's' };
    const clean = { ...snapshot(written(first)), ...mine };
    for (let count = 0, isDone = false; !isDone; count++) {
      const folder = written(first);
      for (const [name, text] of Object.entries<string>(mine)) put(folder, name, text);
      const [source, fingerprint] = [staging(second), new OwnedFolder(folder).fingerprint()];
      isDone = stoppedAfter(count, () => new OwnedFolder(folder).moveIn(source));
      if (new OwnedFolder(folder).fingerprint() !== fingerprint) written(first, folder);
      expect([count, snapshot(folder)]).toEqual([count, clean]);
    }
  },
);
