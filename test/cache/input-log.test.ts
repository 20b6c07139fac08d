import fs from 'node:fs';
import path from 'node:path';
import { askProgram } from '../../src/base/disk/ask-program';
import { variable } from '../../src/base/disk/environment';
import { InputLog, areUnchanged } from '../../src/cache/input-log';
import { withScratchFolder } from '../../src/base/disk/scratch';
import { isFile, listFolder, readBytes, writeFile } from '../../src/base/files';
import { scratch } from '../support';

const write = (name) => (folder) => fs.writeFileSync(path.join(folder, name), 'new');
afterEach(() => delete process.env.GMMDOC_TEST_COLOUR);

test.each([
  ['a file', (folder) => readBytes(path.join(folder, 'a')), write('a')],
  ['a file that is missing', (folder) => isFile(path.join(folder, 'b')), write('b')],
  ['a folder', listFolder, write('b')],
  ['a variable', () => variable('GMMDOC_TEST_COLOUR'), () => (process.env.GMMDOC_TEST_COLOUR = '')],
  ['a program', (folder) => askProgram('cat', [path.join(folder, 'a')]), write('a')],
])('what was learnt from %s holds until that changes', async (_, consult, change) => {
  const [folder, log] = [scratch({ a: 'old' }), new InputLog()];
  await log.during(async () => consult(await Promise.resolve(folder)));
  expect(areUnchanged(log.all)).toBe(true);
  change(folder);
  expect(areUnchanged(log.all)).toBe(false);
});

test('a file that changed between two readings never holds', () => {
  const [file, log] = [path.join(scratch({ a: 'old' }), 'a'), new InputLog()];
  log.during(() => [readBytes(file), writeFile(file, 'new'), readBytes(file)]);
  expect(areUnchanged(log.all)).toBe(false);
});

test('scratch space is no input', async () => {
  const log = new InputLog();
  await log.during(() => withScratchFolder(listFolder));
  expect(log.all).toEqual([]);
});
