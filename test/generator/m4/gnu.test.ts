import fc from 'fast-check';
import { exec, read, scratch } from '../../support';
import { newEngine } from './support';

const files = { 'lib.m4': "define(`fromlib', `included')__file__:__line__\n" };
const cwd = scratch(files);

// The cases write m4's quotes as « and », and a line break as ⏎.
const spell = (text: string) => `${text.replaceAll('«', '`').replaceAll('»', "'").replaceAll('⏎', '\n')}\n`;
const gnu = (input: string) => exec('m4', [], { input, cwd });

test.each(read(__dirname, 'cases.txt').trim().split('\n'))('as GNU m4: %s', (text) => {
  expect(newEngine(files).run(spell(text))).toBe(gnu(spell(text)).stdout);
});

test('random programs give what GNU m4 gives', () => {
  const prelude = 'define(«a», «[$1|$2]»)define(«b», «$@»)define(«c», «a»)define(«d», «$#,»)';
  const word = fc.constantFrom(...'a b c d x 1 - len shift divnum , « « ( ) ⏎ dnl⏎ #'.split(' '), ' ');
  const name = fc.constantFrom(...'a b c d len shift ifelse ifdef index translit substr defn'.split(' '));
  const { text } = fc.letrec<{ text: string; piece: string }>((tie) => ({
    text: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.join('')),
    piece: fc.oneof(
      { maxDepth: 3 },
      word.map((piece) => (piece === '«' ? '«»' : piece)),
      tie('text').map((inner) => `«${inner}»`),
      fc.tuple(name, fc.array(tie('text'), { maxLength: 4 })).map(([macro, args]) => ` ${macro}(${args})`),
    ),
  }));
  fc.assert(
    fc.property(text, (program) => {
      const expected = gnu(spell(prelude + program));
      const { run, diagnostics } = newEngine();
      const output = run(spell(prelude + program));
      expect(diagnostics.hasErrors).toBe(expected.status !== 0);
      if (expected.status === 0) expect(output).toBe(expected.stdout);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('random arithmetic gives what GNU m4 gives', () => {
  const operator = fc.constantFrom(...'+ - * / % << >> < <= == != & | ^ && ||'.split(' '));
  const { sum } = fc.letrec<{ sum: string }>((tie) => ({
    sum: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: 1 }).map(String),
      fc.tuple(fc.constantFrom('-', '~', '!', ''), tie('sum')).map(([sign, inner]) => `${sign}(${inner})`),
      fc.tuple(tie('sum'), fc.constantFrom('+', '*', '&', '<'), tie('sum')).map((parts) => parts.join(' ')),
      fc.tuple(tie('sum'), operator, fc.integer({ min: 1, max: 40 })).map((parts) => parts.join(' ')),
    ),
  }));
  const program = fc.sample(sum, { seed: 1, numRuns: 500 }).map((sample) => `\`${sample}' eval(${sample})\n`);
  expect(newEngine().run(program.join(''))).toBe(gnu(program.join('')).stdout);
});
