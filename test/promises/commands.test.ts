import path from 'node:path';
import { mill, millClass } from '../build/support';
import { exec, gmmdoc, read, root, scratch } from '../support';

const released: Record<string, { operands: string; flags: string[] }> = JSON.parse(
  read(__dirname, 'fixtures', 'commands.json'),
);

/** `--out <OUT>` and `--out <dir>` are one flag. */
const shapeOf = (flag: string) => flag.replace(/<.*>/, '<>');
const requiredIn = (operands: string) => operands.match(/<[^>]*>/g)?.length ?? 0;

test.each(Object.entries(released))(
  '%s takes the flags and operands that it took',
  (command, { operands, flags }) => {
    const [program, ...words] = command.split(' ');
    const launcher = path.join(root, 'bin', program === 'gmmdoc' ? 'gmmdoc.js' : `compat/${program}`);
    const { status, stdout } = exec(process.execPath, [launcher, ...words, '--help']);
    const present = stdout.match(/(?<=^ {2})-\S+(?: -\S+)?(?: [<[]\S+)?/gm).map(shapeOf);
    expect([status, present]).toEqual([0, expect.arrayContaining(flags.map(shapeOf))]);
    expect(requiredIn(/^Usage:.*/m.exec(stdout)[0])).toBeLessThanOrEqual(requiredIn(operands));
  },
);

test('wrong usage gives status 2', () => {
  expect(
    [['generate'], ['build', '--no-such-flag'], ['no-such-command']].map((args) => gmmdoc(args).status),
  ).toEqual([2, 2, 2]);
});

test('--diagnostics json', () => {
  const cwd = scratch(mill({ 'mill/src/wheel.hg': millClass('Wheel', 'mill_wheel_tunr') }));
  const { status, stderr } = gmmdoc(['generate', 'mill/src', 'out', '--diagnostics', 'json'], { cwd });
  expect([status, JSON.parse(stderr).find(({ severity }) => severity === 'error')]).toMatchObject([
    1,
    {
      code: 'unknown-c-name',
      file: 'mill/src/wheel.hg',
      line: 7,
      column: 3,
      message: expect.stringContaining('mill_wheel_tunr'),
      hint: expect.stringContaining('mill_wheel_turn'),
    },
  ]);
});

test('check --json', () => {
  const cwd = scratch({ 'site/a.html': '<a href="b.html">b</a><a href="#c">c</a>' });
  const { status, stdout } = gmmdoc(['check', 'site', '--json'], { cwd });
  const place = { file: 'site/a.html', line: 1 };
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    pages: 1,
    links: 2,
    dead: [
      {
        ...place,
        column: 10,
        problem: 'missing-file',
        link: 'b.html',
        target: `${cwd}/site/b.html`,
        anchor: '',
      },
      {
        ...place,
        column: 32,
        problem: 'missing-anchor',
        link: '#c',
        target: `${cwd}/site/a.html`,
        anchor: 'c',
      },
    ],
  });
});

test('coverage --json', () => {
  const { status, stdout } = gmmdoc(['coverage', 'mill/src', '--json'], { cwd: scratch(mill()) });
  const none = { wrapped: [], ignored: [], missing: [], undocumented: [] };
  const functions = { ...none, wrapped: ['mill_wheel_turn'] };
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    [{ sourceDir: 'mill/src', functions, signals: none, properties: none, enums: none, documentedShare: 1 }],
  ]);
});
