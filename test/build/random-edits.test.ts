import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { gmmdoc, scratch } from '../support';
import { built, differences, mill, millClass, millDocs, put, snapshot } from './support';

const CLASSES = ['Axle', 'Sail', 'Stone', 'Vane', 'Hopper', 'Brake', 'Cap', 'Sack'];
const KILLER = path.join(__dirname, 'fixtures', 'kill-at-write.js');
const SOURCES = 'mill/src';
const fileOf = (name: string) => `${SOURCES}/${name.toLowerCase()}.hg`;
const pick = <T>(items: T[], n: number) => items[n % items.length];

/** Each edit is given the project, and a number to choose by. */
const edits: Record<string, (dir: string, n: number) => void> = {
  addClass(dir, n) {
    const name = pick(unused(dir), n);
    put(dir, fileOf(name), millClass(name));
  },
  renameClass(dir, n) {
    edits.addClass(dir, n);
    edits.removeClass(dir, n);
  },
  renameFile: (dir, n) => fs.renameSync(pick(hgFiles(dir), n), path.join(dir, SOURCES, `part${n}.hg`)),
  removeClass: (dir, n) => hgFiles(dir).length > 1 && fs.rmSync(pick(hgFiles(dir), n)),
  editDocs: (dir, n) => put(dir, `${SOURCES}/mill_docs.xml`, millDocs(`Turns it ${n} times.`)),
  toggleImage(dir, n) {
    if (fs.existsSync(path.join(dir, 'mill/millmm')))
      return fs.rmSync(path.join(dir, 'mill/millmm'), { recursive: true });
    for (const name of ['gear', 'raw--']) put(dir, `mill/millmm/${name}${n}.png`, 'picture');
    put(
      dir,
      'mill/millmm/gear.h',
      `namespace Mill {\n/** A gear.\n@image html gear${n}.png\n<img src="raw--${n}.png">\n*/\nclass Gear {};\n}\n`,
    );
  },
  retitle: (dir, n) => put(dir, 'gmmdoc.json', JSON.stringify({ title: `Mill ${n}` })),
};

function hgFiles(dir: string) {
  const folder = path.join(dir, SOURCES);
  return fs.readdirSync(folder).flatMap((name) => (name.endsWith('.hg') ? path.join(folder, name) : []));
}

function unused(dir: string) {
  const texts = hgFiles(dir).map((file) => fs.readFileSync(file, 'utf8'));
  return CLASSES.filter((name) => !texts.some((text) => text.includes(`class ${name} `)));
}

const INSTALLED = 'prefix/share/doc/millmm/reference';
const FOLDERS = [
  'out',
  'out/generated/millmm',
  'out/generated/millmm/private',
  'out/reference',
  'out/reference/html',
].concat([
  'out/reference/html/search',
  'prefix/share/doc/millmm',
  INSTALLED,
  `${INSTALLED}/html`,
  `${INSTALLED}/html/search`,
]);
const NAMES = [
  'CNAME',
  '.git/HEAD',
  '.nojekyll',
  'mine.h',
  'classMine.html',
  'logo.png',
  'mine.js',
  'v1/index.html',
  'tutorial.html',
];

/** Where a kill strikes, and about how many writes a build makes there. */
const KILL_PLACES = [
  ['/out/generated/', 12],
  ['/out/reference', 12],
  ['/out/[.]gmmdoc/(?!work)', 20],
  ['/out/[.]gmmdoc/work', 60],
  ['/prefix/.*staging', 80],
  ['/prefix/(?!.*staging)', 25],
] as const;

const kill = fc
  .constantFrom(...KILL_PLACES)
  .chain(([place, writes]) =>
    fc.record({ KILL_IN: fc.constant(place), KILL_AT: fc.nat(writes).map(String) }),
  );
const step = fc.record({
  n: fc.nat(99),
  usersFiles: fc.array(fc.tuple(fc.constantFrom(...FOLDERS), fc.constantFrom(...NAMES)), { maxLength: 3 }),
  kills: fc.array(kill, { minLength: 1, maxLength: 2 }),
  isReverted: fc.boolean(),
});
const kinds = [...Object.keys(edits), 'toggleImage'];
const sequence = fc.tuple(
  fc.shuffledSubarray(kinds, { minLength: kinds.length }),
  fc.array(step, { minLength: kinds.length, maxLength: kinds.length }),
);

/** GMMDOC_TEST_RUNS asks for more than the one sequence that the suite can afford. */
const numRuns = Number(process.env.GMMDOC_TEST_RUNS ?? 1);

test("after edits, kills and reverts, a good build equals a clean one, and every user's file is still there", () => {
  let killed = 0;
  const holds = ([order, steps]) => {
    const [dir, kept] = [scratch(mill({ [fileOf('Axle')]: millClass('Axle') })), scratch()];
    const into = (top: string) => [
      dir,
      '--out',
      path.join(top, 'out'),
      '--prefix',
      '/prefix',
      '--destdir',
      top,
    ];
    const buildInto = (top: string) => (built(into(top)), snapshot(top));
    const users = {};
    let clean = buildInto(kept);
    order.forEach((kind, index) => {
      const { n, usersFiles, kills, isReverted } = steps[index];
      const sources = snapshot(dir);
      edits[kind](dir, n);
      for (const [folder, name] of usersFiles) {
        // A user's page may well begin as a copy of ours.
        const text = `${name.endsWith('.html') ? clean['out/reference/html/index.html'] : ''}mine ${index}`;
        put(kept, `${folder}/${name}`, Buffer.from((users[`${folder}/${name}`] = text), 'latin1'));
      }
      for (const variables of kills) {
        const env = { ...process.env, ...variables, NODE_OPTIONS: `--require "${KILLER}"` };
        const { status, stderr } = gmmdoc(['build', ...into(kept)], { env });
        expect([status ?? 0, stderr]).toEqual([0, expect.not.stringContaining('error')]);
        if (status === null) killed++;
      }
      if (isReverted) {
        for (const name of fs.readdirSync(dir)) fs.rmSync(path.join(dir, name), { recursive: true });
        for (const [name, text] of Object.entries(sources)) put(dir, name, text);
      } else clean = buildInto(scratch());
      expect([kind, differences(buildInto(kept), { ...clean, ...users })]).toEqual([kind, []]);
    });
  };
  fc.assert(fc.property(sequence, holds), { seed: 11, numRuns, endOnFailure: true });
  expect(killed).toBeGreaterThan(3 * numRuns);
});
