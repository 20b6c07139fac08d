import fs from 'node:fs';
import path from 'node:path';
import { OwnedFolder } from '../../../src/base/disk/owned-folder';
import { snapshot } from '../../build/support';
import { scratch } from '../../support';

const page = (body = '') => `<meta name="generator" content="Doxygen 1.9.4"/>${body}`;

test('with no record, it removes what speaks for itself and nothing else', () => {
  const foreign = {
    'logo.png': 'l',
    'index.js': 'i',
    'search/mine.js': 'm',
    '1.0/index.html': page(),
    'essay.html': 'e',
  };
  const folder = scratch({
    ...foreign,
    'index.html': page('<img src="logo.png"/>'),
    'classA.html': page('<div class="image">\n<img src="a.png"/></div>'),
    'extra.js': '/* Written by gmmdoc. */',
    ...Object.fromEntries(
      ['classA.png', 'a.png', 'jquery.js', 'search/all_1f.js'].map((name) => [name, 'x']),
    ),
  });
  new OwnedFolder(folder).keepOnly([]);
  expect(snapshot(folder)).toEqual(foreign);
});

test('a folder that does not hold pages keeps files with the names that Doxygen uses', () => {
  const folder = scratch({ 'jquery.js': 'mine' });
  expect(() => new OwnedFolder(folder).moveIn(scratch({ 'jquery.js': 'new' }))).toThrow(/in the way/);
});

test('a record cannot lead out of the folder, by name or through a link', () => {
  const top = scratch({ 'record.json': '["../a", "link/b"]', a: 'a', 'other/b': 'b', 'html/c': 'c' });
  fs.symlinkSync('../other', path.join(top, 'html/link'));
  new OwnedFolder(path.join(top, 'html'), { record: path.join(top, 'record.json') }).keepOnly([]);
  expect(snapshot(top)).toMatchObject({ a: 'a', 'other/b': 'b', 'html/c': 'c' });
});

test('not even force replaces a folder', () => {
  const folder = scratch({ 'index.html/mine': 'mine' });
  expect(() => new OwnedFolder(folder, { force: true }).moveIn(scratch({ 'index.html': 'new' }))).toThrow(
    /in the way/,
  );
  expect(snapshot(folder)).toEqual({ 'index.html/mine': 'mine' });
});
