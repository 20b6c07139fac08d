import fs from 'node:fs';
import path from 'node:path';
import { exec, gmmdoc, read, root, scratch, succeed } from '../../support';
import { filesIn, pkgConfig } from './support';

const library = path.join(root, 'examples', 'libbrew');
const binding = path.join(root, 'examples', 'brewmm');
const sources = path.join(binding, 'brew', 'src');

const filesEnding = (folder: string, ending: string) =>
  filesIn(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => path.join(folder, name));

function generate(from: string, out: string) {
  const { status, stderr } = gmmdoc([
    'generate',
    '-I',
    path.join(binding, 'tools', 'm4'),
    '--abi',
    '2.68',
    from,
    out,
  ]);
  expect(stderr).not.toMatch(/warning|error/);
  expect(status).toBe(0);
}

describe('the example binding', () => {
  const out = scratch();
  const generated = path.join(out, 'brewmm');
  const includes = [out, library, path.join(binding, 'brew')].map((folder) => `-I${folder}`);
  const flags = () => [...includes, ...pkgConfig(['--cflags', 'glibmm-2.68'])];
  const strictCpp = ['-std=c++17', '-Wall', '-Wextra', '-Werror'];

  /** One translation unit compiles in a fraction of the time that twenty take. */
  function joined(name: string, files: string[]) {
    fs.writeFileSync(path.join(out, name), files.map((file) => `#include "${file}"\n`).join(''));
    return name;
  }

  beforeAll(() => {
    generate(sources, generated);
    const wrapInit = gmmdoc(['wrap-init', '--namespace=Brew', '--parent_dir=brewmm', sources]);
    expect(wrapInit).toMatchObject({ status: 0, stderr: '' });
    fs.writeFileSync(path.join(generated, 'wrap_init.cxx'), wrapInit.stdout);
  });

  test('compiles without a warning, and passes its tests under AddressSanitizer with no leak', () => {
    const inOut = { cwd: out };
    const sanitized = ['-fsanitize=address', ...flags()];
    succeed('gcc', ['-c', '-Wall', '-Werror', ...sanitized, ...filesEnding(library, '.c')], inOut);
    const units = [
      joined('binding.cc', [
        ...filesEnding(generated, '.cc'),
        path.join(binding, 'brew', 'brewmm', 'init.cc'),
      ]),
      joined('tests.cc', filesEnding(path.join(binding, 'tests'), '.cc')),
      path.join(generated, 'wrap_init.cxx'),
    ];
    const linked = [...filesEnding(out, '.o'), ...pkgConfig(['--libs', 'glibmm-2.68'])];
    succeed('g++', [...strictCpp, ...sanitized, ...units, ...linked, '-o', 'tests'], inOut);

    // GLib's own allocator would hide leaked objects.
    const env = {
      ...process.env,
      G_SLICE: 'always-malloc',
      G_DEBUG: 'gc-friendly',
      ASAN_OPTIONS: 'detect_leaks=1',
    };
    const { status, stdout, stderr } = exec(path.join(out, 'tests'), [], { env });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const written = read(out, 'tests.cc')
      .match(/(?<=")\/.*(?=")/g)!
      .flatMap((file) => read(file).match(/g_test_add_func/g) ?? []);
    expect(stdout.match(/^ok /gm)).toHaveLength(written.length);
  });

  test('compiles without its deprecated API', () => {
    const lean = ['-fsyntax-only', '-DBREWMM_DISABLE_DEPRECATED', ...strictCpp, ...flags()];
    const units = [joined('lean.cc', filesEnding(generated, '.cc')), path.join(generated, 'wrap_init.cxx')];
    succeed('g++', [...lean, ...units], { cwd: out });

    const input = '#include <brewmm.h>\nBrew::Percolator* p;\nauto m = &Brew::Machine::top_up;\n';
    const { stderr } = exec('g++', [...lean, '-xc++', '-'], { input });
    expect(stderr.match(/error: \W+(\w+)/g)).toEqual([
      expect.stringContaining('Percolator'),
      expect.stringContaining('top_up'),
    ]);
  });

  test('comes out the same with {RET}, the old spelling of {OUT}', () => {
    const copy = scratch();
    fs.cpSync(sources, path.join(copy, 'src'), { recursive: true });
    const respelt = read(sources, 'machine.hg').replaceAll('{OUT}', '{RET}');
    expect(respelt).toContain('{RET}');
    fs.writeFileSync(path.join(copy, 'src', 'machine.hg'), respelt);
    generate(path.join(copy, 'src'), path.join(copy, 'brewmm'));
    for (const name of ['machine.h', 'machine.cc'])
      expect(read(copy, 'brewmm', name)).toBe(read(generated, name));
  });
});
