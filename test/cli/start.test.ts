import fs from 'node:fs';
import path from 'node:path';
import { lamp } from '../build/support';
import { exec, read, root, scratch } from '../support';

describe('the code cache', () => {
  function copyOfBundle() {
    const files = ['gmmdoc.cjs', 'gmmdoc-start.cjs'].map((name) => [
      name,
      read(root, 'dist', 'bundle', name),
    ]);
    const folder = scratch(Object.fromEntries(files));
    const start = (...args: string[]) =>
      exec(process.execPath, [path.join(folder, 'gmmdoc-start.cjs'), ...args]);
    const ask = () => start('doc-reference', 'get_script_property', '', 'requires_perl');
    return {
      folder,
      start,
      ask,
      cache: path.join(folder, 'gmmdoc-cache', 'doc-reference-get_script_property'),
    };
  }
  const answer = { status: 0, stdout: 'false', stderr: '' };

  test('is written by the first good run of a command, and then only read', () => {
    const { folder, start, ask, cache } = copyOfBundle();
    start('doc-reference', 'get_script_property', '--help');
    start('doc-reference', '../../unknown');
    expect(fs.readdirSync(folder)).not.toContain('gmmdoc-cache');
    expect(ask()).toEqual(answer);
    fs.utimesSync(cache, 1000, 1000);
    expect(ask()).toEqual(answer);
    expect(fs.statSync(cache).mtimeMs).toBe(1e6);
  });

  test('is not used for another bundle of the same length', () => {
    const { folder, ask } = copyOfBundle();
    ask();
    const other = read(folder, 'gmmdoc.cjs')
      .replace(/\(\w{16}\)/, '(0000000000000000)')
      .replace('write("false")', 'write("FALSE")');
    fs.writeFileSync(path.join(folder, 'gmmdoc.cjs'), other);
    expect(ask().stdout).toBe('FALSE');
  });

  test('is replaced when it has been cut short', () => {
    const { ask, cache } = copyOfBundle();
    ask();
    fs.truncateSync(cache, 5000);
    expect(ask()).toEqual(answer);
    expect(fs.statSync(cache).size).toBeGreaterThan(5000);
  });

  test.each([0.1, 0.4, 0.9])('is replaced when the byte at %d of it has changed', (share) => {
    const { ask, cache } = copyOfBundle();
    ask();
    const damaged = fs.readFileSync(cache);
    damaged[Math.floor(damaged.length * share)] ^= 0xff;
    fs.writeFileSync(cache, damaged);
    expect(ask()).toEqual(answer);
    expect(fs.readFileSync(cache).equals(damaged)).toBe(false);
  });

  test("is taken by V8 after a build, which changes V8's flags as it goes", () => {
    const spy = `const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(...args) { super(...args); console.log('rejected:', this.cachedDataRejected); }
      };`;
    const copy = scratch({ 'spy.js': spy });
    for (const name of ['bin', 'css', 'doctags', 'dist', 'package.json'])
      fs.cpSync(path.join(root, name), path.join(copy, name), {
        recursive: true,
        filter: (file) => !file.endsWith('gmmdoc-cache'),
      });
    const build = () =>
      exec(process.execPath, [
        '-r',
        path.join(copy, 'spy.js'),
        path.join(copy, 'bin/gmmdoc.js'),
        'build',
        scratch(lamp()),
      ]).stdout;
    expect(build()).toMatch(/^rejected: undefined\n[^]*Open file:/);
    expect(build()).toMatch(/^rejected: false\n/);
  });

  test('is done without when it cannot be written', () => {
    const { folder, ask } = copyOfBundle();
    fs.writeFileSync(path.join(folder, 'gmmdoc-cache'), '');
    expect(ask()).toEqual(answer);
  });
});

test('a clone that was never built says what to run', () => {
  const clone = scratch(
    Object.fromEntries(['gmmdoc.js', 'launch.js'].map((name) => [`bin/${name}`, read(root, 'bin', name)])),
  );
  expect(exec(process.execPath, [path.join(clone, 'bin', 'gmmdoc.js'), '--help'])).toEqual({
    status: 1,
    stdout: '',
    stderr: `gmmdoc: error: this copy has not been built\n  hint: Run \`npm ci\` in ${clone}.\n`,
  });
});
