import { exec, gmmdoc, scratch, succeed } from '../../support';
import { PAIRS, sideOf } from './pairs';

/** One library has all pairs, each in a namespace and a header of its own. */
function release(side: 'old' | 'new') {
  const files = PAIRS.flatMap(([, header, source, program], at) => {
    const inNamespace = (code: string) => `namespace p${at} {\n${sideOf(code, side)}\n}\n`;
    const include = `#include "include/p${at}.h"\n`;
    return [
      [`include/p${at}.h`, inNamespace(header)],
      [`p${at}.cc`, include + inNamespace(source)],
      [`use${at}.cc`, include + inNamespace(program)],
    ];
  });
  return scratch(Object.fromEntries(files));
}

const [old, newer] = [release('old'), release('new')];
let changes: { namespace: string; breaks: string[] }[];

beforeAll(() => {
  const { stdout, stderr } = gmmdoc(['diff', old, newer, '--json']);
  expect(stderr).toBe('');
  ({ changes } = JSON.parse(stdout));
  succeed('g++', ['-fsyntax-only', ...PAIRS.map((_, at) => `use${at}.cc`)], { cwd: old });
});

test.each(PAIRS.map(([name], at) => [name, at]))('agrees with abidiff and the compiler: %s', (_, at) => {
  for (const cwd of [old, newer])
    succeed('g++', ['-g', '-shared', '-fPIC', '-nostdlib', `p${at}.cc`, '-o', `p${at}.so`], { cwd });
  const abidiff = exec('abidiff', ['--no-added-syms', `${old}/p${at}.so`, `${newer}/p${at}.so`]);
  // The two lowest bits of its status mean that abidiff itself failed.
  expect(abidiff.status! & 3).toBe(0);
  const compiler = exec('g++', ['-fsyntax-only', `use${at}.cc`], { cwd: newer });
  const breaks = changes.flatMap((change) =>
    change.namespace.split('::')[0] === `p${at}` ? change.breaks : [],
  );
  expect({ api: breaks.includes('api'), abi: breaks.includes('abi') }).toEqual({
    api: compiler.status !== 0,
    abi: abidiff.status !== 0,
  });
});
