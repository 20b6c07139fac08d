import fs from 'node:fs';
import path from 'node:path';
import { withStamps } from '../../src/cache/stamps';
import { scratch } from '../support';

const MODULE = 'Name: a\nDescription: a\nVersion: 1\n';

afterEach(() => jest.restoreAllMocks());

const stampOf = (question, subject, readSince = Infinity) =>
  withStamps([[question, subject, 'digest']], readSince)[0][1];

function answerStamp(variables, program = 'pkg-config', option = '--modversion') {
  jest.restoreAllMocks();
  jest.replaceProperty(process, 'env', { ...process.env, ...variables });
  return stampOf('program', JSON.stringify([program, option, '--', 'a']));
}

test.each(['PKG_CONFIG_PATH', 'PKG_CONFIG_LIBDIR'])(
  'the stamp of an answer follows the modules in %s',
  (name) => {
    const folder = scratch({ 'a.pc': MODULE });
    const after = (change: () => void, more = {}) => (change(), answerStamp({ [name]: folder, ...more }));
    const first = after(() => {});
    expect(after(() => {})).toBe(first);
    const stamps = [
      first,
      after(() => {}, { PKG_CONFIG_SYSROOT_DIR: folder }),
      after(() => fs.appendFileSync(path.join(folder, 'a.pc'), 'Requires: b\n')),
      after(() => fs.writeFileSync(path.join(folder, 'a-uninstalled.pc'), MODULE)),
      after(() => fs.rmSync(path.join(folder, 'a.pc'))),
    ];
    expect(new Set(stamps.filter(Boolean)).size).toBe(stamps.length);
  },
);

test('a wrapper script, another program and a question about several .pc files get no stamp', () => {
  const wrapper = path.join(scratch({ 'x-pkg-config': '#!/bin/sh\nexec pkg-config "$@"\n' }), 'x-pkg-config');
  fs.chmodSync(wrapper, 0o755);
  expect(answerStamp({}, wrapper)).toBeNull();
  expect(answerStamp({}, 'doxygen')).toBeNull();
  expect(answerStamp({}, 'pkg-config', '--cflags')).toBeNull();
});

test('a file that was written just before it was read, or since, gets no stamp', () => {
  const file = path.join(scratch({ a: '' }), 'a');
  const { ctimeMs } = fs.statSync(file);
  expect([-1000, 5, 3000].map((later) => stampOf('file', file, ctimeMs + later))).toEqual([
    null,
    null,
    expect.any(String),
  ]);
});
