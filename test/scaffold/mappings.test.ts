import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { fixture, Prefix } from './support';

const prefix = new Prefix();
const kitmm = path.join(scratch(), 'kitmm');

beforeAll(() => {
  prefix.install('Kit');
  expect(prefix.init(kitmm, '--gir=Kit-1.0')).toMatchObject({ status: 0, stderr: '' });
  expect(prefix.build(kitmm)).not.toMatch(/warning/i);
});

test('each kind of mapping works, and nothing leaks or is freed twice', () => {
  expect(prefix.run(fixture('kit', 'user.cc'), 'kitmm-1.0', 'last')).toBe('');
});

test('only what cannot be safe is left to do', () => {
  expect(read(kitmm, 'TODO.md').match(/^- .*/gm)).toEqual([
    '- `kit_box_wrap_memory`: its parameter GDestroyNotify destroy: C keeps the data that it frees',
  ]);
  expect(read(kitmm, 'src/part.hg')).toContain('_IGNORE(kit_part_unref)');
  expect(read(kitmm, 'src/relic.hg')).toContain('_IS_DEPRECATED');
});

test('the docs have the words of the C library, and no dead link', () => {
  const docs = scratch();
  expect(gmmdoc(['build', kitmm, '--out', docs], { env: prefix.env })).toMatchObject({ status: 0 });
  const html = path.join(docs, 'reference', 'html');
  const page = fs.readdirSync(html).find((name) => /^class_?Kit_1_1_?Box\.html$/i.test(name));
  expect(read(html, page!)).toMatch(/is told of the next new part/i);
  expect(gmmdoc(['check', html]).stdout).toContain('none dead');
});

test('a library that builds on it gets its classes and types, and its slips do no harm', () => {
  prefix.install('Shed', { base: ['kit', 'Kit-1.0'], scan: ['--accept-unprefixed'] });
  const shedmm = path.join(scratch(), 'shedmm');
  expect(prefix.init(shedmm, '--gir=Shed-1.0')).toMatchObject({ status: 0, stderr: '' });
  expect(read(shedmm, 'src/chest.hg')).toContain('Chest : public Kit::Box');
  expect(read(shedmm, 'TODO.md').match(/^- .*/gm)).toEqual([
    expect.stringMatching(/shed_construct.*no plain structs/),
    expect.stringMatching(/shed_print_name.*C may write into it/),
  ]);
  expect(read(shedmm, 'src/functions.hg')).not.toMatch(/\bkey_free\(/);
  prefix.build(shedmm);
  expect(prefix.run(fixture('shed', 'user.cc'), 'shedmm-1.0')).toBe('');
});
