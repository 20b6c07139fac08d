import fs from 'node:fs';
import path from 'node:path';
import { pkgConfigState } from '../../src/project/pkg-config-state';
import { scratch } from '../support';

const MODULE = 'Name: a\nDescription: a\nVersion: 1\n';

afterEach(() => jest.restoreAllMocks());

/** As it is once every file has settled. */
function stateWith(variables: Record<string, string>, program = 'pkg-config') {
  jest.restoreAllMocks();
  const later = Date.now() + 10_000;
  jest.spyOn(Date, 'now').mockReturnValue(later);
  jest.replaceProperty(process, 'env', { ...process.env, ...variables });
  return pkgConfigState(program);
}

test.each(['PKG_CONFIG_PATH', 'PKG_CONFIG_LIBDIR'])('the state follows the modules in %s', (name) => {
  const folder = scratch({ 'a.pc': MODULE });
  const after = (change: () => void, more = {}) => (change(), stateWith({ [name]: folder, ...more }));
  const first = after(() => {});
  expect(after(() => fs.writeFileSync(path.join(folder, 'notes.txt'), ''))).toBe(first);
  expect(after(() => fs.symlinkSync('gone', path.join(folder, 'gone.pc')))).toBe(first);
  const states = [
    first,
    after(() => {}, { PKG_CONFIG_SYSROOT_DIR: folder }),
    after(() => fs.appendFileSync(path.join(folder, 'a.pc'), 'Requires: b\n')),
    after(() => fs.writeFileSync(path.join(folder, 'b.pc'), MODULE)),
    after(() => fs.rmSync(path.join(folder, 'a.pc'))),
  ];
  expect(new Set(states.filter(Boolean)).size).toBe(states.length);
});

test('a script, another program and a module that was just written give no state', () => {
  const folder = scratch({ 'a.pc': MODULE, wrapper: '#!/bin/sh\nexec pkg-config "$@"\n' });
  const wrapper = path.join(folder, 'wrapper');
  fs.chmodSync(wrapper, 0o755);
  expect(stateWith({ PKG_CONFIG: wrapper }, wrapper)).toBeUndefined();
  expect(stateWith({}, 'doxygen')).toBeUndefined();
  expect(stateWith({ PKG_CONFIG_PATH: folder })).toBeDefined();
  jest.spyOn(Date, 'now').mockReturnValue(fs.statSync(path.join(folder, 'a.pc')).ctimeMs + 100);
  expect(pkgConfigState('pkg-config')).toBeUndefined();
});
