import fs from 'node:fs';
import path from 'node:path';
import { declarations } from '../../../scripts/agreement/declarations';
import { gmmdoc, read, scratch, succeed } from '../../support';
import { dial } from './support';

const NAMES = ['knob', 'lit', 'values'];

describe.each(['2.4', '2.68'])('for glibmm-%s', (abi) => {
  const out = scratch({ 'dialmm/wrap_init.h': 'namespace Dial { void wrap_init(); }\n' });
  const ours = path.join(out, 'dialmm');
  beforeAll(() =>
    expect(gmmdoc(['generate', '--abi', abi, dial, ours])).toMatchObject({ status: 0, stderr: '' }),
  );

  test('the headers declare what gmmproc’s do', () => {
    const proc = succeed('pkg-config', ['--variable=gmmprocdir', `glibmm-${abi}`]).trim();
    const theirs = scratch();
    fs.mkdirSync(path.join(theirs, 'private'));
    for (const name of NAMES) {
      succeed('perl', [`-I${proc}/pm`, `${proc}/gmmproc`, '--defs', dial, name, dial, theirs]);
      for (const file of [`${name}.h`, `private/${name}_p.h`]) {
        expect(declarations(read(ours, file))).toBe(declarations(read(theirs, file)));
      }
    }
  });

  test('the code compiles without a warning', () => {
    const wrapInit = gmmdoc(['wrap-init', '--namespace=Dial', '--parent_dir=dialmm', dial]).stdout;
    fs.writeFileSync(path.join(ours, 'wrap_init.cc'), wrapInit);
    // One translation unit, since reading glibmm's headers takes most of the time.
    const all = [...NAMES, 'wrap_init'].map((name) => `#include "dialmm/${name}.cc"\n`);
    const flags = succeed('pkg-config', ['--cflags', `giomm-${abi}`])
      .trim()
      .replaceAll('-I', '-isystem')
      .split(/\s+/);
    const compile = [
      '-std=c++17',
      '-fsyntax-only',
      '-Wall',
      '-Wextra',
      '-Werror',
      `-I${out}`,
      `-I${dial}`,
      ...flags,
      '-xc++',
      '-',
    ];
    // wrap_init.cc declares the private classes anew, so it cannot share the unit.
    for (const input of [all.slice(0, -1).join(''), all.at(-1)])
      expect(succeed('g++', compile, { input })).toBe('');
  });
});
