import path from 'node:path';
import { Diagnostics, install } from '../../../src';
import { read, scratch } from '../../support';

const names = Array.from({ length: 1500 }, (_, n) => `page${String(n).padStart(4, '0')}.html`);
const link = (base: string, n: number, marker = '') =>
  `<a class="elRef"${marker} href="${base}a${n}.html">A</a>`;
const OLD = 'https://docs.example.org/wire/';

test('a site that is shared among processes is installed and reported as one process would', async () => {
  // Only the first page tells the tag file's address, and only the last has a link for the second mapping.
  const source = scratch({
    ...Object.fromEntries(
      names.map((name, n) => [name, link(OLD, n, n ? '' : ` doxygen="wire.tag:${OLD}"`)]),
    ),
    'z.html': link('https://docs.example.org/plug/', 0),
  });
  const [target, diagnostics, lines] = [scratch(), new Diagnostics(), [] as string[]];
  const mappings = [
    { kind: 'tag', from: 'wire.tag', to: '/doc/wire' },
    { kind: 'prefix', from: 'https://docs.example.org/plug/', to: '../plug' },
    { kind: 'prefix', from: 'https://docs.example.org/fuse/', to: '/doc/fuse' },
  ] as const;
  const result = await install(
    { sources: [source], target, targetKind: 'copy', mappings, log: (line) => lines.push(line) },
    diagnostics,
  );
  const all = [...names, 'z.html'];
  expect(result).toEqual({
    files: all.map((name) => path.join(target, name)),
    rewrittenLinks: all.length,
    hasRelativeLinks: true,
  });
  expect(lines).toEqual(all.map((name) => `${name}: links rewritten: 1`));
  expect(names.map((name) => read(target, name))).toEqual(names.map((_, n) => link('file:///doc/wire/', n)));
  expect(diagnostics.all.map(({ message }) => message)).toEqual([
    'no link matches https://docs.example.org/fuse/',
  ]);
});
