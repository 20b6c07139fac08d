import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { fixture, Prefix } from './support';

const prefix = new Prefix();
const yardmm = path.join(scratch(), 'yardmm');
let summary: string;

beforeAll(() => {
  prefix.install('Yard');
  const { status, stdout, stderr } = prefix.init(yardmm, '--gir=Yard-1.0');
  expect([status, stderr]).toEqual([0, '']);
  summary = stdout;
  expect(prefix.build(yardmm)).not.toMatch(/warning/i);
});

test('each value is right, and nothing leaks or is used after it is freed', () => {
  expect(prefix.run(fixture('yard', 'user.cc'), 'yardmm-1.0')).toBe('');
});

test('a function that takes another’s name has that name in comments too', () => {
  expect(read(yardmm, 'build/yardmm/functions.h')).toMatch(/Call (Yard::)?rake\(\) first/);
});

test('init, coverage and TODO.md agree on what is missing', () => {
  const { stdout } = gmmdoc(['coverage', '--json', path.join(yardmm, 'src')], { env: prefix.env });
  const { wrapped, missing, ignored } = [JSON.parse(stdout)].flat()[0].functions;
  expect(missing).toEqual(['yard_pot_new', 'yard_rake']);
  expect(read(yardmm, 'TODO.md').match(/(?<=^- `)yard_\w+/gm)).toEqual(missing);
  expect(summary).toContain(`Wrapped ${wrapped.length} of ${wrapped.length + missing.length} functions`);
  expect(summary).toContain(`leaving aside ${ignored.length} functions`);
});
