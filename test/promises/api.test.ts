import path from 'node:path';
import { codes } from '../../src/base/codes';
import { read, root, scratch, succeed } from '../support';
import { breaks } from './compatibility';

const released = path.join(__dirname, 'fixtures', 'released-api.d.ts');

test('a program that was written against the released API still compiles', () => {
  expect(breaks(released, path.join(root, 'src', 'index.ts'))).toEqual([]);
});

test('the check tells a break from an addition', () => {
  const folder = scratch({
    'old.ts': `export declare function run(options: { a: string; b?: 1 | 2 }): { files: { name: string }[]; n: number };
      export declare function stop(): void;
      export declare function grow(a: string): { a: 'x' };
      export declare function wait(): void;`,
    'new.ts': `export declare function run(options: { a: string; b?: 1; c: 1 }): { files: {}[]; n?: number };
      export declare function grow(a: string | number, b?: 1): { a: 'x' | 'y'; b: 1 };
      export declare function wait(time: number): void;`,
  });
  expect(breaks(path.join(folder, 'old.ts'), path.join(folder, 'new.ts'))).toEqual([
    'run(options).b is no longer 2',
    'run(options).c is now required',
    'run().files[].name is gone',
    'run().n may now be undefined',
    'stop is gone',
    'wait needs more arguments',
  ]);
});

test('the package exports every value that was released, and the manual lists every function', () => {
  const list = "Object.entries(require('.')).map(([name, value]) => `${name}:${typeof value}`).join()";
  const exported = succeed(process.execPath, ['-p', list], { cwd: root })
    .trim()
    .split(',')
    .map((entry) => entry.split(':'));
  const values = [...read(released).matchAll(/^export declare (?:function|class|const) (\w+)/gm)].map(
    ([, name]) => name,
  );
  expect(exported.map(([name]) => name)).toEqual(expect.arrayContaining(values));
  const manual = read(root, 'docs', 'commands.md');
  expect(
    exported.filter(([name, type]) => type === 'function' && !new RegExp(`\`${name}[(\`]`).test(manual)),
  ).toEqual([]);
});

test('every released diagnostic code can still be named in a setting', () => {
  const names = [...read(released).matchAll(/readonly '?([a-z4-]+)'?: \{\s+readonly severity/g)].map(
    ([, code]) => code,
  );
  expect(names).toContain('unknown-c-name');
  expect(Object.keys(codes)).toEqual(expect.arrayContaining(names));
});
