import fc from 'fast-check';
import { read } from '../../support';
import { generated, knob, knobWith } from './support';

test.each([
  "// it's `quoted', (unbalanced, _WRAP_METHOD dnl",
  "/* don't `stop, _PUSH() \n\n\n\n   */",
  'int dnl = 0;',
  'void f() { dnl = other.dnl + this->dnl; }',
  'void shift(int by, int define);',
  'const char* where = __FILE__ "_POP() `";',
  "char quote = '\"', comma = ',';",
  'const char* raw = R"x(" _POP() )x";',
  '#ifdef _CUSTOM_BUILD\n#endif',
  'int million = 1\'000\'000; _Static_assert(1, "");',
])('%s comes through whole, in the .hg and in the .ccg', (text) => {
  const { header, source } = knob(text, {}, { 'knob.ccg': `${text}\n` });
  expect(header).toContain(text);
  expect(source).toContain(text);
});

test('no comment is changed, whatever it holds', () => {
  const words = fc.array(
    fc.constantFrom(...'`\',()#"\\$ \n\x01\x02é1', 'dnl', '_POP()', '#m4', '__CPPNAME__'),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(fc.array(words, { maxLength: 10 }), (comments) => {
      const text = comments.map((parts) => `/* ${parts.join('')} */`).join('\n');
      expect(knob(text).header).toContain(text);
    }),
    { seed: 4, numRuns: 15 },
  );
});

test('dnl starts a remark', () => {
  const { header } = knob(
    "_CUSTOM_DTOR dnl// secret\ndnl it's a secret\n_IGNORE(dial_knob_polish)dnl secret\nint kept;",
  );
  expect(header).not.toContain('secret');
  expect(header).toContain('int kept;');
});

test('a default value is C++', () => {
  const list = "int steps = std::pair<int, int>().first, const Glib::ustring& who = {1, ','}";
  expect(knob(`_WRAP_METHOD(bool turn(${list}), dial_knob_turn, errthrow)`).header).toContain(
    `bool turn(${list});`,
  );
});

test('the author’s comment stays with its declaration, inside the guard', () => {
  const { header } = knob(
    "/** It's `mine', all of it. */\n_WRAP_METHOD(void polish(), dial_knob_polish, ifdef SHINY)",
  );
  expect(header).toMatch(/#ifdef SHINY\n\s*\/\*\* It's `mine', all of it\.[^;]*\*\/\n\s*void polish\(\);/);
});

describe('the form of the files changes nothing', () => {
  const files = {
    'knob.hg': knobWith('/** Café. */\n_WRAP_METHOD(Steps get_steps(),\n  dial_knob_get_steps)'),
    'knob.ccg': '// Café\n',
    'convert.m4': "include(convert_glibmm.m4)\n_CONVERSION(`int',`Steps',`Steps($3)')\n",
  };
  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['tabs', (text) => text.replace(/^ +/gm, '\t')],
    ['no final newline', (text) => text.trimEnd()],
  ])('%s', (_, change) => {
    const plain = generated(files);
    const { header, source } = generated(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)])),
    );
    expect(plain.source).toContain('Steps(dial_knob_get_steps(gobj()))');
    expect([header, source]).toEqual([plain.header, plain.source]);
  });
});

test('a line of the header leads back to the .hg file', () => {
  const { result } = knob('\n/** First.\n * Second. */\nint data;\n\n_WRAP_PROPERTY("steps", int)');
  const [{ header, originOf }] = result.files;
  const lineOf = (text) =>
    read(header)
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1;
  expect([' * Second.', 'int data;', 'property_steps()'].map((text) => originOf(lineOf(text)).line)).toEqual([
    8, 9, 11,
  ]);
});
