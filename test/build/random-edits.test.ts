import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { scratch } from '../support';
import { built, differences, mill, millClass, millDocs, put, snapshot } from './support';

const CLASSES = ['Axle', 'Sail', 'Stone', 'Vane', 'Hopper', 'Brake', 'Cap', 'Sack'];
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
].concat(['out/reference/html/search', INSTALLED, `${INSTALLED}/html`, `${INSTALLED}/html/search`]);
const NAMES = [
  'CNAME',
  '.git/HEAD',
  '.nojekyll',
  'mine.h',
  'classMine.html',
  'logo.png',
  'mine.js',
  'v1/index.html',
];

const strewn = fc.array(fc.tuple(fc.constantFrom(...FOLDERS), fc.constantFrom(...NAMES)), {
  minLength: 3,
  maxLength: 6,
});
const kinds = Object.keys(edits);
const steps = fc.tuple(
  fc.shuffledSubarray([...kinds, 'toggleImage'], { minLength: kinds.length + 1 }),
  fc.array(fc.tuple(fc.nat(99), strewn), { minLength: kinds.length + 1, maxLength: kinds.length + 1 }),
);

/** GMMDOC_TEST_RUNS asks for more than the one sequence that the suite can afford. */
const numRuns = Number(process.env.GMMDOC_TEST_RUNS ?? 1);

test('after any edit, a build equals a clean one, and every foreign file is still there', () => {
  const holds = ([order, choices]) => {
    const [dir, kept] = [scratch(mill({ [fileOf('Axle')]: millClass('Axle') })), scratch()];
    const buildInto = (top: string) => {
      built([dir, '--out', path.join(top, 'out'), '--prefix', '/prefix', '--destdir', top]);
      return snapshot(top);
    };
    const foreign = {};
    buildInto(kept);
    order.forEach((kind, step) => {
      const [n, files] = choices[step];
      edits[kind](dir, n);
      for (const [folder, name] of files)
        put(kept, `${folder}/${name}`, (foreign[`${folder}/${name}`] = `mine ${step}`));
      expect([kind, differences(buildInto(kept), { ...buildInto(scratch()), ...foreign })]).toEqual([
        kind,
        [],
      ]);
    });
  };
  fc.assert(fc.property(steps, holds), { seed: 11, numRuns, endOnFailure: true });
});
